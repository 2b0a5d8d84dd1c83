<!-- Toolbox, canvas and action bar. Only the bar changes height, and it is below the cells. -->
<script lang="ts">
	import { untrack, type Snippet } from 'svelte';
	import { dismissToast } from '../controls/messages.svelte.ts';
	import ActionBar, { gateActions } from './bar/ActionBar.svelte';
	import CircuitCanvas from './canvas/CircuitCanvas.svelte';
	import DragGhost from './DragGhost.svelte';
	import type { CanvasProps } from './editor-props.ts';
	import { Dragging } from './model/dragging.svelte.ts';
	import { handleHistoryKey, isBehindDialog } from './model/history.ts';
	import type { Workbench } from './model/workbench.svelte.ts';
	import Toolbox from './toolbox/Toolbox.svelte';

	interface Props extends CanvasProps {
		bench: Workbench;
		/** Drawn in the toolbox, after its gates. */
		moreTools?: Snippet;
		/** Drawn in the action bar, after its own buttons. */
		moreActions?: Snippet;
	}
	let { bench, moreTools, moreActions, ...canvas }: Props = $props();

	const dragging = $derived(new Dragging(bench));
	const placements = $derived(bench.document.placements);
	const readonly = $derived(bench.options.readonly);

	// A half-made move or a refusal is about the circuit as it was before an undo or a new level.
	$effect.pre(() => {
		void placements;
		untrack(() => bench.cancel());
	});

	$effect(() => {
		if (!bench.undoOffer) return;
		const { toast, document } = bench.undoOffer;
		if (document === bench.document) return () => dismissToast(toast);
	});

	/** The first touch is a tap or two before any gate is selected. */
	function prepare(): void {
		if (!readonly) gateActions.fetch();
	}

	function onkeydown(event: KeyboardEvent & { currentTarget: Element }): void {
		if (readonly || isBehindDialog(event.currentTarget, event)) return;
		handleHistoryKey(bench.editor, event);
		if (event.key !== 'Escape' || event.defaultPrevented) return;
		if (!bench.task && bench.editor.selection.length === 0) return;
		event.preventDefault();
		if (!bench.task) bench.editor.selection = [];
		bench.cancel();
		bench.focusCell();
	}
</script>

<!-- svelte-ignore a11y_no_static_element_interactions (keys bubble here from the controls inside) -->
<div {onkeydown} onpointerdown={prepare} onfocusin={prepare}>
	{#if !readonly}
		<Toolbox {bench} {dragging} highlighted={canvas.highlight?.tool} more={moreTools} />
	{/if}
	<CircuitCanvas {bench} {dragging} {...canvas} />
	{#if !readonly}
		<ActionBar {bench} needsHold={!!dragging.surface?.swipes} more={moreActions} />
	{/if}
</div>

{#if dragging.held}
	<DragGhost {dragging} gates={bench.gates} />
{/if}
{#if bench.helpFor}
	{#await import('./help/GateHelp.svelte') then { default: GateHelp }}
		<GateHelp {bench} />
	{/await}
{/if}
{#if bench.showsShortcuts}
	{#await import('./help/ShortcutList.svelte') then { default: ShortcutList }}
		<ShortcutList {bench} />
	{/await}
{/if}
