<!-- Students by exercises. It is one tab stop, with the arrow keys inside. -->
<script lang="ts">
	import { exerciseTitle, type Exercise } from '$lib/classroom/assignment.ts';
	import {
		describeAbsence,
		describeFault,
		describeHelp,
		describeRevision,
		statusTitle
	} from '$lib/classroom/report/describe.ts';
	import type { Result, StudentRow } from '$lib/classroom/report/students.ts';
	import { revisionOf } from '$lib/classroom/revision.ts';
	import { tr } from '$lib/language/translate.ts';
	import { itemAfterKey } from '../../controls/arrow-keys.ts';
	import { STATUS_TONES } from './status-tones.ts';

	interface Props {
		exercises: readonly Exercise[];
		rows: readonly StudentRow[];
		/** Without an exercise when the student's name was tapped. */
		onopen: (row: StudentRow, exercise?: number) => void;
	}
	let { exercises, rows, onopen }: Props = $props();

	const SYMBOLS = { solved: '✓', blank: '–', unmarked: '?' };
	const firstHandIn = $derived(rows.find(({ handIn }) => handIn));

	const hasOtherRevisions = $derived(
		rows.some(({ results }) =>
			results.some(({ work }, at) => describeRevision(work, exercises[at]))
		)
	);

	function labelOf({ mark, work }: Result, exercise: Exercise): string {
		const notes = [describeFault(mark), describeHelp(work), describeRevision(work, exercise)];
		const parts = [statusTitle(mark.status), ...notes].filter(Boolean);
		return `${exerciseTitle(exercise)}: ${parts.join('; ')}`;
	}

	function symbolOf({ mark, work }: Result): string {
		const helped = describeHelp(work) && '*';
		if (mark.status !== 'wrong') return SYMBOLS[mark.status] + helped;
		const rowsRight = `${mark.rows - mark.wrongRows.length}/${mark.rows}`;
		return `× ${mark.brokenRule ? tr('rule') : rowsRight}${helped}`;
	}

	function moveWithArrows(event: KeyboardEvent & { currentTarget: HTMLButtonElement }): void {
		const buttons = [...(event.currentTarget.closest('tbody')?.querySelectorAll('button') ?? [])];
		const at = buttons.indexOf(event.currentTarget);
		const next = itemAfterKey(event, at, buttons.length, exercises.length + 1);
		if (next === undefined) return;
		event.preventDefault();
		buttons[next].focus();
	}
</script>

<p class="muted small">
	{tr('✓ solved · × not solved, with rows right · – not tried · * used help.')}
	{#if hasOtherRevisions}{tr(
			'“Rev.” gives the revision that was answered, where it is not the one marked.'
		)}{/if}
	<span class="no-print">{tr('Tap a mark to see the circuit.')}</span>
</p>
<div class="scroll-x">
	<table class:few={exercises.length <= 3} class:many={exercises.length > 8}>
		<caption class="visually-hidden">{tr('Marks by student and exercise')}</caption>
		<thead>
			<tr>
				<th scope="col">{tr('Student')}</th>
				{#each exercises as exercise, index (exercise.id)}
					<th scope="col">
						<b>{index + 1}</b> <span class="title" dir="auto">{exerciseTitle(exercise)}</span>
					</th>
				{/each}
				<th scope="col">{tr('Solved')}</th>
			</tr>
		</thead>
		<tbody>
			{#each rows as row (row.name)}
				<tr>
					{#if row.handIn}
						<th scope="row">
							<button
								tabindex={row === firstHandIn ? 0 : -1}
								onclick={() => onopen(row)}
								onkeydown={moveWithArrows}
							>
								<bdi>{row.name}</bdi>
								{#if row.standing === 'unlisted'}<small>{tr('not on the list')}</small>{/if}
							</button>
						</th>
						{#each row.results as result, index (index)}
							<td>
								<button
									tabindex="-1"
									data-tone={STATUS_TONES[result.mark.status]}
									aria-label={labelOf(result, exercises[index])}
									onclick={() => onopen(row, index)}
									onkeydown={moveWithArrows}
								>
									{symbolOf(result)}
									{#if result.work && describeRevision(result.work, exercises[index])}
										<span class="revision">
											{tr('rev. {number}', { number: revisionOf(result.work).number })}
										</span>
									{/if}
								</button>
							</td>
						{/each}
						<td>{row.solved}</td>
					{:else}
						<th scope="row"><bdi class="muted">{row.name}</bdi></th>
						<td colspan={exercises.length + 1} class="missing">{describeAbsence(row.standing)}</td>
					{/if}
				</tr>
			{/each}
		</tbody>
	</table>
</div>

<style>
	table {
		width: 100%;
		border-collapse: collapse;
		font-size: var(--text-sm);
		font-variant-numeric: tabular-nums;
	}
	th,
	td {
		padding: 2px;
		text-align: center;
	}
	thead th {
		padding-bottom: var(--space-2);
		color: var(--ink-soft);
		font-size: var(--text-xs);
		font-weight: 500;
		line-height: 1.25;
		vertical-align: top;
	}
	b {
		color: var(--ink);
		font-size: var(--text-sm);
	}
	.title {
		display: -webkit-box;
		width: 4.25rem;
		margin-inline: auto;
		overflow: hidden;
		-webkit-box-orient: vertical;
		-webkit-line-clamp: 3;
		line-clamp: 3;
	}
	th:first-child {
		position: sticky;
		inset-inline-start: 0;
		z-index: 1;
		width: 8rem;
		min-width: clamp(6.5rem, 14vw, 10rem);
		background: var(--surface);
		overflow-wrap: anywhere;
		text-align: start;
	}
	.few {
		table-layout: fixed;
	}
	.few th:first-child {
		width: 38%;
	}
	.few .title {
		width: auto;
		overflow-wrap: anywhere;
	}
	thead th:is(:first-child, :last-child) {
		vertical-align: bottom;
	}
	button {
		display: flex;
		flex-direction: column;
		align-items: center;
		justify-content: center;
		width: 100%;
		min-height: var(--touch);
		padding: 0;
		border: 1px solid transparent;
		border-radius: var(--radius-sm);
		background: var(--tone-soft, none);
		color: var(--tone, inherit);
		font-weight: 600;
		outline-offset: -2px;
	}
	[data-tone='good'] {
		font-size: var(--text-lg);
		font-weight: 800;
	}
	.revision {
		font-size: var(--text-xs);
		font-weight: 500;
		line-height: 1;
	}
	th button {
		align-items: start;
		text-align: start;
	}
	small {
		color: var(--warn);
		font-weight: 500;
	}
	.missing {
		height: var(--touch);
		padding-inline: var(--space-2);
		color: var(--ink-soft);
		text-align: start;
	}

	@media print {
		.scroll-x {
			overflow: visible;
		}
		th:first-child {
			position: static;
			background: none;
		}
		.title {
			width: auto;
		}
		tr {
			break-inside: avoid;
		}
		th,
		td {
			padding: 0 2px;
			border: 1px solid var(--line);
		}
		tbody button,
		.missing {
			height: auto;
			min-height: 0;
			background: none;
			font-size: 9pt;
			line-height: 1.2;
			outline: none;
		}
		.many tbody button {
			font-size: 6.5pt;
		}
		.many th:first-child {
			width: auto;
			min-width: 0;
			white-space: nowrap;
		}
		/* The summary of each exercise gives its number and title. */
		.many .title {
			display: none;
		}
	}
</style>
