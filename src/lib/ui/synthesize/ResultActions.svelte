<!-- Where a synthesized circuit can go next. -->
<script lang="ts">
	import type { CircuitDocument } from '$lib/circuit/document/types.ts';
	import { tr } from '$lib/language/translate.ts';
	import { newId } from '$lib/storage/ids.ts';
	import { MAX_GATE_NAME_LENGTH, savedGate, savedGates } from '$lib/storage/records/library.ts';
	import { toast } from '../controls/messages.svelte.ts';
	import NameDialog from '../controls/NameDialog.svelte';
	import { openInSandbox } from '../sandbox/open-in-sandbox.ts';

	let { document, name }: { document: CircuitDocument; name: string } = $props();

	let dialog: 'gate' | 'export' | undefined = $state();
	const onclose = (): void => (dialog = undefined);

	async function saveAsGate(label: string): Promise<void> {
		const isSaved = await savedGates.write(
			newId(),
			savedGate({ kind: 'circuit', label, body: document })
		);
		if (!isSaved) return;
		toast(tr('“{label}” is in your library, and under “More” in the sandbox.', { label }));
	}
</script>

<div class="row no-print">
	<button type="button" class="button primary" onclick={() => openInSandbox(document, name)}>
		{tr('Open in sandbox')}
	</button>
	<button type="button" class="button" onclick={() => (dialog = 'gate')}>
		{tr('Save as gate')}
	</button>
	<button type="button" class="button" onclick={() => (dialog = 'export')}>{tr('Export')}</button>
</div>

{#if dialog === 'gate'}
	<NameDialog
		title={tr('Save as a gate')}
		name={name.slice(0, MAX_GATE_NAME_LENGTH)}
		maxLength={MAX_GATE_NAME_LENGTH}
		hint={tr('The whole circuit becomes one box, which you can place in the sandbox.')}
		action={tr('Save gate')}
		onsubmit={saveAsGate}
		{onclose}
	/>
{:else if dialog === 'export'}
	{#await import('../transfer/ExportDialog.svelte') then { default: ExportDialog }}
		<ExportDialog {document} {name} {onclose} />
	{/await}
{/if}

<style>
	.row {
		--gap: var(--space-2);
	}
	@media (max-width: 34rem) {
		.button {
			flex: 1 1 auto;
		}
		.primary {
			flex-basis: 100%;
		}
	}
</style>
