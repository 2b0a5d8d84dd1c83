<script lang="ts">
	import ArrowUp from '@lucide/svelte/icons/arrow-up';
	import Pencil from '@lucide/svelte/icons/pencil';
	import X from '@lucide/svelte/icons/x';
	import {
		exerciseTitle,
		MAX_EXERCISES,
		numberedTitle,
		type Exercise
	} from '$lib/classroom/assignment.ts';
	import { msg, tr, trStored } from '$lib/language/translate.ts';
	import { announce, toast } from '../../controls/messages.svelte.ts';
	import { authorRoute, previewRoute } from '../routes.ts';
	import type { Teaching } from './teaching.svelte.ts';

	let { teaching }: { teaching: Teaching } = $props();
	const { id: assignment, exercises } = $derived(teaching.assignment);

	const removed = $derived(teaching.removed.filter(({ source }) => source.kind !== 'course'));

	const KINDS = { course: msg('Course level'), practice: msg('Practice'), custom: msg('Your own') };

	function detailOf({ source, revision }: Exercise): string {
		const revised = revision && tr('revision {number}', { number: revision.number });
		return [trStored(KINDS[source.kind]), revised, tr('tap to try it')].filter(Boolean).join(' · ');
	}

	function moveUp(exercise: Exercise, index: number): void {
		if (index === 0) return;
		teaching.moveUp(exercise);
		announce(
			tr('{title} is now exercise {number}.', { title: exerciseTitle(exercise), number: index })
		);
	}

	async function switchSharing(exercise: Exercise, box: HTMLInputElement): Promise<void> {
		if (!(await teaching.setPerStudent(exercise, box.checked))) {
			box.checked = exercise.perStudent ?? false;
		}
	}

	function remove(exercise: Exercise, index: number): void {
		teaching.removeExercises([exercise]);
		toast(tr('Removed “{title}”.', { title: exerciseTitle(exercise) }), {
			label: tr('Undo'),
			run: () => teaching.addExercises([exercise], index)
		});
	}
</script>

{#if exercises.length === 0}
	<p class="muted">
		{tr('Pick levels from the course, add generated practice, or make your own.')}
	</p>
{:else}
	<ol>
		{#each exercises as exercise, index (exercise.id)}
			{@const { id, source, perStudent } = exercise}
			{@const title = exerciseTitle(exercise)}
			<li class="row">
				<a class="words" href={previewRoute(assignment, id)}>
					<strong><bdi>{numberedTitle(exercise, index)}</bdi></strong>
					<span class="muted small">{detailOf(exercise)}</span>
				</a>
				{#if perStudent !== undefined}
					<label class="check small">
						<input
							type="checkbox"
							checked={perStudent}
							onchange={({ currentTarget }) => switchSharing(exercise, currentTarget)}
						/>
						{tr('Different for each student')}
					</label>
				{/if}
				<div class="actions">
					{#if source.kind === 'custom'}
						<a
							class="button quiet icon"
							href={authorRoute(assignment, id)}
							aria-label={tr('Edit {title}', { title })}
						>
							<Pencil size={18} />
						</a>
					{/if}
					<button
						class="button quiet icon"
						aria-label={tr('Move {title} up', { title })}
						aria-disabled={index === 0}
						onclick={() => moveUp(exercise, index)}
					>
						<ArrowUp size={18} />
					</button>
					<button
						class="button quiet icon"
						aria-label={tr('Remove {title}', { title })}
						onclick={() => remove(exercise, index)}
					>
						<X size={18} />
					</button>
				</div>
			</li>
		{/each}
	</ol>
{/if}
{#if removed.length > 0}
	<details>
		<summary>{tr('Removed exercises')}</summary>
		{#each removed as exercise (exercise.id)}
			<div class="row spread">
				<bdi class="words">{exerciseTitle(exercise)}</bdi>
				<button
					class="button quiet"
					disabled={exercises.length >= MAX_EXERCISES}
					onclick={() => teaching.addExercises([exercise])}
				>
					{tr('Put back')}
				</button>
			</div>
		{/each}
	</details>
{/if}

<style>
	ol {
		padding: 0;
	}
	li {
		--gap: 0 var(--space-3);
		padding-block: var(--space-1);
		border-bottom: 1px solid var(--line);
	}
	.words {
		display: grid;
		flex: 1 1 9rem;
		align-content: center;
		min-height: var(--touch);
		color: inherit;
		overflow-wrap: anywhere;
		text-decoration: none;
	}
	strong {
		font-weight: 600;
	}
	.check {
		gap: var(--space-2);
	}
	.actions {
		display: flex;
		margin-inline-start: auto;
	}
</style>
