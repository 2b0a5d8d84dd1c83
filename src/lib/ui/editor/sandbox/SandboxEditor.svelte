<!-- The editor with everything on offer. Levels never import this folder, so they never load it. -->
<script lang="ts">
	import Ellipsis from '@lucide/svelte/icons/ellipsis';
	import { withOwnBits } from '$lib/circuit/document/edit-bits.ts';
	import { requireGroupable } from '$lib/circuit/document/edit-blocks.ts';
	import { tidyAfterEdit } from '$lib/circuit/document/edit-tidy.ts';
	import { messageOf } from '$lib/errors.ts';
	import { START_KETS } from '$lib/circuit/drawing/describe.ts';
	import { tr } from '$lib/language/translate.ts';
	import type { CanvasProps } from '../editor-props.ts';
	import type { EditorState } from '../editor-state.svelte.ts';
	import EditorFrame from '../EditorFrame.svelte';
	import { Workbench } from '../model/workbench.svelte.ts';
	import CanvasNotes from './CanvasNotes.svelte';
	import CanvasTools from './CanvasTools.svelte';
	import GatePicker from './GatePicker.svelte';
	import GroupDialog from './GroupDialog.svelte';
	import { rangeKeys, selectRange } from './ranges.ts';
	import SelectionActions from './SelectionActions.svelte';
	import { Shelf } from './shelf.svelte.ts';
	import WireDialog from './WireDialog.svelte';
	import { withdrawWireUndo } from './wires.ts';

	interface Props extends Omit<CanvasProps, 'wireStart'> {
		editor: EditorState;
		/** For the inside of a gate, which has no start states, measurements or conditions. */
		unitary?: boolean;
	}
	let { editor, unitary = false, ...canvas }: Props = $props();

	const shelf: Shelf = new Shelf(() => ({ unitary, held: editor.document.customGates }));
	const onRangeKey = rangeKeys(startGrouping);
	const bench: Workbench = new Workbench(() => ({
		editor,
		toolbox: shelf.toolbox,
		offered: shelf.saved,
		rules: {
			symbols: 'any',
			conditions: !unitary,
			assignBits: (document, added) => withOwnBits(document, [added])[0]
		},
		selectRange: (from, to) => selectRange(bench, from, to),
		onkey: (event) => onRangeKey(bench, event)
	}));

	let picksGate = $state(false);
	let isGrouping = $state(false);
	let openWire: number | undefined = $state();

	$effect(() => shelf.followLibrary());
	$effect(() => withdrawWireUndo);
	$effect(() => {
		editor.tidy = tidyAfterEdit;
	});

	function startGrouping(): void {
		if (editor.selection.length === 0) return bench.refuse(tr('Select some gates first.'));
		try {
			requireGroupable(editor.document, editor.selection);
			isGrouping = true;
		} catch (error) {
			bench.refuse(messageOf(error));
		}
	}
</script>

<div class="sandbox-editor">
	<CanvasTools {bench} />
	<EditorFrame {bench} {...canvas}>
		{#snippet moreTools()}
			<button
				type="button"
				class="button more"
				aria-label={tr('More gates')}
				aria-haspopup="dialog"
				onclick={() => (picksGate = true)}
			>
				<Ellipsis size={18} />{tr('More')}
			</button>
		{/snippet}
		{#snippet wireStart(qubit)}
			{@const ket = START_KETS[editor.document.startStates?.[qubit] ?? '0']}
			<button
				type="button"
				class="button icon start"
				aria-label={unitary
					? tr('Wire q{qubit}', { qubit })
					: tr('Wire q{qubit} starts in {ket}', { qubit, ket })}
				aria-haspopup="dialog"
				onclick={() => (openWire = qubit)}
			>
				{#if unitary}<Ellipsis size={18} />{:else}{ket}{/if}
			</button>
		{/snippet}
		{#snippet moreActions()}
			<SelectionActions {bench} ongroup={startGrouping} />
		{/snippet}
	</EditorFrame>
	<CanvasNotes {editor} />
</div>

{#if picksGate}
	<GatePicker {bench} {shelf} onclose={() => (picksGate = false)} />
{:else if isGrouping}
	<GroupDialog {bench} {shelf} onclose={() => (isGrouping = false)} />
{:else if openWire !== undefined}
	<WireDialog
		{bench}
		qubit={openWire}
		hasStartState={!unitary}
		onclose={() => (openWire = undefined)}
	/>
{/if}

<style>
	.sandbox-editor {
		--bar-overhang: 0px;
		--chip-size: var(--touch);
		min-width: 0;
	}
	.more {
		gap: var(--space-1);
		padding-inline: var(--space-3);
	}
	.start {
		background: var(--sunken);
		font-size: var(--text-md);
		font-weight: 500;
	}
</style>
