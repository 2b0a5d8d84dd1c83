<!-- Walks the followed input through the circuit. -->
<script lang="ts">
	import ChevronLeft from '@lucide/svelte/icons/chevron-left';
	import ChevronRight from '@lucide/svelte/icons/chevron-right';
	import type { TraceFrame } from '$lib/course/grading/verdict.ts';
	import { listed, tr } from '$lib/language/translate.ts';
	import { formatPercent, termsOf } from '$lib/math/notation.ts';
	import KetSum from '../displays/KetSum.svelte';

	interface Props {
		frames: readonly TraceFrame[];
		position: number;
		/** Whether the table has other rows to follow. */
		hasOtherRows: boolean;
		onmove: (position: number) => void;
	}
	let { frames, position, hasOtherRows, onmove }: Props = $props();
	const { step, amplitudes, readings, bloch, chance } = $derived(frames[position]);
	const branch = $derived.by(() => {
		const read = listed(
			readings.map(({ bit, value }) => tr('{bit} reads {value}', { bit: `c${bit}`, value }))
		);
		const share = formatPercent(chance);
		if (share === formatPercent(1)) return read && tr('if {read}', { read });
		return read
			? tr('if {read} ({share} of runs)', { read, share })
			: tr('in {share} of runs', { share });
	});
</script>

<div class="stepper" role="group" aria-label={tr('Follow the input')}>
	<button
		data-repeats
		class="button quiet icon"
		aria-label={tr('Back one step')}
		aria-disabled={position === 0}
		onclick={() => onmove(Math.max(0, position - 1))}
	>
		<ChevronLeft size={20} />
	</button>
	<button
		data-repeats
		class="button quiet icon"
		aria-label={tr('Forward one step')}
		aria-disabled={position === frames.length - 1}
		onclick={() => onmove(position + 1)}
	>
		<ChevronRight size={20} />
	</button>
	<p>
		<span class="muted">
			{step < 0 ? tr('At the start:') : tr('After step {step}:', { step: step + 1 })}
		</span>
		<KetSum terms={termsOf(amplitudes)} numQubits={bloch.length} />
		{#if branch}<span class="muted">{branch}</span>{/if}
	</p>
	{#if hasOtherRows}<p class="tip muted">{tr('Tap a row below to follow it')}</p>{/if}
</div>

<style>
	.stepper {
		display: flex;
		align-items: center;
		font-size: 0.9375rem;
	}
	/* Its arrows point along the circuit, which is never mirrored. */
	.button {
		--mirror: 1;
		flex: none;
	}
	:global([dir='rtl']) .button:first-child {
		order: 1;
	}
	p {
		order: 2;
		flex: 1;
		min-width: 0;
		padding-block: var(--space-2);
		padding-inline-start: var(--space-1);
	}
	.tip {
		flex: none;
		padding-inline-start: var(--space-4);
		font-size: 0.8125rem;
	}
	@media (max-width: 40rem) {
		.tip {
			display: none;
		}
	}
</style>
