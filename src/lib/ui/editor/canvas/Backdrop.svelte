<!--
	What lies under the gates: wires, the lines between steps, and outlines of free cells. It is three
	paths, so that taking a gate changes one element and not every cell.
-->
<script lang="ts">
	import { BOX } from '$lib/circuit/drawing/gate-shape.ts';
	import { ROW } from '$lib/circuit/drawing/geometry.ts';
	import { range } from '$lib/math/bits.ts';
	import type { DrawnCell } from './drawn-cells.ts';
	import type { Viewport } from './viewport.svelte.ts';

	interface Props {
		viewport: Viewport;
		rows: readonly (readonly DrawnCell[])[];
		/** How many steps get a line after them. */
		dividedSteps: number;
		/** Outlines every empty cell, and not only the next few. */
		choosing: boolean;
	}
	let { viewport, rows, dividedSteps, choosing }: Props = $props();

	const CORNER = 11;
	const SIDE = BOX - 1 - 2 * CORNER;
	const arc = (x: number, y: number): string =>
		`a${CORNER} ${CORNER} 0 0 1 ${x * CORNER} ${y * CORNER}`;
	const OUTLINE = `m${-SIDE / 2} ${-SIDE / 2 - CORNER}h${SIDE}${arc(1, 1)}v${SIDE}${arc(-1, 1)}h${-SIDE}${arc(-1, -1)}v${-SIDE}${arc(1, -1)}`;

	const { columns, first, end, width } = $derived(viewport);
	const numWires = $derived(rows.length);
	const wires = $derived(
		range(numWires)
			.map((wire) => `M0 ${ROW * (wire + 0.5)}H${columns.start(end) + width}`)
			.join('')
	);
	const dividers = $derived(
		range(Math.max(0, Math.min(end, dividedSteps) - first))
			.map((at) => `M${columns.start(first + at + 1)} 0V${ROW * numWires}`)
			.join('')
	);
	const outlines = $derived(
		rows
			.flatMap((row, wire) =>
				row
					.filter((cell) => (choosing ? cell.isEmpty : cell.isInviting))
					.map(({ step }) => `M${columns.centre(step)} ${ROW * (wire + 0.5)}${OUTLINE}`)
			)
			.join('')
	);
</script>

<svg aria-hidden="true">
	<path class="dividers" d={dividers} />
	<path class="wires" d={wires} />
	<path class="outlines" class:choosing d={outlines} />
</svg>

<style>
	svg {
		position: absolute;
		z-index: -1;
		width: 100%;
		height: 100%;
		fill: none;
		stroke-width: 2;
		pointer-events: none;
	}
	.dividers {
		stroke: var(--accent-soft);
	}
	.wires {
		stroke: var(--wire);
	}
	.outlines {
		stroke: color-mix(in srgb, var(--line-strong) 55%, transparent);
		stroke-dasharray: 3 2.6;
		stroke-width: 1;
	}
	.choosing {
		stroke: color-mix(in srgb, var(--accent) 70%, transparent);
	}
	@media (forced-colors: active) {
		.dividers {
			display: none;
		}
		.wires,
		.outlines {
			stroke: CanvasText;
		}
	}
</style>
