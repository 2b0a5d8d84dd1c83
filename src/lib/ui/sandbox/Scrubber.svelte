<!-- Chooses the step after which the displays look at the circuit. -->
<script lang="ts">
	import ChevronLeft from '@lucide/svelte/icons/chevron-left';
	import ChevronRight from '@lucide/svelte/icons/chevron-right';
	import { stepsUsed } from '$lib/circuit/document/edit-geometry.ts';
	import type { CircuitDocument } from '$lib/circuit/document/types.ts';
	import { tr } from '$lib/language/translate.ts';
	import Slider from './Slider.svelte';
	import type { View } from './view.svelte.ts';

	let { document, view }: { document: CircuitDocument; view: View } = $props();

	const last = $derived(stepsUsed(document));
	const done = $derived(view.stepsDoneIn(document) ?? last);
	const words = $derived(
		done === 0 ? tr('At the start') : tr('After step {done} of {last}', { done, last })
	);

	function moveTo(position: number): void {
		view.position = position < last ? Math.max(0, position) : undefined;
	}
</script>

<div class="scrubber no-print" dir="ltr" role="group" aria-label={tr('Step through the circuit')}>
	<button
		data-repeats
		type="button"
		class="button quiet icon"
		aria-label={tr('Back one step')}
		aria-disabled={done === 0}
		onclick={() => moveTo(done - 1)}
	>
		<ChevronLeft size={20} />
	</button>
	<Slider label={tr('Step shown')} {words} min={0} max={last} value={done} onslide={moveTo} />
	<button
		data-repeats
		type="button"
		class="button quiet icon"
		aria-label={tr('Forward one step')}
		aria-disabled={done === last}
		onclick={() => moveTo(done + 1)}
	>
		<ChevronRight size={20} />
	</button>
	<span dir="auto" class="words small muted" aria-hidden="true">{words}</span>
</div>

<style>
	.scrubber {
		display: flex;
		align-items: center;
		margin-top: var(--space-2);
		padding-top: var(--space-1);
		border-top: 1px solid var(--line);
	}
	.button {
		flex: none;
	}
	.words {
		flex: none;
		min-width: 8rem;
		font-variant-numeric: tabular-nums;
		text-align: end;
	}
	@media (max-width: 34rem) {
		.words {
			min-width: 0;
			width: 4.5rem;
			font-size: var(--text-xs);
			line-height: 1.2;
		}
	}
</style>
