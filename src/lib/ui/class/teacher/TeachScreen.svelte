<!-- One assignment, from picking its exercises to reading its report. -->
<script lang="ts">
	import { onMount } from 'svelte';
	import { goto } from '$app/navigation';
	import { titleOf } from '$lib/classroom/assignment.ts';
	import { tr } from '$lib/language/translate.ts';
	import EmptyState from '../../controls/EmptyState.svelte';
	import Tabs from '../../controls/Tabs.svelte';
	import BackLink from '../BackLink.svelte';
	import { CLASS_HOME, teachRoute, type TeacherStep } from '../routes.ts';
	import ExercisesStep from './ExercisesStep.svelte';
	import GiveOutStep from './GiveOutStep.svelte';
	import ResultSteps from './ResultSteps.svelte';
	import { removeTaught } from './taught.ts';
	import type { Teaching } from './teaching.svelte.ts';

	let { teaching, step }: { teaching: Teaching; step: TeacherStep } = $props();
	const { assignment } = $derived(teaching);

	const tabs = [
		{ value: 'exercises', label: tr('Exercises') },
		{ value: 'give-out', label: tr('Give out') },
		{ value: 'collect', label: tr('Collect') },
		{ value: 'report', label: tr('Report') }
	] as const;

	function show(chosen: TeacherStep): void {
		const stay = { replaceState: true, keepFocus: true, noScroll: true };
		void goto(teachRoute(assignment.id, chosen), stay);
	}

	async function removeSample(): Promise<void> {
		if (await removeTaught(assignment)) await goto(CLASS_HOME, { replaceState: true });
	}

	onMount(() => teaching.watch());
</script>

<svelte:head>
	<title>{tr('{title} · Gatewright', { title: titleOf(assignment) })}</title>
</svelte:head>

<div class="page">
	<BackLink href={CLASS_HOME} label={tr('Class')} />
	<div class="row spread">
		<h1 dir="auto">{titleOf(assignment)}</h1>
		{#if teaching.generated}
			<div class="row">
				<span class="pill" data-tone="warn">{tr('Generated: these students are not real')}</span>
				<button class="button no-print" onclick={removeSample}>{tr('Remove sample class')}</button>
			</div>
		{/if}
	</div>
	<Tabs label={tr('Steps')} {tabs} bind:value={() => step, show}>
		{#if step === 'exercises'}
			<ExercisesStep {teaching} />
		{:else if assignment.exercises.length === 0}
			<EmptyState title={tr('No exercises yet')} text={tr('An assignment needs at least one.')}>
				<a class="button primary" href={teachRoute(assignment.id, 'exercises')}>
					{tr('Add exercises')}
				</a>
			</EmptyState>
		{:else if step === 'give-out'}
			<GiveOutStep {assignment} />
		{:else}
			<ResultSteps {teaching} {step} />
		{/if}
	</Tabs>
</div>

<style>
	h1 {
		overflow-wrap: anywhere;
	}
	/* The four steps belong on one line, even on a phone. */
	@media (max-width: 26rem) {
		.page :global([role='tab']) {
			flex: auto;
			padding-inline: var(--space-1);
		}
	}
	@media print {
		:global(html):has(.page) {
			font-size: 10pt;
		}
		.page {
			padding: 0;
		}
	}
</style>
