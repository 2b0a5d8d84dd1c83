<!-- How the measurements of one black-box or protocol row can fall. -->
<script lang="ts">
	import type { OutcomeRow } from '$lib/course/grading/verdict.ts';
	import { listed, tr } from '$lib/language/translate.ts';
	import { bitString } from '$lib/math/bits.ts';
	import { formatPercent, termsOf } from '$lib/math/notation.ts';
	import { settings } from '$lib/storage/settings.svelte.ts';
	import Phrase from '../controls/Phrase.svelte';
	import { wantedReadings } from './comparison.ts';
	import KetSum from './KetSum.svelte';

	let { row }: { row: OutcomeRow } = $props();
	const wantsState = $derived('state' in row.target);
	const { odds, keptWires = [] } = $derived(row);
	const aboutOdds = $derived.by(() => {
		if (!odds || row.bits.length === 0 || row.outcomes.length === 0) return;
		const values = {
			reading: wantedReadings(row, settings.bitOrder),
			found: formatPercent(odds.found),
			wanted: formatPercent(odds.wanted)
		};
		const isMissed = row.status !== 'match';
		if (isMissed && odds.found < odds.wanted)
			return tr('{reading} comes up {found} of the time, short of {wanted}', values);
		return isMissed && odds.exact
			? tr('{reading} comes up {found} of the time, more than {wanted}', values)
			: tr('{reading} comes up {found} of the time', values);
	});
</script>

{#if aboutOdds}<p>{aboutOdds}</p>{/if}
<ul class:beside={aboutOdds}>
	{#each row.outcomes as { reading: value, probability, right, state, harmed }, index (index)}
		<li>
			<!-- Where odds are asked for, no single outcome is right or wrong. -->
			{#if row.outcomes.length > 1 && !odds}
				<span
					data-tone={right ? 'good' : 'bad'}
					role="img"
					aria-label={right ? tr('right') : tr('wrong')}
				>
					{right ? '✓' : '×'}
				</span>
			{/if}
			{#if row.bits.length > 0}
				<span>
					<Phrase text={tr('reads {reading}')}>
						{#snippet reading()}<b>
								{bitString(value, row.bits.length, settings.bitOrder)}
							</b>{/snippet}
					</Phrase>
				</span>
				{#if row.outcomes.length > 1}<span class="muted">{formatPercent(probability)}</span>{/if}
			{:else if !wantsState}
				<span class="muted">{tr('nothing measured')}</span>
			{/if}
			{#if state}
				<KetSum terms={termsOf(state)} numQubits={Math.log2(state.length)} />
			{:else if wantsState}
				<span class="muted">{tr('entangled')}</span>
			{/if}
			{#if harmed}
				<span class="harm">
					{tr('disturbs {wires}', {
						wires: listed(
							keptWires.map((wire) => `q${wire}`),
							'or'
						)
					})}
				</span>
			{/if}
		</li>
	{:else}
		<li class="muted">{tr('no answer yet')}</li>
	{/each}
</ul>

<style>
	ul {
		padding: 0;
		font-size: 0.9em;
		list-style: none;
	}
	p {
		font-size: 0.9em;
		font-weight: 600;
	}
	.beside {
		display: flex;
		flex-wrap: wrap;
		column-gap: var(--space-4);
		font-size: 0.8em;
	}
	.harm {
		color: var(--bad);
	}
	li {
		display: flex;
		flex-wrap: wrap;
		align-items: center;
		column-gap: var(--space-2);
	}
	[data-tone] {
		width: 0.9em;
		color: var(--tone);
	}
</style>
