<!-- A gate in the toolbox: tap it to take it, or drag it. -->
<script lang="ts">
	import { gatesLeft } from '$lib/circuit/document/edit-rules.ts';
	import { faceOf, spokenName } from '$lib/circuit/drawing/gate-face.ts';
	import { trn } from '$lib/language/translate.ts';
	import GateChip from '../GateChip.svelte';
	import type { Dragging } from '../model/dragging.svelte.ts';
	import { stillWhileDragged } from '../model/track-drag.ts';
	import type { Workbench } from '../model/workbench.svelte.ts';

	interface Props {
		bench: Workbench;
		dragging: Dragging;
		gate: string;
		highlighted?: boolean;
	}
	let { bench, dragging, gate, highlighted = false }: Props = $props();

	const face = $derived(faceOf(gate, bench.gates));
	const isTaken = $derived(bench.tool === gate);
	const left = $derived(gatesLeft(bench.document, { maxUses: bench.rules.maxUses }, gate));
	const name = $derived(
		left < Infinity
			? trn(left, '{gate}, {n} left', '{gate}, {n} left', { gate: spokenName(face) })
			: spokenName(face)
	);
	let help: string | undefined = $state();

	/** Only a mouse sees a tooltip. Without one, About has the same words. */
	async function fetchTooltip({ pointerType }: PointerEvent): Promise<void> {
		if (pointerType !== 'mouse') return;
		const words = await import('$lib/circuit/drawing/gate-help.ts').catch(() => undefined);
		help = words?.helpOf(gate, bench.gates);
	}
</script>

<button
	type="button"
	class:highlighted={highlighted && !isTaken}
	class:counted={left < Infinity}
	aria-label={name}
	aria-pressed={isTaken}
	title={help}
	onpointerenter={fetchTooltip}
	onclick={() => (isTaken ? bench.cancel() : bench.take(gate))}
	onpointerdown={(event) => dragging.fromToolbox(event, gate)}
	{@attach stillWhileDragged}
>
	<GateChip {gate} document={{ customGates: bench.gates }} />
	{#if left < Infinity}<span class="left">{left}</span>{/if}
</button>

<style>
	/* No pressed look: it would cost a frame of its own just before the ring's. */
	button {
		display: flex;
		padding: 0;
		border: 0;
		border-radius: var(--radius-md);
		background: none;
		cursor: grab;
		touch-action: none;
		-webkit-user-select: none;
		user-select: none;
		-webkit-touch-callout: none;
	}
	/* The wires are below, so a swipe upward is for the page. */
	@supports (touch-action: pan-down) {
		button {
			touch-action: pan-down;
		}
	}
	[aria-pressed='true'] {
		box-shadow: 0 0 0 3px var(--accent);
	}
	@media (forced-colors: active) {
		[aria-pressed='true'] {
			outline: 3px solid Highlight;
		}
	}
	button:focus-visible {
		outline-offset: 4px;
	}
	.highlighted,
	.counted {
		position: relative;
	}
	.highlighted::after {
		content: '';
		position: absolute;
		inset: -3px;
		border: 3px dashed var(--star);
		border-radius: calc(var(--radius-md) + 3px);
		pointer-events: none;
		animation: beckon 1.2s ease-in-out 4;
	}
	.left {
		position: absolute;
		top: -0.375rem;
		inset-inline-end: -0.375rem;
		z-index: 1;
		min-width: 1.25rem;
		border-radius: var(--radius-pill);
		background: var(--ink);
		color: var(--surface);
		font-size: var(--text-xs);
		font-weight: 700;
		line-height: 1.25rem;
	}
	@keyframes beckon {
		50% {
			transform: scale(1.12);
		}
	}
</style>
