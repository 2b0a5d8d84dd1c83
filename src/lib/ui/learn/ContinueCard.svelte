<script lang="ts">
	import type { CatalogLevel } from '$lib/course/model/catalog.ts';
	import { tr, trStored } from '$lib/language/translate.ts';
	import CircuitThumbnail from '../editor/CircuitThumbnail.svelte';
	import LessonText from '../lesson/LessonText.svelte';

	interface Props {
		/** None once the whole course is solved. */
		level?: CatalogLevel;
		started: boolean;
	}
	let { level, started }: Props = $props();
</script>

<section class="card" aria-label={tr('Up next')}>
	{#if level}
		<div class="words">
			<p class="eyebrow">{started ? tr('Up next') : tr('Start here')}</p>
			<h2>{trStored(level.title)}</h2>
			<p class="muted"><LessonText text={trStored(level.tile.teaser)} /></p>
		</div>
		<div class="picture" aria-hidden="true"><CircuitThumbnail document={level.preview} /></div>
		<a class="button primary" href="#/learn/{level.id}">{tr('Continue')}</a>
	{:else}
		<div class="words">
			<h2>{tr('You have solved every level')}</h2>
			<p class="muted">{tr('Practice never runs out, and the sandbox has no rules.')}</p>
		</div>
		<a class="button primary" href="#/practice">{tr('Continue with practice')}</a>
	{/if}
</section>

<style>
	.card {
		display: flex;
		flex-wrap: wrap;
		align-items: center;
		gap: var(--space-3) var(--space-5);
		padding: var(--space-4) clamp(var(--space-4), 3vw, var(--space-5));
	}
	.words {
		flex: 100 1 16rem;
	}
	h2 {
		font-size: var(--text-xl);
	}
	.picture {
		display: grid;
		place-items: center;
		width: 12rem;
		height: 5.5rem;
	}
	.button {
		flex: 1 0 9rem;
		min-height: 3.25rem;
		font-size: var(--text-md);
	}
	@media (max-width: 44rem) {
		.picture {
			display: none;
		}
	}
</style>
