<script lang="ts">
	import { onMount } from 'svelte';
	import { catalog } from '$lib/course/catalog.generated.ts';
	import { levelToContinue, type Progress } from '$lib/course/progress.ts';
	import { tr, trStored } from '$lib/language/translate.ts';
	import { progressRecords } from '$lib/storage/records/progress.ts';
	import ContinueCard from './ContinueCard.svelte';
	import LevelTile from './LevelTile.svelte';

	let progress: ReadonlyMap<string, Progress> | undefined = $state.raw();
	const upNext = $derived(progress && levelToContinue(catalog, progress));

	async function load(): Promise<void> {
		progress = new Map((await progressRecords.list()).map(({ id, data }) => [id, data]));
	}

	onMount(() => {
		void load();
		return progressRecords.watchList(load);
	});
</script>

<svelte:head><title>{tr('{title} · Gatewright', { title: tr('Learn') })}</title></svelte:head>

<div class="page">
	<div class="row spread">
		<h1>{tr('Learn quantum computing by building')}</h1>
		<div class="row">
			<a class="button" href="#/progress">{tr('My progress')}</a>
			<a class="button" href="#/glossary">{tr('Glossary')}</a>
		</div>
	</div>
	{#if progress}
		<ContinueCard level={upNext} started={progress.size > 0} />
		{#each catalog as { id, title, blurb, levels } (id)}
			{@const solved = levels.filter((level) => progress?.get(level.id)?.best).length}
			<section class="stack" aria-labelledby="chapter-{id}">
				<div class="chapter">
					<div class="row">
						<h2 id="chapter-{id}">{trStored(title)}</h2>
						<p class="muted">{trStored(blurb)}</p>
					</div>
					<span class="pill" data-tone={solved === levels.length ? 'good' : undefined}>
						{tr('{solved} of {count}', { solved, count: levels.length })}
					</span>
				</div>
				<ol>
					{#each levels as level (level.id)}
						<li>
							<LevelTile {level} progress={progress.get(level.id)} upNext={level === upNext} />
						</li>
					{/each}
				</ol>
			</section>
		{/each}
	{/if}
</div>

<style>
	section {
		margin-top: var(--space-2);
	}
	.chapter {
		display: flex;
		align-items: center;
		justify-content: space-between;
		gap: var(--space-3);
	}
	.chapter .row {
		align-items: baseline;
		gap: 0 var(--space-3);
	}
	.pill:not([data-tone]) {
		background: var(--surface);
	}
	ol {
		display: grid;
		grid-template-columns: repeat(auto-fill, minmax(clamp(6.25rem, 15vw, 7.75rem), 1fr));
		gap: clamp(var(--space-2), 1.2vw, var(--space-3));
		padding: 0;
		list-style: none;
	}
</style>
