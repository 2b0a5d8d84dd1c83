<!-- "How it was made", one page at a time. -->
<script lang="ts">
	import ChevronLeft from '@lucide/svelte/icons/chevron-left';
	import ChevronRight from '@lucide/svelte/icons/chevron-right';
	import type { SynthesisResult } from '$lib/compiler/workbench/types.ts';
	import CircuitView from '../editor/CircuitView.svelte';
	import { tr } from '$lib/language/translate.ts';
	import StagePicture from './StagePicture.svelte';

	let { outcome }: { outcome: SynthesisResult } = $props();

	let at = $state(0);
	const { story, document } = $derived(outcome);
	const page = $derived(story.at(at));
	const hasTurns = $derived(
		page?.pieces.some(({ title, letter, qubits }) => !title && !letter && qubits.length === 1)
	);
	const isLast = $derived(at === story.length - 1);
</script>

{#if page}
	<div class="stack">
		<div class="turner" data-repeats>
			<h3>
				<span class="eyebrow">
					{tr('Stage {number} of {count}', { number: at + 1, count: story.length })}
				</span>
				{page.title}
			</h3>
			<button
				type="button"
				class="button icon"
				aria-label={tr('Previous stage')}
				aria-disabled={at === 0}
				onclick={() => (at = Math.max(0, at - 1))}
			>
				<ChevronLeft size={20} />
			</button>
			<button
				type="button"
				class="button next"
				aria-disabled={isLast}
				onclick={() => isLast || at++}
			>
				{tr('Unfold')}<ChevronRight size={20} />
			</button>
		</div>
		{#if isLast}
			<CircuitView {document} />
		{:else}
			{#key page}<StagePicture {page} numQubits={document.numQubits} />{/key}
		{/if}
		<p aria-live="polite">{page.text} <b>{page.tally}</b></p>
		{#if hasTurns}<p class="muted key">{tr('Each small square is a turn of one qubit.')}</p>{/if}
	</div>
{:else}
	<p class="muted">
		{tr('The device has this as a gate of its own, so there was nothing to split.')}
	</p>
{/if}

<style>
	.turner {
		display: flex;
		align-items: center;
		gap: var(--space-2);
	}
	h3 {
		flex: 1;
		min-width: 0;
	}
	.eyebrow {
		display: block;
	}
	.next {
		gap: var(--space-1);
		padding-inline-end: var(--space-2);
	}
	p {
		font-size: 0.9375rem;
	}
	:global([dir='rtl']) .turner :global(svg) {
		scale: -1 1;
	}
	.key {
		font-size: var(--text-xs);
	}
	b {
		font-weight: 600;
	}
</style>
