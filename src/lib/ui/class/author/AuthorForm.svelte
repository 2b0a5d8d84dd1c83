<script lang="ts">
	import Check from '@lucide/svelte/icons/check';
	import { onMount } from 'svelte';
	import { goto } from '$app/navigation';
	import { MAX_INSTRUCTIONS_LENGTH, MAX_TITLE_LENGTH } from '$lib/classroom/assignment.ts';
	import { titleOf, type Assignment } from '$lib/classroom/assignment.ts';
	import { DEFAULT_TITLES } from '$lib/classroom/authoring/draft.ts';
	import { tr, trStored } from '$lib/language/translate.ts';
	import { profiles } from '$lib/storage/profiles.svelte.ts';
	import { toast } from '../../controls/messages.svelte.ts';
	import { PROSE_FIELD } from '../../controls/text-fields.ts';
	import BackLink from '../BackLink.svelte';
	import { authorRoute, NEW_EXERCISE, teachRoute } from '../routes.ts';
	import type { Authoring } from './authoring.svelte.ts';
	import RulesCard from './RulesCard.svelte';
	import SolutionCard from './SolutionCard.svelte';
	import TargetCard from './TargetCard.svelte';

	let { authoring, assignment }: { authoring: Authoring; assignment: Assignment } = $props();
	const { draft, review, existing } = $derived(authoring);
	const back = $derived(teachRoute(assignment.id, 'exercises'));
	const NEEDS = {
		target: tr('It needs a valid target before it can be shared.'),
		rules: tr('It needs valid rules before it can be shared.'),
		solution: tr('It needs a solution before it can be shared.')
	};

	async function finish(): Promise<void> {
		if (await authoring.finish()) await goto(back);
	}

	async function discard(): Promise<void> {
		const [discarded, profile] = [authoring, profiles.current.id];
		const form = authorRoute(assignment.id, existing?.id ?? NEW_EXERCISE);
		await discarded.discard();
		toast(existing ? tr('Discarded the changes.') : tr('Discarded the exercise.'), {
			label: tr('Undo'),
			run: async () => {
				await discarded.keep();
				if (profiles.current.id === profile) await goto(form);
			}
		});
		await goto(back);
	}

	onMount(() => authoring.start());
</script>

<div class="page">
	<BackLink href={back} label={titleOf(assignment)} />
	<h1>{tr('Your own exercise')}</h1>
	<div class="card words">
		<label class="field">
			{tr('Title')}
			<input
				{...PROSE_FIELD}
				class="input"
				maxlength={MAX_TITLE_LENGTH}
				placeholder={trStored(DEFAULT_TITLES[draft.kind])}
				bind:value={() => draft.title, (title) => authoring.reword({ title })}
			/>
		</label>
		<label class="field">
			{tr('Instructions (optional)')}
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
				{NEEDS[review.problem.field]}
			{:else if review}
				<Check size={18} /> {tr('It can be solved within its rules.')}
			{/if}
		</p>
		<div class="row">
			<button class="button quiet" onclick={discard}>
				{existing ? tr('Discard changes') : tr('Discard')}
			</button>
			<button class="button primary" disabled={!review?.exercise} onclick={finish}>
				{existing ? tr('Save exercise') : tr('Add to assignment')}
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
