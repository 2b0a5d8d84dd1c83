<!-- The course by chapter. A tick adds the level at once. -->
<script lang="ts">
	import { countOf } from '$lib/circuit/drawing/describe.ts';
	import { lastingId, MAX_EXERCISES, type Exercise } from '$lib/classroom/assignment.ts';
	import { catalog } from '$lib/course/catalog.generated.ts';
	import type { CatalogLevel } from '$lib/course/model/catalog.ts';
	import Dialog from '../../controls/Dialog.svelte';
	import { NOTATION_FIELD } from '../../controls/text-fields.ts';
	import type { Teaching } from './teaching.svelte.ts';

	let { teaching, onclose }: { teaching: Teaching; onclose: () => void } = $props();
	let search = $state('');

	const { exercises } = $derived(teaching.assignment);
	const isPicked = (level: CatalogLevel): boolean => exercises.map(lastingId).includes(level.id);
	const found = $derived(
		catalog
			.map((chapter) => ({
				...chapter,
				levels: chapter.levels.filter((level) => fits(chapter.title, level))
			}))
			.filter(({ levels }) => levels.length > 0)
	);

	function fits(chapter: string, { title, tile }: CatalogLevel): boolean {
		const words = `${chapter} ${title} ${tile.title} ${tile.symbol}`.toLowerCase();
		return words.includes(search.trim().toLowerCase());
	}

	// The exercise takes the level's id, so work on it is found again if it is taken out and put back.
	function exerciseOf({ id, title, random }: CatalogLevel): Exercise {
		return { id, title, source: { kind: 'course', id }, perStudent: random || undefined };
	}

	function toggle(levels: readonly CatalogLevel[]): void {
		const added = levels.filter((level) => !isPicked(level)).map(exerciseOf);
		teaching.changeExercises((all) =>
			added.length > 0
				? [...all, ...added].slice(0, MAX_EXERCISES)
				: all.filter((exercise) => !levels.some(({ id }) => id === lastingId(exercise)))
		);
	}
</script>

<Dialog wide title="Course levels" {onclose}>
	<div class="row bar">
		<input
			{...NOTATION_FIELD}
			class="input"
			type="search"
			aria-label="Search levels"
			placeholder="Search"
			bind:value={search}
		/>
		<button class="button primary" onclick={onclose}>
			Done: {countOf(exercises.length, 'exercise')}
		</button>
	</div>
	{#each found as chapter (chapter.id)}
		{@const verb = chapter.levels.every(isPicked) ? 'Remove all' : 'Add all'}
		<div role="group" aria-label={chapter.title}>
			<div class="row spread chapter">
				<h3>{chapter.title}</h3>
				<button
					class="button quiet"
					aria-label="{verb} of {chapter.title}"
					onclick={() => toggle(chapter.levels)}
				>
					{verb}
				</button>
			</div>
			<div class="levels">
				{#each chapter.levels as level (level.id)}
					<label class="check">
						<input
							type="checkbox"
							checked={isPicked(level)}
							disabled={!isPicked(level) && exercises.length >= MAX_EXERCISES}
							onchange={() => toggle([level])}
						/>
						<span>{level.title} <span class="muted symbol">{level.tile.symbol}</span></span>
					</label>
				{/each}
			</div>
		</div>
	{:else}
		<p class="muted">No level has that name. Try a gate, such as CNOT.</p>
	{/each}
</Dialog>

<style>
	.bar {
		position: sticky;
		top: 4rem;
		z-index: 1;
		padding-block: var(--space-1) var(--space-2);
		background: var(--surface);
	}
	.bar input {
		flex: 1 1 6rem;
		min-width: 0;
	}
	.chapter {
		border-bottom: 1px solid var(--line);
	}
	.chapter button {
		color: var(--accent);
	}
	.symbol {
		margin-left: var(--space-1);
		font-size: var(--text-xs);
		font-weight: 600;
		white-space: nowrap;
	}
	.levels {
		display: grid;
		grid-template-columns: repeat(auto-fill, minmax(min(15rem, 100%), 1fr));
		column-gap: var(--space-3);
		line-height: 1.25;
	}
	.check input {
		scroll-margin-top: 8.5rem;
	}
</style>
