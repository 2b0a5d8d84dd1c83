<!-- Collecting and the report, which share the marked hand-ins. -->
<script lang="ts">
	import { studentRows } from '$lib/classroom/report/students.ts';
	import { tr } from '$lib/language/translate.ts';
	import ProgressBar from '../../controls/ProgressBar.svelte';
	import Report from '../report/Report.svelte';
	import { Collection } from './collection.svelte.ts';
	import CollectStep from './CollectStep.svelte';
	import type { Teaching } from './teaching.svelte.ts';

	let { teaching, step }: { teaching: Teaching; step: 'collect' | 'report' } = $props();

	// Saving a class list must not start the marking again.
	const assignment = $derived(teaching.assignment);
	const collection = $derived(new Collection(assignment));
	const rows = $derived(
		collection.marked && studentRows(assignment, collection.marked, teaching.roster)
	);
	const isBehind = $derived(
		collection.marked?.some(({ handIn }) => (handIn.revisedAt ?? 0) > assignment.revisedAt)
	);
	$effect(() => collection.watch());
</script>

<div class="stack">
	{#if collection.problem}
		<div class="notice row spread" data-tone="bad" role="alert">
			<p>{tr('Some hand-ins are saved but not marked.')} {collection.problem}</p>
			<button class="button" onclick={() => collection.refresh()}>{tr('Try again')}</button>
		</div>
	{/if}
	{#if isBehind}
		<p class="notice" data-tone="warn">
			{tr(
				'Some students have a later copy of this assignment than this device, so their marks may be wrong. Open that copy in Class, then choose “More” and “I am the teacher: collect here”.'
			)}
		</p>
	{/if}
	{#if step === 'collect'}
		<CollectStep {teaching} {collection} rows={rows ?? []} />
	{:else}
		{#if collection.progress !== undefined}
			<ProgressBar label={tr('Marking hand-ins')} fraction={collection.progress} />
		{/if}
		{#if rows}
			<Report {teaching} {rows} onremove={(sender) => collection.remove(sender)} />
		{:else}
			<p class="muted">{tr('Marking the circuits…')}</p>
		{/if}
	{/if}
</div>
