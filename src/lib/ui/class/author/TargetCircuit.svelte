<!-- A target circuit: built here, taken from the library, or imported. -->
<script lang="ts">
	import Upload from '@lucide/svelte/icons/upload';
	import { untrack } from 'svelte';
	import { bareGates, loneState } from '$lib/classroom/authoring/imported-target.ts';
	import { tr } from '$lib/language/translate.ts';
	import { savedCircuits, type SavedCircuit } from '$lib/storage/records/library.ts';
	import { toast } from '../../controls/messages.svelte.ts';
	import { EditorState } from '../../editor/editor-state.svelte.ts';
	import HistoryButtons from '../../editor/HistoryButtons.svelte';
	import { gateText } from '../../editor/sandbox/gate-text.ts';
	import SandboxEditor from '../../editor/sandbox/SandboxEditor.svelte';
	import ImportDialog from '../../transfer/ImportDialog.svelte';
	import type { Authoring } from './authoring.svelte.ts';

	let { authoring }: { authoring: Authoring } = $props();
	const editor = untrack(
		() => new EditorState(authoring.draft.circuit, (circuit) => authoring.change({ circuit }))
	);
	let importing = $state(false);

	function take({ document }: SavedCircuit): void {
		const bare = bareGates(document);
		const prepared = loneState(bare);
		// As a circuit, a state would also fix what becomes of every other input.
		if (prepared) {
			const state = gateText(prepared, authoring.draft.bitOrder);
			return authoring.change({ kind: 'state', state, mend: false });
		}
		editor.apply(bare);
		if (bare.placements.length < document.placements.length) {
			toast(tr('A target holds gates only, so barriers and final measurements were left out.'));
		}
	}
</script>

<p class="muted">
	{tr('Students see what this circuit does, as a truth table, and not the circuit.')}
</p>
<div class="row spread">
	<div class="row">
		<button class="button" onclick={() => (importing = true)}>
			<Upload size={18} />
			{tr('Import')}
		</button>
		{#await savedCircuits.list() then saved}
			{#if saved.length > 0}
				<select
					class="input"
					aria-label={tr('Take a circuit from the library')}
					onchange={({ currentTarget }) => take(saved[currentTarget.selectedIndex - 1].data)}
				>
					<option disabled selected>{tr('From the library…')}</option>
					{#each saved as { id, data } (id)}<option dir="auto">{data.name}</option>{/each}
				</select>
			{/if}
		{/await}
	</div>
	<HistoryButtons {editor} />
</div>
<SandboxEditor {editor} unitary />

{#if importing}
	<ImportDialog
		action={tr('Use as the target')}
		onimport={take}
		onclose={() => (importing = false)}
	/>
{/if}

<style>
	select {
		width: auto;
		max-width: 14rem;
	}
</style>
