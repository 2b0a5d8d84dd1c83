<!-- The gate that follows the pointer, and what letting go would do if that is not a placement. -->
<script lang="ts">
	import type { CustomGates } from '$lib/circuit/drawing/gate-face.ts';
	import { tr } from '$lib/language/translate.ts';
	import GateChip from './GateChip.svelte';
	import type { Dragging } from './model/dragging.svelte.ts';

	let { dragging, gates }: { dragging: Dragging; gates: CustomGates } = $props();

	const { held, point, proposal, over } = $derived(dragging);
	const warning = $derived.by(() => {
		if (proposal && 'refusal' in proposal) return tr('Not allowed here');
		return held?.isRemovable && !over ? tr('Let go to remove') : undefined;
	});

	/** Moves it out of every box that could clip it, but not out of an open dialog, which would cover it. */
	function lift(ghost: HTMLElement): () => void {
		(ghost.closest('dialog') ?? document.body).append(ghost);
		return () => ghost.remove();
	}
</script>

<div hidden>
	<div
		class="ghost"
		class:raised={held?.byFinger}
		aria-hidden="true"
		style:transform="translate({point.x}px, {point.y}px)"
		{@attach lift}
	>
		<div class="held">
			{#if warning}<span class="pill" data-tone="bad" dir="auto">{warning}</span>{/if}
			{#if held}<GateChip gate={held.gate} document={{ customGates: gates }} />{/if}
		</div>
	</div>
</div>

<style>
	.ghost {
		position: fixed;
		top: 0;
		left: 0;
		z-index: 100;
		direction: ltr;
		pointer-events: none;
		will-change: transform;
	}
	.held {
		position: absolute;
		bottom: -0.5rem;
		display: grid;
		justify-items: center;
		gap: var(--space-1);
		translate: -50% 0;
		filter: drop-shadow(0 4px 6px rgb(0 0 0 / 0.3));
		opacity: 0.92;
	}
	/* Above the finger, which would hide it. */
	.raised .held {
		bottom: 1.5rem;
	}
</style>
