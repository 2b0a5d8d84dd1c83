<!-- One chapter's solved levels, each with the student's best circuit. -->
<script lang="ts">
	import { isCircuit } from '$lib/course/model/answer.ts';
	import type { CatalogChapter } from '$lib/course/model/catalog.ts';
	import { starCount, type Best, type Progress } from '$lib/course/progress.ts';
	import { tr, trStored } from '$lib/language/translate.ts';
	import CircuitThumbnail from '../editor/CircuitThumbnail.svelte';
	import Stars from '../learn/Stars.svelte';

	interface Props {
		chapter: CatalogChapter;
		progress: ReadonlyMap<string, Progress>;
	}
	let { chapter, progress }: Props = $props();

	const solved = $derived(
		chapter.levels.flatMap((level) => {
			const played = progress.get(level.id);
			return played?.best ? [{ level, best: played.best, stars: starCount(played) }] : [];
		})
	);
	const unsolved = $derived(chapter.levels.find(({ id }) => !progress.get(id)?.best));

	function stillToEarn({ unaided, atPar }: Best): string {
		if (unaided) return atPar ? tr('Every star earned') : tr('Still to do: solve it at par');
		return atPar
			? tr('Still to do: solve it without seeing the answer')
			: tr('Still to do: solve it without seeing the answer and at par');
	}
</script>

<details class="card" open={solved.length > 0 && unsolved !== undefined}>
	<summary>
		<h3>{trStored(chapter.title)}</h3>
		<span class="pill" data-tone={unsolved ? undefined : 'good'}>
			{tr('{count} of {most}', { count: solved.length, most: chapter.levels.length })}
		</span>
	</summary>
	<div class="stack">
		{#if solved.length > 0}
			<ul>
				{#each solved as { level, best, stars } (level.id)}
					<li>
						<a href="#/learn/{level.id}">
							<span class="name">
								<strong>{trStored(level.title)}</strong><Stars count={stars} />
							</span>
							<span class="picture">
								<CircuitThumbnail document={isCircuit(best.answer) ? best.answer : level.preview} />
							</span>
							<span class="muted small">{stillToEarn(best)}</span>
						</a>
					</li>
				{/each}
			</ul>
		{/if}
		{#if unsolved}
			<div class="row">
				<a class="button" href="#/learn/{unsolved.id}">
					{tr('Play “{title}”', { title: trStored(unsolved.title) })}
				</a>
			</div>
		{/if}
	</div>
</details>

<style>
	details {
		padding-block: 0;
	}
	summary {
		padding-block: var(--space-3);
		cursor: pointer;
	}
	h3 {
		display: inline;
		margin-inline-start: var(--space-1);
	}
	.pill {
		float: right;
	}
	:global([dir='rtl']) .pill {
		float: left;
	}
	.stack {
		padding-bottom: var(--space-4);
	}
	ul {
		display: grid;
		grid-template-columns: repeat(auto-fill, minmax(min(100%, 15rem), 1fr));
		gap: var(--space-3);
		padding: 0;
		list-style: none;
	}
	li a {
		display: grid;
		grid-template-columns: minmax(0, 1fr);
		grid-template-rows: auto 1fr auto;
		gap: var(--space-2);
		height: 100%;
		padding: var(--space-3);
		border: 1px solid var(--line);
		border-radius: var(--radius-md);
		color: inherit;
		text-decoration: none;
	}
	.name {
		display: grid;
		grid-template-columns: minmax(0, 1fr) auto;
		align-items: center;
		gap: var(--space-2);
	}
	.picture {
		display: flex;
		align-items: center;
		height: 5rem;
	}
</style>
