<!-- What the sandbox adds to the action bar, for one selected gate or for a range. -->
<script lang="ts">
	import Binary from '@lucide/svelte/icons/binary';
	import GitCommitVertical from '@lucide/svelte/icons/git-commit-vertical';
	import Group from '@lucide/svelte/icons/group';
	import PackageOpen from '@lucide/svelte/icons/package-open';
	import Superscript from '@lucide/svelte/icons/superscript';
	import Trash from '@lucide/svelte/icons/trash-2';
	import { isMeasurement, isUnitary, takesControls } from '$lib/circuit/operations/kinds.ts';
	import { tr } from '$lib/language/translate.ts';
	import ActionButton from '../bar/ActionButton.svelte';
	import { remove } from '../model/commands.ts';
	import type { Workbench } from '../model/workbench.svelte.ts';
	import ClbitDialog from './ClbitDialog.svelte';
	import ControlsDialog from './ControlsDialog.svelte';
	import DefinitionDialog from './DefinitionDialog.svelte';
	import PowerDialog from './PowerDialog.svelte';

	let { bench, ongroup }: { bench: Workbench; ongroup: () => void } = $props();

	let OpenDialog: typeof ControlsDialog | undefined = $state.raw();
	const placement = $derived(bench.selected);

	function removeRange(): void {
		remove(bench, bench.editor.selection);
		bench.focusCell();
	}
</script>

{#if placement && isMeasurement(placement)}
	<ActionButton icon={Binary} label={tr('Bit')} onclick={() => (OpenDialog = ClbitDialog)} />
{:else if placement && takesControls(placement)}
	<ActionButton
		icon={GitCommitVertical}
		label={tr('Controls')}
		onclick={() => (OpenDialog = ControlsDialog)}
	/>
	{#if isUnitary(placement)}
		<ActionButton
			icon={Superscript}
			label={tr('Modify')}
			onclick={() => (OpenDialog = PowerDialog)}
		/>
		<ActionButton
			icon={PackageOpen}
			label={tr('Definition')}
			onclick={() => (OpenDialog = DefinitionDialog)}
		/>
	{/if}
{:else if bench.editor.selection.length > 1}
	<ActionButton icon={Group} label={tr('Group')} onclick={ongroup} />
	<ActionButton icon={Trash} label={tr('Delete')} danger onclick={removeRange} />
{/if}

{#if OpenDialog && placement}
	<OpenDialog {bench} {placement} onclose={() => (OpenDialog = undefined)} />
{/if}
