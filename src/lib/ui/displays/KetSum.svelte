<!-- A state in Dirac notation, in the user's bit order. -->
<script lang="ts">
	import { tr } from '$lib/language/translate.ts';
	import { formatPercent, writeTerms, type Term } from '$lib/math/notation.ts';
	import { settings } from '$lib/storage/settings.svelte.ts';
	import Amount from './Amount.svelte';
	import PhaseDisc from './PhaseDisc.svelte';

	interface Props {
		terms: readonly Term[];
		numQubits: number;
		/** A dial for each term, where there are few enough to take in. */
		discs?: boolean;
		/** The chance of each result in place of its amplitude. */
		chances?: boolean;
	}
	let { terms, numQubits, discs = false, chances = false }: Props = $props();

	const MAX_DISCS = 2;
	/** A longer ket may go on a line of its own, after its coefficient. */
	const MAX_UNBROKEN_QUBITS = 4;
	const written = $derived(writeTerms(terms, numQubits, settings.bitOrder));
	const dialled = $derived(discs && !chances && written.length <= MAX_DISCS ? written : []);
</script>

<!-- Keyed by place: rewriting a term is far quicker than replacing its elements. -->
<span class="sum" class:chances class:long={numQubits > MAX_UNBROKEN_QUBITS}>
	{#each dialled as { amplitude }, position (position)}<PhaseDisc {amplitude} />{/each}
	{#if written.length === 0}
		<span class="muted">{tr('none')}</span>
	{:else if chances}
		{#each written as term, position (position)}
			{position === 0 ? '' : ' '}<span class="term">
				{term.ket}<Amount text={formatPercent(Math.hypot(...term.amplitude) ** 2)} />
			</span>
		{/each}
	{:else}
		{#each written as term, position (position)}
			{position === 0 ? '' : ' '}<span class="term">
				<Amount text={term.sign + (position === 0 ? '' : '\u00a0') + term.coefficient} />{term.ket}
			</span>
		{/each}
	{/if}
</span>

<style>
	.sum {
		direction: ltr;
		unicode-bidi: isolate;
		/* Every edit sets these numbers again, and they need no kerning or ligatures. */
		text-rendering: optimizeSpeed;
	}
	.term {
		white-space: nowrap;
	}
	.long .term {
		display: inline-flex;
		flex-wrap: wrap;
		align-items: baseline;
	}
	.sum > :global([aria-hidden]) {
		margin: -0.25em 1px -0.1em 0;
	}
	.term > :global(span) {
		margin-right: 0.12em;
		font-size: 0.9em;
		unicode-bidi: normal;
	}
	.chances .term {
		margin-right: 0.6em;
	}
	.chances .term > :global(span) {
		margin-left: 0.3em;
	}
</style>
