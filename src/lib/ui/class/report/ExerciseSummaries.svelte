<script lang="ts">
	import { numberedTitle, type Exercise } from '$lib/classroom/assignment.ts';
	import type { StudentRow } from '$lib/classroom/report/students.ts';
	import { summarizeExercise } from '$lib/classroom/report/summary.ts';
	import { MISTAKES } from '$lib/course/coach/mistakes.ts';
	import { plainText } from '$lib/course/lesson/markup.ts';
	import { tr, trStored } from '$lib/language/translate.ts';
	import { settings } from '$lib/storage/settings.svelte.ts';
	import ShareBar from './ShareBar.svelte';

	let { exercises, rows }: { exercises: readonly Exercise[]; rows: readonly StudentRow[] } =
		$props();
	const MISTAKES_SHOWN = 3;
	const ROWS_SHOWN = 4;
</script>

<section class="card stack">
	<h2>{tr('By exercise')}</h2>
	<p class="muted small">
		{tr('Numbers in brackets are students.')}
		{settings.bitOrder === 'q0-first' ? tr('Inputs list q0 first.') : tr('Inputs list q0 last.')}
	</p>
	<div class="columns">
		{#each exercises as exercise, index (exercise.id)}
			{@const { solved, handedIn, mistakes, wrongRows } = summarizeExercise(rows, index)}
			<div class="stack exercise">
				<div class="row spread">
					<h3><bdi>{numberedTitle(exercise, index)}</bdi></h3>
					<span class="small">{tr('{solved} of {total} solved', { solved, total: handedIn })}</span>
				</div>
				<ShareBar share={solved / handedIn} tone="good" />
				<dl class="small">
					{#if mistakes.length > 0}
						<dt class="muted">{tr('Mistakes')}</dt>
						<dd>
							{#each mistakes.slice(0, MISTAKES_SHOWN) as { kind, students } (kind)}
								<div>{trStored(MISTAKES[kind].title)} ({students})</div>
							{/each}
						</dd>
					{/if}
					{#if wrongRows.length > 0}
						<dt class="muted">{tr('Wrong rows')}</dt>
						<dd dir="ltr">
							{wrongRows
								.slice(0, ROWS_SHOWN)
								.map((row) => `${plainText(row.input, settings.bitOrder)}\u00a0(${row.students})`)
								.join(', ')}
						</dd>
					{/if}
				</dl>
			</div>
		{/each}
	</div>
</section>

<style>
	.columns {
		display: grid;
		grid-template-columns: repeat(auto-fill, minmax(min(19rem, 100%), 1fr));
		gap: var(--space-4) var(--space-6);
	}
	.exercise {
		--gap: var(--space-1);
		break-inside: avoid;
	}
	h3 {
		overflow-wrap: anywhere;
	}
	dl {
		display: grid;
		grid-template-columns: 5.5rem minmax(0, 1fr);
		gap: var(--space-1) var(--space-2);
	}
	@media print {
		h2,
		p {
			break-after: avoid;
		}
		.card {
			margin-top: var(--space-4);
			padding: 0;
			border: 0;
		}
	}
</style>
