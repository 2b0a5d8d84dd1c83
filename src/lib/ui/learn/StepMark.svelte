<!-- The followed state at one step, above the circuit: its ket if that is short, or else its dials. -->
<script lang="ts">
	import type { Amplitudes } from '$lib/course/model/goal.ts';
	import { trn } from '$lib/language/translate.ts';
	import { termsOf, writeTerms } from '$lib/math/notation.ts';
	import { settings } from '$lib/storage/settings.svelte.ts';
	import PhaseDisc from '../displays/PhaseDisc.svelte';

	let { amplitudes, current }: { amplitudes: Amplitudes; current: boolean } = $props();

	const MAX_DISCS = 4;
	const numQubits = $derived(Math.log2(amplitudes.length));
	const terms = $derived(writeTerms(termsOf(amplitudes), numQubits, settings.bitOrder));
</script>

<span class:current aria-hidden="true">
	{#if terms.length === 1 && terms[0].coefficient.length <= 1}
		{terms[0].sign}{terms[0].coefficient}{terms[0].ket}
	{:else if terms.length === 1 && numQubits <= 3}
		<PhaseDisc amplitude={terms[0].amplitude} size={14} />{terms[0].ket}
	{:else if terms.length <= MAX_DISCS}
		{#each terms as { amplitude }, position (position)}
			<PhaseDisc {amplitude} size={terms.length > 2 ? 13 : 18} />
		{/each}
	{:else}
		{trn(terms.length, '{n} term', '{n} terms')}
	{/if}
</span>

<style>
	span {
		display: inline-flex;
		align-items: center;
		gap: 1px;
		min-height: 1.375rem;
		padding-inline: var(--space-1);
		border-radius: var(--radius-sm);
		color: var(--accent);
		font-size: 0.8125rem;
		white-space: nowrap;
	}
	.current {
		background: var(--accent-soft);
		font-weight: 650;
	}
</style>
