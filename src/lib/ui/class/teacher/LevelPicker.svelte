<!-- The course by chapter. A tick adds the level at once. -->
<script lang="ts">
	import { MAX_EXERCISES, type Exercise } from '$lib/classroom/assignment.ts';
	import { catalog } from '$lib/course/catalog.generated.ts';
	import type { CatalogLevel } from '$lib/course/model/catalog.ts';
	import { tr, trn, trStored } from '$lib/language/translate.ts';
	import Dialog from '../../controls/Dialog.svelte';
	import { NOTATION_FIELD } from '../../controls/text-fields.ts';
	import type { Teaching } from './teaching.svelte.ts';

	let { teaching, onclose }: { teaching: Teaching; onclose: () => void } = $props();
	let search = $state('');

	const { exercises } = $derived(teaching.assignment);
	const pickedOf = ({ id }: CatalogLevel): Exercise[] =>
		exercises.filter(({ source }) => source.kind === 'course' && source.id === id);
	const isPicked = (level: CatalogLevel): boolean => pickedOf(level).length > 0;
	const found = $derived(
		catalog
			.map((chapter) => ({
				...chapter,
				levels: chapter.levels.filter((level) => fits(chapter.title, level))
			}))
			.filter(({ levels }) => levels.length > 0)
	);

	function fits(chapter: string, { title, tile }: CatalogLevel): boolean {
		const words = [chapter, title, tile.title, tile.symbol]
			.map((text) => trStored(text))
			.join(' ')
			.toLowerCase();
		return words.includes(search.trim().toLowerCase());
	}

	// The exercise takes the level's id, so work on it is found again if it is taken out and put back.
	function exerciseOf({ id, title, random }: CatalogLevel): Exercise {
		return { id, title, source: { kind: 'course', id }, perStudent: random || undefined };
	}

	function toggle(levels: readonly CatalogLevel[]): void {
		const added = levels.filter((level) => !isPicked(level)).map(exerciseOf);
		if (added.length > 0) teaching.addExercises(added);
		else teaching.removeExercises(levels.flatMap(pickedOf));
	}
</script>

<Dialog wide title={tr('Course levels')} {onclose}>
	<div class="row bar">
		<input
			{...NOTATION_FIELD}
			class="input"
			type="search"
			aria-label={tr('Search levels')}
			placeholder={tr('Search')}
			bind:value={search}
		/>
		<button class="button primary" onclick={onclose}>
			{trn(exercises.length, 'Done: {n} exercise', 'Done: {n} exercises')}
		</button>
	</div>
	{#each found as chapter (chapter.id)}
		{@const title = trStored(chapter.title)}
		{@const isWhole = chapter.levels.every(isPicked)}
		<div role="group" aria-label={title}>
			<div class="row spread chapter">
				<h3>{title}</h3>
				<button
					class="button quiet"
					aria-label={isWhole
						? tr('Remove all of {title}', { title })
						: tr('Add all of {title}', { title })}
					onclick={() => toggle(chapter.levels)}
				>
					{isWhole ? tr('Remove all') : tr('Add all')}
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
						<span>
							{trStored(level.title)}
							<span class="muted symbol" dir="ltr">{level.tile.symbol}</span>
						</span>
					</label>
				{/each}
			</div>
		</div>
	{:else}
		<p class="muted">{tr('No level has that name. Try a gate, such as CNOT.')}</p>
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
		margin-inline: var(--space-1);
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
