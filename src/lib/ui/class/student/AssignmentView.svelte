<!-- An assignment as a student sees it, which is also what its teacher previews. -->
<script lang="ts">
	import type { Snippet } from 'svelte';
	import { numberedTitle, titleOf, type Assignment } from '$lib/classroom/assignment.ts';
	import { isSameRevision } from '$lib/classroom/revision.ts';
	import { tr } from '$lib/language/translate.ts';
	import LinkRow from '../LinkRow.svelte';
	import StatusPill from '../report/StatusPill.svelte';
	import type { ExerciseWork } from './exercise-work.ts';

	interface Props {
		assignment: Assignment;
		work?: readonly ExerciseWork[];
		routeTo: (assignment: string, exercise: string) => string;
		/** Left out in a preview. */
		handIn?: string;
		/** A line under the title. */
		children: Snippet;
	}
	let { assignment, work = [], routeTo, handIn, children }: Props = $props();
	const { id, instructions, exercises } = $derived(assignment);
	const unsolved = $derived(exercises.filter((_, index) => !work[index]?.solved));
	const solved = $derived(exercises.length - unsolved.length);
	const isStarted = (one?: ExerciseWork): boolean => Boolean(one?.counting ?? one?.progress);
</script>

<svelte:head>
	<title>{tr('{title} · Gatewright', { title: titleOf(assignment) })}</title>
</svelte:head>

<div>
	<h1 dir="auto">{titleOf(assignment)}</h1>
	{@render children()}
</div>
{#if instructions.trim()}<p class="card instructions" dir="auto">{instructions.trim()}</p>{/if}
<div class="row spread">
	<h2>{tr('{solved} of {total} solved', { solved, total: exercises.length })}</h2>
	<div class="row">
		{#if unsolved.length > 0}
			<a class="button primary" href={routeTo(id, unsolved[0].id)}>
				{work.some(isStarted) ? tr('Continue') : tr('Start')}
			</a>
		{/if}
		{#if handIn}
			<a class="button" class:primary={unsolved.length === 0} href={handIn}>{tr('Hand in')}</a>
		{/if}
	</div>
</div>
<div class="stack">
	{#each exercises as exercise, index (exercise.id)}
		<LinkRow href={routeTo(id, exercise.id)} title={numberedTitle(exercise, index)}>
			{#if work[index]?.solved}
				<StatusPill status="solved" />
			{:else if work[index]?.counting && !isSameRevision(work[index].counting, exercise)}
				<span class="pill" data-tone="warn">{tr('Changed: look again')}</span>
			{:else if isStarted(work[index])}
				<span class="pill">{tr('Started')}</span>
			{/if}
		</LinkRow>
	{/each}
</div>

<style>
	h1,
	.instructions {
		overflow-wrap: anywhere;
	}
	.instructions {
		white-space: pre-line;
	}
	.stack {
		--gap: var(--space-2);
	}
</style>
