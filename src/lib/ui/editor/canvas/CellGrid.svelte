<!-- The cells in view, as an ARIA grid with one tab stop. -->
<script lang="ts">
	import { stepsUsed, type Cell } from '$lib/circuit/document/edit-geometry.ts';
	import { tr } from '$lib/language/translate.ts';
	import { range } from '$lib/math/bits.ts';
	import type { Highlight } from '../editor-props.ts';
	import type { Dragging } from '../model/dragging.svelte.ts';
	import { handleCellKey } from '../model/keys.ts';
	import { stillWhileDragged } from '../model/track-drag.ts';
	import type { Workbench } from '../model/workbench.svelte.ts';
	import { afterPaint } from '../after-paint.svelte.ts';
	import { onRequest } from '../on-request.svelte.ts';
	import Backdrop from './Backdrop.svelte';
	import { drawnCells, type DrawnCell } from './drawn-cells.ts';
	import type { Viewport } from './viewport.svelte.ts';

	interface Props {
		bench: Workbench;
		dragging: Dragging;
		viewport: Viewport;
		numSteps: number;
		highlight?: Highlight;
		/** Draws a line after each step that holds a gate. */
		divided: boolean;
	}
	let { bench, dragging, viewport, numSteps, highlight, divided }: Props = $props();

	let grid: HTMLElement;
	const numQubits = $derived(bench.document.numQubits);
	const readonly = $derived(bench.options.readonly);
	const cursorStep = $derived(Math.min(bench.cursor.step, numSteps - 1));
	const cursor = $derived({ qubit: Math.min(bench.cursor.qubit, numQubits - 1), step: cursorStep });
	const choosing = $derived(Boolean(bench.task ?? (dragging.held && !viewport.isCrowded)));
	/** On a crowded canvas the cells wait until the gates are drawn. */
	const scene = afterPaint(
		() => ({
			document: bench.document,
			selection: new Set(bench.editor.selection),
			highlight,
			columns: viewport.columns,
			inView: range(viewport.end - viewport.first).map((at) => viewport.first + at)
		}),
		() => viewport.isCrowded
	);
	let drawn: DrawnCell[][] = [];
	const rows = $derived.by(() => {
		const { inView, ...seen } = scene.current;
		// The cursor's step stays when it scrolls out of view, or the focus would be lost with it.
		const steps = [...new Set([...inView, cursorStep])].sort((a, b) => a - b);
		drawn = drawnCells(
			{ ...seen, gates: bench.gates, steps, wires: viewport.wires, cursor, readonly },
			drawn
		);
		return drawn;
	});

	/** Calls `handle` with the cell in which an event happened. */
	function inCell<E extends Event>(handle: (cell: Cell, event: E) => void): (event: E) => void {
		return (event) => {
			const found = (event.target as Element).closest<HTMLElement>('[role="gridcell"]')?.dataset;
			if (found) handle({ qubit: Number(found.qubit), step: Number(found.step) }, event);
		};
	}

	function touch(cell: Cell, event: PointerEvent): void {
		bench.press(cell);
		dragging.fromCell(event, cell);
	}

	function click(cell: Cell, { shiftKey }: MouseEvent): void {
		const { selectRange } = bench.options;
		if (shiftKey && selectRange && !bench.task) selectRange(bench.cursor, cell);
		else bench.activate(cell);
	}

	function press(cell: Cell, event: KeyboardEvent): void {
		// A modifier on its own may be the start of a Shift-click, which needs the cursor left alone.
		if (event.key === 'Shift') return;
		bench.cursor = cell;
		if (handleCellKey(bench, event, numSteps)) event.preventDefault();
	}

	function focusCursor(): void {
		const cell = grid.querySelector<HTMLElement>('[tabindex="0"]');
		cell?.focus({ preventScroll: true });
		cell?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
	}
	onRequest(() => bench.focusRequests, focusCursor);
</script>

<Backdrop {viewport} {rows} {choosing} dividedSteps={divided ? stepsUsed(bench.document) : 0} />
<!-- svelte-ignore a11y_interactive_supports_focus (the focus roves over the cells) -->
<div
	role="grid"
	class:choosing
	class:fixed={!viewport.swipes}
	class:paged={viewport.swipes === 'vertical'}
	class:crowded={viewport.isCrowded}
	aria-label={tr('Circuit')}
	aria-rowcount={numQubits}
	aria-colcount={numSteps}
	aria-readonly={readonly || undefined}
	aria-multiselectable={bench.options.selectRange ? true : undefined}
	bind:this={grid}
	onclick={inCell(click)}
	onkeydown={inCell(press)}
	onpointerdown={inCell(touch)}
	{@attach !readonly && stillWhileDragged}
>
	{#each rows as row, qubit (qubit)}
		<div
			role={row.length > 0 ? 'row' : 'none'}
			class="wire"
			aria-rowindex={row.length > 0 ? qubit + 1 : undefined}
		>
			{#each row as cell (cell.step)}
				<div
					role="gridcell"
					class={{ empty: cell.isEmpty, movable: cell.isMovable, marked: cell.isMarked }}
					tabindex={cell.isCursor ? 0 : -1}
					aria-label={cell.name}
					aria-colindex={cell.step + 1}
					aria-selected={cell.isSelected}
					data-qubit={qubit}
					data-step={cell.step}
					style="width: {cell.width}px; margin-left: {cell.gapBefore}px"
				></div>
			{/each}
		</div>
	{/each}
</div>

<style>
	.wire {
		display: flex;
		height: var(--row);
	}
	.crowded .wire {
		content-visibility: auto;
	}
	[role='gridcell'] {
		flex: none;
		border-radius: var(--radius-lg);
		outline-offset: -3px;
		touch-action: manipulation;
	}
	.movable {
		cursor: grab;
	}
	.fixed .movable {
		touch-action: none;
	}
	.paged .movable {
		touch-action: pan-y;
	}
	.marked::before {
		content: '';
		display: block;
		width: 54px;
		height: 54px;
		margin: 5px auto;
		border: 3px dashed var(--star);
		border-radius: var(--radius-lg);
	}
	@media (hover: hover) {
		.choosing [role='gridcell']:hover {
			cursor: pointer;
		}
		.choosing .empty:hover:not(:focus-visible) {
			outline: 1.5px solid var(--accent);
		}
	}
</style>
