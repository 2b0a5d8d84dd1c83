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

	const ROUNDING = 1e-9;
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
	const bitsOf = (reading: number): string =>
		bitString(reading, row.bits.length, settings.bitOrder);
	/** Beside the odds, only what explains a miss: harm done, or a wrong reading that is likelier. */
	const shown = $derived(
		row.outcomes
			.filter(({ right, harmed, probability }) => {
				if (!odds || !aboutOdds || harmed) return true;
				return row.status !== 'match' && !right && probability > odds.found + ROUNDING;
			})
			.sort((a, b) => bitsOf(a.reading).localeCompare(bitsOf(b.reading)))
	);
</script>

{#if odds && aboutOdds}
	<p>{aboutOdds}</p>
	<div class="odds" style:--found="{100 * odds.found}%" style:--wanted="{100 * odds.wanted}%"></div>
{/if}
<ul>
	{#each shown as { reading: value, probability, right, state, harmed }, index (index)}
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
						{#snippet reading()}<b>{bitsOf(value)}</b>{/snippet}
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
	{/each}
	{#if row.outcomes.length === 0}<li class="muted">{tr('no answer yet')}</li>{/if}
</ul>

<style>
	ul {
		padding: 0;
		font-size: 0.9em;
		list-style: none;
	}
	p {
		font-size: 0.9em;
	}
	/* A bar as long as the chance, and a line across it at the chance that is asked for. */
	.odds {
		width: min(100%, 12rem);
		height: 12px;
		margin-block: 2px;
		background:
			linear-gradient(var(--ink) 0 0) var(--wanted) / 2px 100% no-repeat,
			linear-gradient(90deg, var(--tone) var(--found), var(--surface) 0) center / 100% 6px no-repeat;
		forced-color-adjust: none;
	}
	.harm {
		color: var(--bad);
	}
	li {
		display: flex;
		flex-wrap: wrap;
		align-items: center;
		column-gap: 0.4em;
	}
	[data-tone] {
		width: 0.9em;
		color: var(--tone);
	}
</style>
