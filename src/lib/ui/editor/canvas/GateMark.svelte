<!-- One shape of a gate: a box, a control dot, ⊕, ×, a meter or a barrier. -->
<script lang="ts">
	import { symbolSize, type GateShape } from '$lib/circuit/drawing/gate-shape.ts';
	import type { Mark } from '$lib/circuit/drawing/marks.ts';

	let { mark, shape }: { mark: Mark; shape: GateShape } = $props();

	/** Only text of this many letters can be too long for the widest column. A clip is costly. */
	const CLIPPED_FROM = 8;
	const { symbol, modifiers, angles, clbit } = $derived(shape);
</script>

<span
	class={[
		mark.shape,
		{
			piece: mark.piece,
			clipped: Math.max(symbol.length + modifiers.length, angles.length) >= CLIPPED_FROM
		}
	]}
	style:grid-area="{mark.qubit - shape.top + 1} / 1 / span {mark.wires}"
>
	{#if mark.shape === 'box'}
		<b style:font-size="{symbolSize(shape)}px">
			{symbol}{#if modifiers}<sup>{modifiers}</sup>{/if}
		</b>
		{#if angles}<small>{angles}</small>{/if}
		{#if mark.piece}<i>{mark.piece}</i>{/if}
	{:else if mark.shape === 'meter'}
		<svg width="28" height="18" viewBox="0 0 28 18">
			<path d="M3 16a11 11 0 0 1 22 0M14 16l8-14" />
		</svg>
		<small>{clbit}</small>
	{/if}
</span>

<style>
	span {
		place-self: center;
	}
	.box,
	.meter {
		display: flex;
		flex-direction: column;
		align-items: center;
		justify-content: center;
		place-self: stretch;
		min-width: 46px;
		margin: 9px 4px;
		padding-inline: 4px;
		border: 1px solid transparent;
		border-radius: var(--radius-md);
		background: var(--gate-fill);
		line-height: 1.15;
		white-space: nowrap;
	}
	.clipped > * {
		max-width: 100%;
		overflow-x: clip;
		text-overflow: ellipsis;
	}
	b {
		font-weight: 700;
	}
	sup {
		margin-left: 2px;
		font-size: 11px;
		line-height: 0;
		vertical-align: 0.4em;
	}
	small {
		font-size: 12px;
		font-weight: 600;
	}
	.piece {
		position: relative;
	}
	i {
		position: absolute;
		bottom: 2px;
		left: 5px;
		font-size: 10px;
		font-style: normal;
		font-weight: 600;
	}
	svg {
		fill: none;
		stroke: currentColor;
		stroke-linecap: round;
		stroke-width: 2.25;
	}
	/* Borders, not SVG: a screenful of these is much quicker to lay out and paint. */
	.dot,
	.open,
	.plus {
		border: 3px solid;
		border-radius: 50%;
	}
	.dot {
		border-width: 9px;
	}
	.open {
		padding: 6px;
		background: var(--surface);
	}
	.plus,
	.swap {
		display: grid;
		width: 35px;
		height: 35px;
	}
	.plus {
		background: var(--gate-fill);
	}
	.swap {
		width: 27px;
		height: 27px;
		rotate: 45deg;
	}
	:is(.plus, .swap)::before,
	:is(.plus, .swap)::after {
		content: '';
		grid-area: 1 / 1;
	}
	:is(.plus, .swap)::before {
		align-self: center;
		border-top: 3px solid;
	}
	:is(.plus, .swap)::after {
		justify-self: center;
		border-left: 3px solid;
	}
	.barrier {
		align-self: stretch;
		border-left: 3px dashed;
	}
</style>
