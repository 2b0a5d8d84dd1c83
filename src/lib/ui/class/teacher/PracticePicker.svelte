<script lang="ts">
	import { MAX_EXERCISES, type Exercise } from '$lib/classroom/assignment.ts';
	import {
		DIFFICULTIES,
		DIFFICULTY_TITLES,
		PRACTICE_TOPICS,
		TOPIC_NAMES
	} from '$lib/course/practice/topics.ts';
	import type { Difficulty, PracticeTopic } from '$lib/course/practice/topics.ts';
	import { tr, trn, trStored } from '$lib/language/translate.ts';
	import { range } from '$lib/math/bits.ts';
	import { freshSeed } from '$lib/math/random.ts';
	import { newId } from '$lib/storage/ids.ts';
	import Dialog from '../../controls/Dialog.svelte';
	import Segmented from '../../controls/Segmented.svelte';
	import type { Teaching } from './teaching.svelte.ts';

	let { teaching, onclose }: { teaching: Teaching; onclose: () => void } = $props();
	let topic: PracticeTopic = $state('gate');
	let difficulty: Difficulty = $state('easy');
	let wanted = $state(3);
	let perStudent = $state(true);
	const count = $derived(Math.min(wanted, MAX_EXERCISES - teaching.assignment.exercises.length));

	const LEVELS = DIFFICULTIES.map((value) => ({
		value,
		label: trStored(DIFFICULTY_TITLES[value])
	}));
	const COUNTS = [1, 2, 3, 5, 10].map((value) => ({ value, label: String(value) }));

	function add(): void {
		const added = range(count).map((): Exercise => ({
			id: newId(),
			title: '',
			source: { kind: 'practice', topic, difficulty, seed: freshSeed() },
			perStudent
		}));
		teaching.addExercises(added);
		onclose();
	}
</script>

<Dialog title={tr('Practice set')} {onclose}>
	<fieldset>
		<legend class="visually-hidden">{tr('Topic')}</legend>
		{#each TOPIC_NAMES as name (name)}
			<label class="check">
				<input type="radio" name="topic" value={name} bind:group={topic} />
				<span>
					{trStored(PRACTICE_TOPICS[name].title)}
					<span class="muted small">{trStored(PRACTICE_TOPICS[name].summary)}</span>
				</span>
			</label>
		{/each}
	</fieldset>
	<div class="field">
		{tr('Difficulty')}
		<Segmented label={tr('Difficulty')} options={LEVELS} bind:value={difficulty} />
	</div>
	<div class="field">
		{tr('How many')}
		<Segmented label={tr('How many')} options={COUNTS} bind:value={wanted} />
	</div>
	<label class="check">
		<input type="checkbox" bind:checked={perStudent} />
		{tr('Different for each student')}
	</label>
	{#snippet actions()}
		<button class="button" onclick={onclose}>{tr('Cancel')}</button>
		<button class="button primary" onclick={add}>
			{trn(count, 'Add {n} exercise', 'Add {n} exercises')}
		</button>
	{/snippet}
</Dialog>

<style>
	.small {
		display: block;
		margin-bottom: var(--space-1);
	}
</style>
