<script lang="ts">
	import { onMount } from 'svelte';
	import { attemptAt, isConfirmed, isMistake } from '$lib/course/attempts/attempt.ts';
	import { countedAttempts, type AttemptLog } from '$lib/course/attempts/log.ts';
	import { catalog } from '$lib/course/catalog.generated.ts';
	import { starCount, type Progress } from '$lib/course/progress.ts';
	import { tr, trn } from '$lib/language/translate.ts';
	import { attemptsRecord } from '$lib/storage/records/attempts.ts';
	import { progressRecords } from '$lib/storage/records/progress.ts';
	import { readSettledLog } from '../coach/attempt-recorder.ts';
	import EmptyState from '../controls/EmptyState.svelte';
	import Phrase from '../controls/Phrase.svelte';
	import ProgressBar from '../controls/ProgressBar.svelte';
	import ChapterSolutions from './ChapterSolutions.svelte';
	import MistakesChart from './MistakesChart.svelte';
	import WorkOnNext from './WorkOnNext.svelte';

	const STARS_PER_LEVEL = 3;
	const levels = catalog.flatMap((chapter) => chapter.levels);

	let saved: { progress: ReadonlyMap<string, Progress>; log: AttemptLog } | undefined =
		$state.raw();
	const stars = $derived(levels.map(({ id }) => starCount(saved?.progress.get(id))));
	// The total and the chart's row both count these, so they always agree.
	const solutions = $derived(
		levels
			.flatMap(({ id }) => saved?.progress.get(id)?.best ?? [])
			.map(({ solvedAt }) => attemptAt(solvedAt, 'solved'))
	);
	const recorded = $derived(Object.values(saved?.log ?? {}).flat());
	const mistakes = $derived(
		countedAttempts(saved?.log ?? {}).filter(([, outcome]) => isMistake(outcome))
	);
	const unconfirmed = $derived(recorded.filter((attempt) => !isConfirmed(attempt)).length);

	async function load(): Promise<void> {
		const [records, log] = await Promise.all([progressRecords.list(), readSettledLog()]);
		saved = { progress: new Map(records.map(({ id, data }) => [id, data])), log };
	}

	onMount(() => {
		void load();
		const stops = [progressRecords.watchList(load), attemptsRecord.watchList(load)];
		return () => stops.forEach((stop) => stop());
	});
</script>

<svelte:head><title>{tr('My progress · Gatewright')}</title></svelte:head>

{#snippet total(title: string, reached: number, most: number)}
	<div class="card stack">
		<p class="eyebrow">{title}</p>
		<p class="muted">
			<Phrase text={tr('{count} of {most}')} {most}>
				{#snippet count()}<strong>{reached}</strong>{/snippet}
			</Phrase>
		</p>
		<ProgressBar label={title} fraction={reached / most} />
	</div>
{/snippet}

<div class="page">
	<h1>{tr('My progress')}</h1>
	{#if saved && solutions.length === 0 && recorded.length === 0}
		<EmptyState
			title={tr('Nothing here yet')}
			text={tr(
				'Your solutions and stars will gather here, with the mistakes that the coach notices. All of it stays on this device.'
			)}
		>
			<a class="button primary" href="#/learn/{levels[0].id}">{tr('Play the first level')}</a>
			<a class="button" href="#/practice">{tr('Practise')}</a>
		</EmptyState>
	{:else if saved}
		<div class="totals">
			{@render total(tr('Levels solved'), solutions.length, levels.length)}
			{@render total(
				tr('Stars'),
				stars.reduce((sum, count) => sum + count),
				STARS_PER_LEVEL * levels.length
			)}
		</div>
		<div class="mistakes">
			<section class="card stack" aria-labelledby="mistakes-title">
				<h2 id="mistakes-title">{tr('Mistakes over time')}</h2>
				<MistakesChart attempts={[...mistakes, ...solutions]} solvedTitle={tr('Levels solved')} />
				<p class="muted small">
					{tr(
						'A mistake counts once for each exercise, when you ask the coach about it, hand it in or leave it. Taking your time never counts, and nor does an unfinished circuit.'
					)}
				</p>
				{#if unconfirmed > 0}
					<p class="muted small">
						{trn(
							unconfirmed,
							'{n} attempt from an earlier version of Gatewright is kept but not counted: it may have been only a pause.',
							'{n} attempts from an earlier version of Gatewright are kept but not counted: they may have been only pauses.'
						)}
					</p>
				{/if}
			</section>
			<WorkOnNext log={saved.log} />
		</div>
		<section class="stack" aria-labelledby="solutions-title">
			<h2 id="solutions-title">{tr('My solutions')}</h2>
			{#each catalog as chapter (chapter.id)}
				<ChapterSolutions {chapter} progress={saved.progress} />
			{/each}
		</section>
	{/if}
</div>

<style>
	.totals {
		--gap: var(--space-1);
		display: grid;
		grid-template-columns: 1fr 1fr;
		gap: var(--space-3);
	}
	strong {
		color: var(--ink);
		font-size: var(--text-2xl);
		line-height: 1.2;
	}
	.mistakes {
		display: grid;
		grid-template-columns: minmax(0, 1fr);
		gap: var(--space-3);
	}
	@media (min-width: 56rem) {
		.mistakes {
			grid-template-columns: minmax(0, 1fr) 22rem;
		}
	}
</style>
