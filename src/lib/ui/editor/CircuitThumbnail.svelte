<!-- A small, still picture of the start of a circuit. It scales to the box that it is given. -->
<script lang="ts">
	import { placementsIn, stepsUsed } from '$lib/circuit/document/edit-geometry.ts';
	import type { CircuitDocument } from '$lib/circuit/document/types.ts';
	import { circuitSummary } from '$lib/circuit/drawing/describe.ts';
	import { shapeOf, shortLine, textWidth } from '$lib/circuit/drawing/gate-shape.ts';
	import { Columns } from '$lib/circuit/drawing/geometry.ts';
	import { tr } from '$lib/language/translate.ts';

	let { document }: { document: CircuitDocument } = $props();

	/** Past these, the gates would be too small to tell apart. */
	const MAX_STEPS = 12;
	const MAX_WIRES = 6;
	const MIN_STEPS = 4;
	/** A longer name ends in an ellipsis. */
	const MAX_LETTERS = 7;
	const CELL = 24;
	const BOX = 20;

	/** Boxes hold only a name, in larger letters for their size than the editor's. */
	const gates = $derived(
		placementsIn(document, 0, MAX_STEPS).map((placement) => {
			const shape = shapeOf(placement, document.customGates);
			const symbol = shortLine(shape.symbol, MAX_LETTERS);
			const size = symbol.length > 2 ? 8 : 11;
			const hasBox = shape.marks.some((mark) => mark.shape === 'box');
			const width = hasBox ? Math.max(BOX, textWidth(symbol, size) + 2) : BOX;
			return { ...shape, symbol, size, width };
		})
	);
	const columns = $derived(new Columns(gates, { plain: CELL, gap: CELL - BOX }));
	const used = $derived(stepsUsed(document));
	const numSteps = $derived(Math.min(used, columns.stepAt(MAX_STEPS * CELL)));
	const isCut = $derived(used > numSteps);
	const numWires = $derived(Math.min(document.numQubits, MAX_WIRES));
	const width = $derived(Math.max(MIN_STEPS * CELL, columns.start(numSteps)) + CELL);
	const centre = (wire: number): number => CELL * (wire + 0.5);
</script>

<svg
	role="img"
	aria-label={tr('Circuit of {summary}', { summary: circuitSummary(document) })}
	viewBox="0 0 {width} {CELL * numWires}"
	style:max-width="{1.5 * width}px"
>
	{#each { length: numWires }, wire (wire)}
		<path class="wire" d="M0 {centre(wire)}H{width - (isCut ? CELL / 2 : 0)}" />
		{#if isCut}<path class="wire cut" d="M{width - CELL / 2} {centre(wire)}H{width}" />{/if}
	{/each}
	{#each gates as gate, index (index)}
		{#if gate.step < numSteps && gate.top < numWires}
			<g data-family={gate.family} transform="translate({CELL / 2 + columns.centre(gate.step)})">
				{#if gate.isJoined}
					<path d="M0 {centre(gate.top)}V{centre(Math.min(gate.bottom, numWires - 1))}" />
				{/if}
				{#each gate.marks.filter(({ qubit }) => qubit < numWires) as mark (mark.qubit)}
					{@const extra = CELL * (Math.min(mark.wires, numWires - mark.qubit) - 1)}
					<g transform="translate(0 {centre(mark.qubit)})">
						{#if mark.shape === 'plus'}
							<circle r="7" /><path d="M-7 0H7M0-7V7" />
						{:else if mark.shape === 'swap'}
							<path d="M-4-4l8 8M4-4l-8 8" />
						{:else if mark.shape === 'barrier'}
							<path class="cut" d="M0-12V12" />
						{:else if mark.shape === 'dot' || mark.shape === 'open'}
							<circle class={mark.shape} r="3" />
						{:else}
							<rect
								x={-gate.width / 2}
								y={-BOX / 2}
								width={gate.width}
								height={BOX + extra}
								rx="5"
							/>
							{#if mark.shape === 'meter'}
								<path d="M-6 4a6 6 0 0 1 12 0M0 4l4-9" />
							{:else}
								<text y={extra / 2} dy="0.36em" font-size={gate.size}>{gate.symbol}</text>
							{/if}
						{/if}
					</g>
				{/each}
			</g>
		{/if}
	{/each}
</svg>

<style>
	svg {
		display: block;
		width: 100%;
		max-height: 100%;
		direction: ltr;
	}
	path,
	circle {
		fill: none;
		stroke: var(--gate-ink);
		stroke-width: 1.5;
	}
	.wire {
		stroke: var(--wire);
		stroke-width: 1;
	}
	.cut {
		stroke-dasharray: 2 2;
	}
	circle,
	rect {
		fill: var(--gate-fill);
	}
	.dot,
	text {
		fill: var(--gate-ink);
	}
	.open {
		fill: var(--surface);
	}
	text {
		font-weight: 700;
		text-anchor: middle;
	}
</style>
