<!-- Walks the followed input through the circuit. -->
<script lang="ts">
	import ChevronLeft from '@lucide/svelte/icons/chevron-left';
	import ChevronRight from '@lucide/svelte/icons/chevron-right';
	import type { TraceFrame } from '$lib/course/grading/verdict.ts';
	import { termsOf } from '$lib/math/notation.ts';
	import KetSum from '../displays/KetSum.svelte';

	interface Props {
		frames: readonly TraceFrame[];
		position: number;
		onmove: (position: number) => void;
	}
	let { frames, position, onmove }: Props = $props();
	const { step, amplitudes, readings, bloch } = $derived(frames[position]);
</script>

<div class="stepper" role="group" aria-label="Follow the input">
	<button
		data-repeats
		class="button quiet icon"
		aria-label="Back one step"
		aria-disabled={position === 0}
		onclick={() => onmove(Math.max(0, position - 1))}
	>
		<ChevronLeft size={20} />
	</button>
	<button
		data-repeats
		class="button quiet icon"
		aria-label="Forward one step"
		aria-disabled={position === frames.length - 1}
		onclick={() => onmove(position + 1)}
	>
		<ChevronRight size={20} />
	</button>
	<p>
		<span class="muted">{step < 0 ? 'At the start' : `After step ${step + 1}`}:</span>
		<KetSum terms={termsOf(amplitudes)} numQubits={bloch.length} />
		{#if readings.length > 0}
			<span class="muted">
				if {readings.map(({ bit, value }) => `c${bit} reads ${value}`).join(' and ')}
			</span>
		{/if}
	</p>
	<p class="tip muted">Tap a row below to follow it</p>
</div>

<style>
	.stepper {
		display: flex;
		align-items: center;
		font-size: 0.9375rem;
	}
	.button {
		flex: none;
	}
	p {
		flex: 1;
		min-width: 0;
		padding: var(--space-2) 0 var(--space-2) var(--space-1);
	}
	.tip {
		flex: none;
		font-size: 0.8125rem;
	}
	@media (max-width: 40rem) {
		.tip {
			display: none;
		}
	}
</style>
