<script lang="ts">
	import Download from '@lucide/svelte/icons/download';
	import Printer from '@lucide/svelte/icons/printer';
	import { titleOf } from '$lib/classroom/assignment.ts';
	import { reportCsv } from '$lib/classroom/report/report-csv.ts';
	import type { StudentRow } from '$lib/classroom/report/students.ts';
	import { attemptsOf } from '$lib/classroom/report/summary.ts';
	import type { Sender } from '$lib/classroom/roster/identify.ts';
	import { formatCount, tr, trn } from '$lib/language/translate.ts';
	import EmptyState from '../../controls/EmptyState.svelte';
	import { downloadFile } from '../../controls/files.ts';
	import MistakesChart from '../../progress/MistakesChart.svelte';
	import NamesToConfirm from '../roster/NamesToConfirm.svelte';
	import { teachRoute } from '../routes.ts';
	import type { Teaching } from '../teacher/teaching.svelte.ts';
	import CommonMistakes from './CommonMistakes.svelte';
	import ExerciseSummaries from './ExerciseSummaries.svelte';
	import MarksTable from './MarksTable.svelte';
	import StudentDialog from './StudentDialog.svelte';
	import WorkDialog from './WorkDialog.svelte';

	interface Props {
		teaching: Teaching;
		rows: readonly StudentRow[];
		onremove: (sender: Sender) => void;
	}
	let { teaching, rows, onremove }: Props = $props();
	let opened = $state.raw<{ row: StudentRow; exercise?: number }>();

	const { assignment } = $derived(teaching);
	const { exercises } = $derived(assignment);
	const handedIn = $derived(rows.filter(({ handIn }) => handIn));
	const listed = $derived(rows.filter(({ person }) => person));
	const unmatched = $derived(listed.length > 0 ? rows.length - listed.length : 0);
	const average = $derived(handedIn.reduce((sum, row) => sum + row.solved, 0) / handedIn.length);

	/** With a class list it counts the people on it, as Collect does. */
	function turnout(): string {
		const [count, total] = [handedIn.length - unmatched, listed.length];
		if (total === 0) return trn(count, '{n} handed in.', '{n} handed in.');
		const missing = listed.filter(({ standing }) => standing === 'missing').length;
		return missing > 0
			? tr('{count} of {total} handed in, {missing} missing.', { count, total, missing })
			: tr('{count} of {total} handed in.', { count, total });
	}

	function exportCsv(): void {
		const name = tr('{title} report', { title: titleOf(assignment) });
		downloadFile(`${name}.csv`, reportCsv(assignment, rows), 'text/csv');
	}

	function close(): void {
		opened = undefined;
	}
</script>

{#if handedIn.length === 0}
	<EmptyState
		title={tr('Nothing handed in yet')}
		text={tr('Marks and mistakes appear as work comes in.')}
	>
		<a class="button primary" href={teachRoute(assignment.id, 'collect')}>
			{tr('Collect hand-ins')}
		</a>
	</EmptyState>
{:else}
	<div class="row spread">
		<p>
			<strong>{turnout()}</strong>
			{#if unmatched > 0}
				{trn(
					unmatched,
					'{n} more hand-in is not matched to the class list.',
					'{n} more hand-ins are not matched to the class list.'
				)}
			{/if}
			{tr('On average, {solved} of {total} solved.', {
				solved: formatCount(Math.round(10 * average) / 10),
				total: exercises.length
			})}
		</p>
		<div class="row no-print">
			<button class="button" onclick={exportCsv}><Download size={18} /> {tr('Export CSV')}</button>
			<button class="button" onclick={() => print()}><Printer size={18} /> {tr('Print')}</button>
		</div>
	</div>
	<NamesToConfirm {teaching} {rows} />
	<CommonMistakes {handedIn} />
	<div class="columns">
		<section class="card stack marks" style:--exercises={exercises.length}>
			<h2>{tr('Marks')}</h2>
			<MarksTable {exercises} {rows} onopen={(row, exercise) => (opened = { row, exercise })} />
		</section>
		<div class="stack aside">
			<section class="card stack chart">
				<h2>{tr('Mistakes over time')}</h2>
				<MistakesChart attempts={attemptsOf(handedIn)} />
			</section>
			<ExerciseSummaries {exercises} {rows} />
		</div>
	</div>
{/if}

{#if opened?.row.handIn}
	{@const { row, exercise } = opened}
	{#if exercise === undefined}
		<StudentDialog {teaching} {rows} {row} {onremove} onclose={close} />
	{:else}
		<WorkDialog
			{exercises}
			{handedIn}
			bind:row={() => row, (row) => (opened = { row, exercise })}
			{exercise}
			onclose={close}
		/>
	{/if}
{/if}

<style>
	.columns {
		display: flex;
		flex-wrap: wrap;
		align-items: start;
		gap: var(--space-3);
	}
	.marks {
		flex: 3 1 calc(13rem + var(--exercises) * 4.5rem);
	}
	.aside {
		flex: 2 1 24rem;
		min-width: 0;
	}
	@page {
		margin: 12mm;
	}
	.chart {
		break-inside: avoid;
	}
	@media print {
		.columns,
		.aside,
		.marks {
			display: block;
		}
		.card {
			margin-top: var(--space-4);
			padding: 0;
			border: 0;
		}
		.card h2 {
			margin-bottom: var(--space-2);
			break-after: avoid;
		}
	}
</style>
