<!-- Mistakes by kind over time: a row of bars for each kind, built as a table so that it reads aloud. -->
<script lang="ts">
	import type { Attempt } from '$lib/course/attempts/attempt.ts';
	import { historyOf, type PeriodUnit } from '$lib/course/attempts/history.ts';
	import { MISTAKES } from '$lib/course/coach/mistakes.ts';
	import { loadedCatalogue, msg, tr, trStored } from '$lib/language/translate.ts';

	interface Props {
		attempts: readonly Attempt[];
		/** Says what the row of solutions counts. */
		solvedTitle?: string;
	}
	let { attempts, solvedTitle = tr('Solved') }: Props = $props();

	const DATE_FORMATS: Record<PeriodUnit, Intl.DateTimeFormatOptions> = {
		hour: { hour: 'numeric', minute: '2-digit' },
		day: { day: 'numeric', month: 'short' },
		week: { day: 'numeric', month: 'short' },
		month: { month: 'short', year: 'numeric' }
	};

	const HEADINGS: Record<PeriodUnit, string> = {
		hour: msg('By hour'),
		day: msg('By day'),
		week: msg('By week'),
		month: msg('By month')
	};

	const history = $derived(historyOf(attempts));
	const tallest = $derived(Math.max(1, ...history.mistakes.flatMap(({ counts }) => counts)));
	const labels = $derived(
		history.starts.map((start, period) =>
			period === 0 && history.foldsEarlier
				? tr('Earlier')
				: new Date(start).toLocaleString(loadedCatalogue()?.locale, DATE_FORMATS[history.unit])
		)
	);
</script>

{#if history.mistakes.length === 0}
	<p class="muted">{tr('No mistakes on record.')}</p>
{:else}
	<table>
		<caption class="visually-hidden">{tr('Mistakes by kind, over time')}</caption>
		<thead>
			<tr>
				<th scope="col">{trStored(HEADINGS[history.unit])}</th>
				{#each labels as label, period (period)}<th scope="col">{label}</th>{/each}
			</tr>
		</thead>
		<tbody>
			{#each history.mistakes as { kind, counts } (kind)}
				<tr>
					<th scope="row">{trStored(MISTAKES[kind].title)}</th>
					{#each counts as count, period (period)}
						<td class:muted={count === 0}>
							{count}
							{#if count > 0}<span class="bar" style:--share={count / tallest}></span>{/if}
						</td>
					{/each}
				</tr>
			{/each}
		</tbody>
		<tfoot class="muted">
			<tr>
				<th scope="row">{solvedTitle}</th>
				{#each history.solved as count, period (period)}<td>{count}</td>{/each}
			</tr>
		</tfoot>
	</table>
{/if}

<style>
	table {
		width: 100%;
		border-collapse: collapse;
		table-layout: fixed;
		font-size: var(--text-sm);
		font-variant-numeric: tabular-nums;
	}
	th,
	td {
		padding: var(--space-2) 2px 0;
		text-align: center;
		vertical-align: bottom;
	}
	th:first-child {
		width: 36%;
		padding-block: var(--space-2) var(--space-1);
		padding-inline: 0 var(--space-1);
		font-weight: 500;
		text-align: start;
	}
	thead th {
		padding-bottom: var(--space-1);
		color: var(--ink-soft);
		font-size: var(--text-xs);
		font-weight: 500;
	}
	tbody tr {
		border-bottom: 1px solid var(--line);
	}
	tbody td {
		font-size: var(--text-xs);
		font-weight: 600;
	}
	tfoot td {
		padding-bottom: var(--space-1);
	}
	.bar {
		display: block;
		max-width: 3rem;
		margin-inline: auto;
		/* A border, unlike a background, survives printing and forced colours. */
		border-top: calc(2px + var(--share) * 1.75rem) solid var(--accent);
		border-radius: 4px 4px 0 0;
	}
</style>
