<!-- What the sandbox adds to the action bar, for one selected gate or for a range. -->
<script lang="ts">
	import Binary from '@lucide/svelte/icons/binary';
	import GitCommitVertical from '@lucide/svelte/icons/git-commit-vertical';
	import Group from '@lucide/svelte/icons/group';
	import PackageOpen from '@lucide/svelte/icons/package-open';
	import Superscript from '@lucide/svelte/icons/superscript';
	import Trash from '@lucide/svelte/icons/trash-2';
	import { isMeasurement, isUnitary } from '$lib/circuit/operations/kinds.ts';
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
	<ActionButton icon={Binary} label="Bit" onclick={() => (OpenDialog = ClbitDialog)} />
{:else if placement && isUnitary(placement)}
	<ActionButton
		icon={GitCommitVertical}
		label="Controls"
		onclick={() => (OpenDialog = ControlsDialog)}
	/>
	<ActionButton icon={Superscript} label="Modify" onclick={() => (OpenDialog = PowerDialog)} />
	<ActionButton
		icon={PackageOpen}
		label="Definition"
		onclick={() => (OpenDialog = DefinitionDialog)}
	/>
{:else if bench.editor.selection.length > 1}
	<ActionButton icon={Group} label="Group" onclick={ongroup} />
	<ActionButton icon={Trash} label="Delete" danger onclick={removeRange} />
{/if}

{#if OpenDialog && placement}
	<OpenDialog {bench} {placement} onclose={() => (OpenDialog = undefined)} />
{/if}
