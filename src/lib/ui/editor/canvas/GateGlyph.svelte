<!-- One placed gate: its marks, the line that joins them, and its badges. -->
<script lang="ts">
	import Lock from '@lucide/svelte/icons/lock';
	import { shapeOf } from '$lib/circuit/drawing/gate-shape.ts';
	import { ROW } from '$lib/circuit/drawing/geometry.ts';
	import type { DrawnGate } from './drawn-gates.ts';
	import GateMark from './GateMark.svelte';

	let { gate }: { gate: DrawnGate } = $props();

	const { left, width, placement, custom, selected, highlighted, tentative } = $derived(gate);
	const shape = $derived(shapeOf(placement, custom && { [placement.gate]: custom }));
</script>

<div
	class={['gate', { selected, highlighted, tentative, joined: shape.isJoined }]}
	data-family={shape.family}
	style="transform: translateX({left}px); top: {ROW *
		shape.top}px; width: {width}px; grid-template-rows: repeat({shape.bottom -
		shape.top +
		1}, {ROW}px)"
>
	{#each shape.marks as mark (mark.qubit)}<GateMark {mark} {shape} />{/each}
	{#if shape.condition}<span class="badge condition" dir="auto">{shape.condition}</span>{/if}
	{#if placement.locked}<span class="badge lock"><Lock size={11} strokeWidth={2.75} /></span>{/if}
</div>

<style>
	/* The parts overlap as grid items. Positioned, each would be a layer to paint and to hit-test. */
	.gate {
		position: absolute;
		left: 0;
		display: grid;
		grid-template-columns: minmax(0, auto);
		justify-content: center;
		color: var(--gate-ink);
	}
	.gate::before,
	.gate::after {
		grid-area: 1 / 1 / -1;
	}
	.joined::before {
		content: '';
		justify-self: center;
		margin-block: calc(var(--row) / 2);
		border-left: 3px solid;
	}
	.gate::after {
		min-width: calc(54px + 2 * var(--ring-overhang));
		margin: 4px calc(-1 * var(--ring-overhang));
		border-radius: var(--radius-lg);
	}
	.selected::after,
	.tentative::after {
		content: '';
		border: 2.5px solid var(--accent);
	}
	.tentative {
		opacity: 0.7;
	}
	.tentative::after {
		border-style: dashed;
	}
	.highlighted::after {
		content: '';
		border: 3px dashed var(--star);
	}
	.badge {
		position: absolute;
		z-index: 2;
		border: 1px solid var(--line-strong);
		border-radius: var(--radius-pill);
		background: var(--surface);
		color: var(--ink);
	}
	.condition {
		bottom: 0;
		left: 50%;
		max-width: 100%;
		padding-inline: 4px;
		overflow: hidden;
		font-size: 10px;
		font-weight: 650;
		line-height: 13px;
		text-overflow: ellipsis;
		white-space: nowrap;
		translate: -50% 0;
	}
	.lock {
		top: 3px;
		left: calc(50% + 10px);
		display: flex;
		padding: 2px;
	}
</style>
