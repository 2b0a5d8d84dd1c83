<script lang="ts">
	import Eye from '@lucide/svelte/icons/eye';
	import Plus from '@lucide/svelte/icons/plus';
	import { goto } from '$app/navigation';
	import { MAX_EXERCISES, MAX_INSTRUCTIONS_LENGTH } from '$lib/classroom/assignment.ts';
	import { MAX_TITLE_LENGTH, titleOf } from '$lib/classroom/assignment.ts';
	import { HELP_STEPS } from '$lib/course/coach/help.ts';
	import { tr, trStored } from '$lib/language/translate.ts';
	import { PROSE_FIELD } from '../../controls/text-fields.ts';
	import { HELP_CHOICES } from '../help-choices.ts';
	import { authorRoute, NEW_EXERCISE, previewRoute, teachRoute } from '../routes.ts';
	import DeleteAssignmentDialog from './DeleteAssignmentDialog.svelte';
	import ExerciseList from './ExerciseList.svelte';
	import LevelPicker from './LevelPicker.svelte';
	import PracticePicker from './PracticePicker.svelte';
	import { blankAssignment, teach } from './taught.ts';
	import type { Teaching } from './teaching.svelte.ts';

	let { teaching }: { teaching: Teaching } = $props();
	const { assignment } = $derived(teaching);
	const full = $derived(assignment.exercises.length >= MAX_EXERCISES);
	let dialog = $state<'levels' | 'practice' | 'delete'>();

	/** Made once, so that a second tap finds the copy that the first one made. */
	const { id, revisedAt } = blankAssignment();

	async function copy(): Promise<void> {
		const title = tr('Copy of {title}', { title: titleOf(assignment) }).slice(0, MAX_TITLE_LENGTH);
		await teach({ ...assignment, id, revisedAt, title });
		await goto(teachRoute(id, 'exercises'));
	}

	function onclose(): void {
		dialog = undefined;
	}
</script>

<div class="columns">
	<section class="card stack details">
		<label class="field">
			{tr('Title')}
			<input
				{...PROSE_FIELD}
				dir="auto"
				class="input"
				maxlength={MAX_TITLE_LENGTH}
				placeholder={tr('Week 3: two qubits')}
				bind:value={() => assignment.title, (title) => teaching.revise({ title })}
			/>
		</label>
		<label class="field">
			{tr('Instructions (optional)')}
			<textarea
				{...PROSE_FIELD}
				dir="auto"
				class="input"
				rows="3"
				maxlength={MAX_INSTRUCTIONS_LENGTH}
				bind:value={
					() => assignment.instructions, (instructions) => teaching.revise({ instructions })
				}></textarea>
		</label>
		<label class="field">
			{tr('The coach may say')}
			<select
				class="input"
				bind:value={() => assignment.maxHelp, (maxHelp) => teaching.revise({ maxHelp })}
			>
				{#each HELP_STEPS as step (step)}<option value={step}>
						{trStored(HELP_CHOICES[step])}
					</option>{/each}
			</select>
		</label>
	</section>
	<section class="card stack exercises">
		<h2>{tr('Exercises')}</h2>
		<ExerciseList {teaching} />
		<div class="row">
			<button
				class="button"
				class:primary={assignment.exercises.length === 0}
				onclick={() => (dialog = 'levels')}
			>
				<Plus size={18} />
				{tr('Course levels')}
			</button>
			<button class="button" disabled={full} onclick={() => (dialog = 'practice')}>
				<Plus size={18} />
				{tr('Practice set')}
			</button>
			<button
				class="button"
				disabled={full}
				onclick={() => goto(authorRoute(assignment.id, NEW_EXERCISE))}
			>
				<Plus size={18} />
				{tr('Your own exercise')}
			</button>
		</div>
		{#if full}<p class="muted small">
				{tr('An assignment holds {limit} exercises at most.', { limit: MAX_EXERCISES })}
			</p>{/if}
	</section>
</div>

<div class="row spread footer">
	<div class="row">
		<button class="button quiet danger" onclick={() => (dialog = 'delete')}>{tr('Delete')}</button>
		<button class="button quiet" onclick={copy}>{tr('Copy for another class')}</button>
	</div>
	{#if assignment.exercises.length > 0}
		<div class="row">
			<a class="button" href={previewRoute(assignment.id)}>
				<Eye size={18} />
				{tr('Preview as a student')}
			</a>
			<a class="button primary" href={teachRoute(assignment.id, 'give-out')}>
				{tr('Next: give out')}
			</a>
		</div>
	{/if}
</div>

{#if dialog === 'levels'}
	<LevelPicker {teaching} {onclose} />
{:else if dialog === 'practice'}
	<PracticePicker {teaching} {onclose} />
{:else if dialog === 'delete'}
	<DeleteAssignmentDialog {assignment} {onclose} />
{/if}

<style>
	.columns {
		display: flex;
		flex-wrap: wrap;
		align-items: start;
		gap: var(--space-4);
	}
	.details {
		flex: 1 1 20rem;
	}
	.exercises {
		flex: 2 1 30rem;
	}
	.footer {
		flex-wrap: wrap-reverse;
		margin-top: var(--space-4);
	}
</style>
