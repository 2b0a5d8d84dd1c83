<!-- What to go over in the next lesson. -->
<script lang="ts">
	import type { StudentRow } from '$lib/classroom/report/students.ts';
	import { tallyMistakes } from '$lib/classroom/report/summary.ts';
	import { isConfirmed } from '$lib/course/attempts/attempt.ts';
	import { MISTAKES } from '$lib/course/coach/mistakes.ts';
	import { tr, trStored } from '$lib/language/translate.ts';
	import ShareBar from './ShareBar.svelte';

	let { handedIn }: { handedIn: readonly StudentRow[] } = $props();
	const SHOWN = 3;
	const mistakes = $derived(tallyMistakes(handedIn.map(({ results }) => results)).slice(0, SHOWN));
	const hasOldRecords = $derived(
		handedIn.some(({ results }) =>
			results.some(({ work }) => work && !work.attempts.every(isConfirmed))
		)
	);
</script>

<section class="card stack">
	<h2>{tr('Commonest mistakes')}</h2>
	<div class="columns">
		{#each mistakes as { kind, students, unmended } (kind)}
			<div class="stack">
				<h3>{trStored(MISTAKES[kind].title)}</h3>
				<ShareBar share={students / handedIn.length} />
				<p class="small">
					{tr('{students} of {total} made it; {mended} put it right.', {
						students,
						total: handedIn.length,
						mended: students - unmended
					})}
				</p>
				<p class="muted small">{trStored(MISTAKES[kind].advice)}</p>
			</div>
		{:else}
			<p class="muted">{tr('The coach found no mistake that it can name.')}</p>
		{/each}
	</div>
	{#if hasOldRecords}
		<p class="muted small">
			{tr(
				'Some of this work was done in an earlier version of the app. There, only the mistakes that were handed in are counted.'
			)}
		</p>
	{/if}
</section>

<style>
	.columns {
		display: grid;
		grid-template-columns: repeat(auto-fit, minmax(min(13rem, 100%), 1fr));
		gap: var(--space-4) var(--space-5);
	}
	.columns .stack {
		--gap: var(--space-1);
	}
	@media print {
		.card {
			padding: 0;
			border: 0;
		}
	}
</style>
