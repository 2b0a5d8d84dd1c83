<!-- A histogram of seeded shots beside the exact odds. -->
<script lang="ts">
	import Dices from '@lucide/svelte/icons/dices';
	import { formatCount, tr } from '$lib/language/translate.ts';
	import { orderLabel } from '$lib/math/notation.ts';
	import type { Report } from '$lib/simulator/inspection/report.ts';
	import { settings } from '$lib/storage/settings.svelte.ts';
	import type { View } from '../view.svelte.ts';
	import Bar from './Bar.svelte';
	import Figures from './Figures.svelte';
	import { bitsLabel, chanceText, written } from './words.ts';

	let { report, view }: { report: Report; view: View } = $props();

	const COUNTS = [1, 10, 100, 1000, 10_000, 100_000];
	const LONG_FROM = 10;
	/** What rounding leaves when the listed odds add up to 1. */
	const ROUNDING = 1e-9;

	const { bits, outcomes, shots: total, numQubits } = $derived(report);
	const { bitOrder } = $derived(settings);
	const rows = $derived(
		outcomes
			.map((outcome) => ({ ...outcome, text: written(outcome.digits, bitOrder).join('') }))
			.sort((a, b) => (a.text < b.text ? -1 : 1))
	);
	const otherOdds = $derived(rows.reduce((left, { probability }) => left - probability, 1));
	const headings = $derived([
		bits.length > 0 ? bitsLabel(bits, bitOrder) : orderLabel(report.wires ?? numQubits, bitOrder),
		'',
		tr('Shots'),
		report.sampledRuns ? tr('Odds') : tr('Exact')
	]);

	function readSeed(field: HTMLInputElement): void {
		if (Number.isSafeInteger(field.valueAsNumber)) view.seed = field.valueAsNumber;
		else field.value = String(view.seed);
	}
</script>

<div class="controls">
	<label class="field">
		{tr('Number of shots')}
		<select class="input" bind:value={view.shots}>
			{#each COUNTS as count (count)}<option value={count}>
					{formatCount(count)}
				</option>{/each}
		</select>
	</label>
	<label class="field">
		{tr('Seed')}
		<input
			class="input"
			type="number"
			value={view.seed}
			onchange={({ currentTarget }) => readSeed(currentTarget)}
		/>
	</label>
	<button type="button" class="button" data-repeats onclick={() => view.seed++}>
		<Dices size={18} />{tr('Again')}
	</button>
</div>
{#if total}
	{@const scale = Math.max(
		...rows.flatMap(({ shots, probability }) => [shots / total, probability])
	)}
	<Figures label={tr('Shots')} {headings}>
		{#each rows as { text, shots, probability }, at (at)}
			<tr>
				<th scope="row" class:long={text.length >= LONG_FROM}>{text}</th>
				<td class="wide">
					<div class="pair">
						<Bar share={shots / total / scale} />
						<Bar share={probability / scale} hollow />
					</div>
				</td>
				<td class="figure">{formatCount(shots)}</td>
				<td class="figure">{chanceText(probability)}</td>
			</tr>
		{/each}
		{#if otherOdds > ROUNDING}
			<tr>
				<th scope="row" colspan="2">{tr('All others')}</th>
				<td class="figure">
					{formatCount(rows.reduce((left, { shots }) => left - shots, total))}
				</td>
				<td class="figure">{chanceText(otherOdds)}</td>
			</tr>
		{/if}
	</Figures>
	<p class="small muted">
		{tr(
			'Filled bars are the shots, and outlined bars the odds. The same seed gives the same shots.'
		)}
		{#if bits.length === 0}{tr('Nothing is measured so far, so each shot reads every wire.')}{/if}
	</p>
{/if}

<style>
	.controls {
		display: grid;
		grid-template-columns: minmax(7.5rem, 3fr) minmax(0, 2fr) auto;
		align-items: end;
		gap: var(--space-2);
	}
	.button {
		padding-inline: var(--space-3);
	}
	.pair {
		--bar-height: 0.55rem;
		display: grid;
		gap: 3px;
	}
</style>
