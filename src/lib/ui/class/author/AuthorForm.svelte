<script lang="ts">
	import Check from '@lucide/svelte/icons/check';
	import { onMount } from 'svelte';
	import { goto } from '$app/navigation';
	import { MAX_INSTRUCTIONS_LENGTH, MAX_TITLE_LENGTH } from '$lib/classroom/assignment.ts';
	import { titleOf, type Assignment } from '$lib/classroom/assignment.ts';
	import { DEFAULT_TITLES } from '$lib/classroom/authoring/draft.ts';
	import { PROSE_FIELD } from '../../controls/text-fields.ts';
	import BackLink from '../BackLink.svelte';
	import { teachRoute } from '../routes.ts';
	import type { Authoring } from './authoring.svelte.ts';
	import RulesCard from './RulesCard.svelte';
	import SolutionCard from './SolutionCard.svelte';
	import TargetCard from './TargetCard.svelte';

	let { authoring, assignment }: { authoring: Authoring; assignment: Assignment } = $props();
	const { draft, review, existing } = $derived(authoring);
	const back = $derived(teachRoute(assignment.id, 'exercises'));
	const NEEDS = { target: 'a valid target', rules: 'valid rules', solution: 'a solution' };

	async function finish(): Promise<void> {
		if (await authoring.finish()) await goto(back);
	}

	async function discard(): Promise<void> {
		await authoring.discard();
		await goto(back);
	}

	onMount(() => authoring.start());
</script>

<div class="page">
	<BackLink href={back} label={titleOf(assignment)} />
	<h1>Your own exercise</h1>
	<div class="card words">
		<label class="field">
			Title
			<input
				{...PROSE_FIELD}
				class="input"
				maxlength={MAX_TITLE_LENGTH}
				placeholder={DEFAULT_TITLES[draft.kind]}
				bind:value={() => draft.title, (title) => authoring.reword({ title })}
			/>
		</label>
		<label class="field">
			Instructions (optional)
			<textarea
				{...PROSE_FIELD}
				class="input"
				rows="2"
				maxlength={MAX_INSTRUCTIONS_LENGTH}
				bind:value={() => draft.instructions, (instructions) => authoring.reword({ instructions })}
			></textarea>
		</label>
	</div>
	<TargetCard {authoring} />
	<RulesCard {authoring} />
	<SolutionCard {authoring} />
	<div class="card row spread finish">
		<p class="row small" aria-live="polite">
			{#if review?.problem}
				It needs {NEEDS[review.problem.field]} before it can be shared.
			{:else if review}
				<Check size={18} /> It can be solved within its rules.
			{/if}
		</p>
		<div class="row">
			<button class="button quiet" onclick={discard}>
				{existing ? 'Discard changes' : 'Discard'}
			</button>
			<button class="button primary" disabled={!review?.exercise} onclick={finish}>
				{existing ? 'Save exercise' : 'Add to assignment'}
			</button>
		</div>
	</div>
</div>

<style>
	.words {
		display: grid;
		grid-template-columns: repeat(auto-fit, minmax(min(18rem, 100%), 1fr));
		gap: var(--space-3) var(--space-4);
	}
	.finish {
		padding-block: var(--space-2);
	}
</style>
