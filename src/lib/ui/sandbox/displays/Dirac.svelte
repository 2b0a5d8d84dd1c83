<!-- The state as a sum of kets, cut short after its largest terms. -->
<script lang="ts">
	import { tr } from '$lib/language/translate.ts';
	import type { Term } from '$lib/math/notation.ts';
	import type { Report } from '$lib/simulator/inspection/report.ts';
	import KetSum from '../../displays/KetSum.svelte';
	import { SMALL_AMPLITUDE } from './words.ts';

	let { report, most }: { report: Report; most: number } = $props();

	const LONG_FROM = 10;
	const { numQubits, state } = $derived(report);
	const largest = $derived(Math.hypot(...state.entries[0].amplitude));
	// Amplitudes too small for three decimals share a factor in front.
	const factor = $derived(largest < SMALL_AMPLITUDE ? largest : 1);
	const terms = $derived(
		state.entries
			.slice(0, numQubits < LONG_FROM ? most : 2)
			.map(({ index, amplitude: [re, im] }): Term => ({
				index,
				amplitude: [re / factor, im / factor]
			}))
	);
</script>

<p dir="ltr" class:small={numQubits >= LONG_FROM}>
	<span class="visually-hidden">{tr('The state is')}</span>
	{#if factor < 1}{factor.toPrecision(3)} × ({/if}
	<KetSum {terms} {numQubits} />
	{#if state.count > terms.length}+&nbsp;…{/if}
	{#if factor < 1}){/if}
</p>

<style>
	p {
		padding: var(--space-2) var(--space-3);
		border-radius: var(--radius-md);
		background: var(--sunken);
	}
</style>
