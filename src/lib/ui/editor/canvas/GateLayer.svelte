<!-- The gates in view. During a drag it shows the circuit that letting go would make. -->
<script lang="ts">
	import { placementsIn, spanOf, type Cell } from '$lib/circuit/document/edit-geometry.ts';
	import type { Placement } from '$lib/circuit/document/types.ts';
	import { customGateOf } from '$lib/circuit/drawing/gate-face.ts';
	import { columnsOf, ROW } from '$lib/circuit/drawing/geometry.ts';
	import type { Highlight } from '../editor-props.ts';
	import type { Dragging } from '../model/dragging.svelte.ts';
	import type { Workbench } from '../model/workbench.svelte.ts';
	import { afterPaint } from '../after-paint.svelte.ts';
	import { drawnGates, type DrawnGate, type Emphasis } from './drawn-gates.ts';
	import GateGlyph from './GateGlyph.svelte';
	import type { Viewport } from './viewport.svelte.ts';

	interface Props {
		bench: Workbench;
		dragging: Dragging;
		viewport: Viewport;
		highlight?: Highlight;
	}
	let { bench, dragging, viewport, highlight }: Props = $props();

	const previewed = afterPaint(
		() => (dragging.proposal && 'document' in dragging.proposal ? dragging.proposal : undefined),
		() => viewport.isCrowded
	);
	const preview = $derived(dragging.held && previewed.current);
	const selected = $derived(new Set(dragging.held ? [] : bench.editor.selection));
	const highlighted = $derived(
		new Set(highlight?.placements?.map((at) => bench.document.placements[at]))
	);
	// The cell under the pointer is still found by the viewport's columns, which a preview leaves alone.
	const columns = $derived(
		preview ? columnsOf(preview.document, viewport.spacing) : viewport.columns
	);
	let drawn: DrawnGate[] = [];
	const shown = $derived.by(() => {
		const { first, end, top, bottom } = viewport.sight;
		const inSight = placementsIn(preview?.document ?? bench.document, first, end).filter(
			(placement) => {
				const [highest, lowest] = spanOf(placement);
				return lowest >= top && highest < bottom;
			}
		);
		const emphasisOf = (placement: Placement): Emphasis => ({
			selected: selected.has(placement),
			highlighted: highlighted.has(placement),
			tentative: placement === preview?.placement
		});
		return (drawn = drawnGates(inSight, bench.gates, columns, emphasisOf, drawn));
	});

	/** The part of a gate that has been placed so far, cell by cell. */
	const partial = $derived.by((): Placement | undefined => {
		const gate = bench.task?.gate;
		if (!gate || bench.picks.length === 0) return;
		return { gate, step: bench.picks[0].step, qubits: bench.picks.map(({ qubit }) => qubit) };
	});
	const rectangle = $derived.by((): Cell[] | undefined => {
		if (dragging.corner && dragging.over) return [dragging.corner, dragging.over];
		return !partial && bench.picks.length > 0 ? [bench.picks[0], bench.picks[0]] : undefined;
	});
</script>

<div
	class="layer"
	class:narrow={viewport.isNarrow}
	class:sliding={!viewport.isCrowded}
	aria-hidden="true"
>
	{#each shown as gate (gate.key)}<GateGlyph {gate} />{/each}
	{#if partial}
		<GateGlyph
			gate={{
				left: columns.start(partial.step),
				width: columns.width(partial.step),
				placement: partial,
				custom: customGateOf(partial.gate, bench.gates),
				tentative: true
			}}
		/>
	{/if}
	{#if rectangle}
		{@const [from, to] = rectangle}
		{@const left = columns.start(Math.min(from.step, to.step))}
		<div
			class="rectangle"
			style:left="{left}px"
			style:top="{ROW * Math.min(from.qubit, to.qubit)}px"
			style:width="{columns.start(Math.max(from.step, to.step) + 1) - left}px"
			style:height="{ROW * (Math.abs(from.qubit - to.qubit) + 1)}px"
		></div>
	{/if}
</div>

<style>
	.layer {
		--ring-overhang: 2px;
		position: absolute;
		top: 0;
		left: 0;
		z-index: 1;
		pointer-events: none;
	}
	.narrow {
		--ring-overhang: 0px;
	}
	.sliding > :global(.gate) {
		transition: transform var(--quick) ease-out;
	}
	.rectangle {
		position: absolute;
		border: 2px dashed var(--accent);
		border-radius: var(--radius-md);
	}
</style>
