<!-- One exercise of an assignment: a student's own, or with nothing received a preview that saves nothing. -->
<script lang="ts">
	import { untrack } from 'svelte';
	import { sourceFor, titleOf, type Assignment, type Exercise } from '$lib/classroom/assignment.ts';
	import { messageOf } from '$lib/errors.ts';
	import { tr } from '$lib/language/translate.ts';
	import type { Received } from '$lib/storage/records/classroom.ts';
	import LevelPlayer from '../../learn/LevelPlayer.svelte';
	import DeadEnd from '../../shell/DeadEnd.svelte';
	import NotHere from '../NotHere.svelte';
	import { previewRoute, workRoute } from '../routes.ts';
	import { exerciseKey, openExercise } from './exercise-work.ts';

	let { assignment, id, received }: { assignment: Assignment; id: string; received?: Received } =
		$props();
	const { exercises } = $derived(assignment);
	const index = $derived(exercises.findIndex((exercise) => exercise.id === id));
	const routeTo = $derived(received ? workRoute : previewRoute);

	async function open(exercise: Exercise): Promise<{ key?: string; student: string }> {
		return untrack(() => (received ? openExercise(received, exercise) : { student: 'preview' }));
	}
</script>

{#if index < 0}
	<NotHere what="exercise" />
{:else}
	{@const exercise = exercises[index]}
	{#key id}
		{#await open(exercise) then { key, student }}
			<LevelPlayer
				source={sourceFor(exercise, student)}
				workKey={key}
				attemptKey={received && exerciseKey(received, exercise)}
				maxHelp={exercise.maxHelp ?? assignment.maxHelp}
				eyebrow={tr('{title} · {place} of {count}', {
					title: received ? titleOf(assignment) : tr('Preview'),
					place: index + 1,
					count: exercises.length
				})}
				back={{ href: routeTo(assignment.id), label: tr('Back to the assignment') }}
				next={{ href: routeTo(assignment.id, exercises.at(index + 1)?.id) }}
			/>
		{:catch error}
			<DeadEnd
				title={tr('This level did not open')}
				text={messageOf(error)}
				onretry={() => location.reload()}
			/>
		{/await}
	{/key}
{/if}
