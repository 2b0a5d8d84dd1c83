<!-- The circuit's truth table beside the target's, with a flag for each row. -->
<script lang="ts">
	import type { Row } from '$lib/course/grading/verdict.ts';
	import { plainText } from '$lib/course/lesson/markup.ts';
	import type { Amplitudes } from '$lib/course/model/goal.ts';
	import { tr, trStored } from '$lib/language/translate.ts';
	import { formatComplex, formatState, orderLabel, termsOf } from '$lib/math/notation.ts';
	import { settings } from '$lib/storage/settings.svelte.ts';
	import LessonText from '../lesson/LessonText.svelte';
	import { displayOrder, ROW_FLAGS } from './comparison.ts';
	import KetSum from './KetSum.svelte';
	import OutcomeList from './OutcomeList.svelte';
	import OutcomeTarget from './OutcomeTarget.svelte';
	import RowFlag from './RowFlag.svelte';

	interface Props {
		rows: readonly Row[];
		numQubits: number;
		/** Heads the column of what is compared with the target. */
		subject?: string;
		chances?: boolean;
		/** An index into `rows`. */
		followed?: number;
		onfollow?: (row: number) => void;
	}
	let {
		rows,
		numQubits,
		subject = tr('Your circuit'),
		chances = false,
		followed,
		onfollow
	}: Props = $props();

	/** In characters. `0.354−0.146i` is longer, and two sums of such do not fit side by side on a phone. */
	const SHORT_AMPLITUDE = 9;
	const NARROW_PX = 512;

	const isLong = (state: Amplitudes): boolean =>
		state.some((amplitude) => formatComplex(amplitude).length > SHORT_AMPLITUDE);
	const isOneKet = (state: Amplitudes): boolean =>
		state.filter((amplitude) => Math.hypot(...amplitude) > 1e-9).length === 1;

	const amplitudeRows = $derived(rows.filter((row) => row.kind === 'amplitudes'));
	const hasCases = $derived(amplitudeRows.length < rows.length);
	const plainInputs = $derived(!hasCases && rows.every(({ input }) => isOneKet(input)));
	const plainTargets = $derived(!hasCases && amplitudeRows.every(({ target }) => isOneKet(target)));
	let width = $state(0);
	const isNarrow = $derived(width > 0 && width <= NARROW_PX);
	const stacked = $derived(
		isNarrow &&
			!chances &&
			amplitudeRows.some(({ trial, target }) => isLong(trial) || isLong(target))
	);

	function followLabel(row: Row): string {
		const order = settings.bitOrder;
		const input =
			row.kind === 'outcomes' ? plainText(row.label, order) : formatState(row.input, order);
		return tr('Follow {input}', { input });
	}
</script>

{#snippet sum(given: Amplitudes, output: boolean)}
	<!-- Derived, so that a new row with the same input or target does not write those again. -->
	{@const amplitudes = given}
	<KetSum
		terms={termsOf(amplitudes)}
		numQubits={Math.log2(amplitudes.length)}
		discs={output}
		chances={output && chances}
	/>
{/snippet}

{#snippet input(row: Row)}
	{#if row.kind === 'outcomes'}
		<span class="label"><LessonText text={row.label} /></span>
	{:else}
		{@render sum(row.input, false)}
	{/if}
{/snippet}

<div bind:clientWidth={width}>
	<table
		class={{ narrow: isNarrow, stacked, headed: isNarrow && hasCases, plainInputs, plainTargets }}
		style:--digits={numQubits}
		aria-label={tr('Truth table')}
	>
		<thead>
			<tr>
				<th scope="col">
					{hasCases ? tr('Case') : tr('Input')}
					<span dir="ltr">{orderLabel(numQubits, settings.bitOrder)}</span>
				</th>
				<th scope="col">{subject}</th>
				<th scope="col">{tr('Target')}</th>
				<th scope="col"><span class="visually-hidden">{tr('Verdict')}</span></th>
			</tr>
		</thead>
		<tbody>
			{#each displayOrder(rows, settings.bitOrder) as index (index)}
				{@const row = rows[index]}
				{@const status = row.status}
				<!-- The button inside takes the keyboard; its click arrives here. -->
				<tr
					data-tone={ROW_FLAGS[status].tone}
					class:followable={onfollow}
					onclick={() => onfollow?.(index)}
				>
					<th scope="row" class:followed={index === followed}>
						{#if onfollow}
							<button aria-label={followLabel(row)} aria-pressed={index === followed}>
								{@render input(row)}
							</button>
						{:else}
							{@render input(row)}
						{/if}
					</th>
					{#if row.kind === 'amplitudes'}
						<td data-head={subject}>{@render sum(row.trial, true)}</td>
						<td data-head={tr('Target')}>{@render sum(row.target, true)}</td>
					{:else}
						<td class="outcomes"><OutcomeList {row} /></td>
						<td class="label"><OutcomeTarget {row} /></td>
					{/if}
					<td class="flag"><RowFlag {status} /> {trStored(ROW_FLAGS[status].text)}</td>
				</tr>
			{/each}
		</tbody>
	</table>
</div>

<style>
	/* Fixed, so that an edit measures no column again, and moves none. */
	table {
		--inset: var(--space-3);
		width: 100%;
		border-spacing: 0 3px;
		table-layout: fixed;
	}
	th,
	td {
		padding-block: 0;
		padding-inline: var(--inset) var(--space-1);
		font-weight: 400;
		text-align: start;
	}
	thead th {
		color: var(--ink-soft);
		font-size: 0.8125rem;
		font-weight: 600;
	}
	thead th:first-child {
		width: 24%;
	}
	.plainInputs thead th:first-child {
		width: calc(4.25rem + var(--digits) * 1.1rem);
	}
	.plainTargets thead th:nth-child(3) {
		width: 22%;
	}
	thead th:last-child {
		width: 9rem;
	}
	thead span {
		font-weight: 450;
	}
	thead [dir] {
		display: inline-block;
	}
	tbody :is(th, td) {
		height: var(--touch);
		background: var(--tone-soft);
		font-size: 1.0625rem;
	}
	/* Two lines fit the least height, so most edits move no row. */
	tbody td {
		padding-block: 2px;
		line-height: 1.15;
	}
	tbody th {
		padding-inline-start: calc(var(--inset) - 5px);
		border-inline-start: 5px solid transparent;
		border-start-start-radius: var(--radius-sm);
		border-end-start-radius: var(--radius-sm);
	}
	tbody .label {
		font-size: 0.9375rem;
	}
	tbody :is(td.outcomes, td.label) {
		padding-block: var(--space-1);
		line-height: 1.35;
	}
	.followable {
		cursor: pointer;
	}
	button {
		display: block;
		width: 100%;
		min-height: var(--touch);
		padding: 0;
		border: 0;
		background: none;
		text-align: start;
	}
	tbody .followed {
		border-color: var(--accent);
		color: var(--accent);
		font-weight: 680;
	}
	@media (forced-colors: active) {
		tbody th:not(.followed) {
			border-color: Canvas;
		}
	}
	tbody .flag {
		border-start-end-radius: var(--radius-sm);
		border-end-end-radius: var(--radius-sm);
		color: var(--tone);
		font-size: var(--text-sm);
		font-weight: 620;
	}
	.flag > :global(span) {
		margin-inline-end: var(--space-1);
	}

	.narrow {
		--inset: var(--space-2);
	}
	.narrow.plainInputs thead th:first-child {
		width: max(3.5rem, 1.75rem + var(--digits) * 1.1rem);
	}
	.narrow.plainTargets thead th:nth-child(3) {
		width: 28%;
	}
	.narrow thead th:last-child {
		width: 3.5rem;
	}
	.narrow tbody :is(th, td, .label) {
		font-size: var(--text-sm);
		line-height: 1.4;
	}
	.narrow tbody td.flag {
		padding-inline: 0 var(--space-1);
		font-size: 0.6875rem;
		line-height: 1.15;
		text-align: center;
	}
	.narrow .flag > :global(span) {
		display: block;
		margin-inline: auto;
	}

	/* A case's name heads its row, and leaves the width to what happens in it. */
	.headed,
	.headed :is(thead, tbody) {
		display: block;
	}
	.headed tr {
		display: grid;
		grid-template-columns: minmax(0, 6fr) minmax(0, 5fr) 3.5rem;
		margin-top: 3px;
	}
	table.headed.narrow tr > * {
		width: auto;
		height: auto;
	}
	.headed th:first-child {
		grid-area: 1 / 1 / 2 / 3;
	}
	.headed tr > :last-child {
		display: grid;
		grid-area: 1 / 3 / 3;
		align-content: center;
	}
	.headed tbody th {
		display: flow-root;
		border-end-start-radius: 0;
		font-weight: 600;
	}
	.headed button {
		margin-block: -0.375rem -0.625rem;
	}
	.headed .outcomes {
		border-end-start-radius: var(--radius-sm);
	}

	/* Each sum goes under a heading of its own. */
	.stacked thead th:not(:first-child) {
		position: absolute;
		width: 1px;
		overflow: hidden;
		clip-path: inset(50%);
	}
	.stacked,
	.stacked :is(thead, tbody) {
		display: block;
	}
	.stacked thead tr {
		display: grid;
	}
	table.stacked.narrow thead tr th:first-child {
		width: auto;
	}
	.stacked tbody tr {
		display: grid;
		grid-template-columns: fit-content(40%) minmax(0, 1fr) 3.5rem;
		margin-top: 3px;
	}
	.stacked tbody :is(th, td) {
		display: grid;
		align-content: center;
		height: auto;
	}
	.stacked button {
		min-width: var(--touch);
	}
	.stacked tbody th {
		grid-area: 1 / 1 / 3;
	}
	.stacked .flag {
		grid-area: 1 / 3 / 3;
	}
	.stacked [data-head]::before {
		content: attr(data-head);
		color: var(--ink-soft);
		font-size: var(--text-xs);
		font-weight: 600;
	}
</style>
