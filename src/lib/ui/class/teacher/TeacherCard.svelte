<!-- The assignments that this profile sets, and the ways to start one. -->
<script lang="ts">
	import Plus from '@lucide/svelte/icons/plus';
	import Users from '@lucide/svelte/icons/users';
	import { onMount } from 'svelte';
	import { goto } from '$app/navigation';
	import { titleOf } from '$lib/classroom/assignment.ts';
	import { messageOf } from '$lib/errors.ts';
	import { tr, trn } from '$lib/language/translate.ts';
	import { collectedRecords, taughtRecords } from '$lib/storage/records/classroom.ts';
	import BinLink from '../../bin/BinLink.svelte';
	import ProgressBar from '../../controls/ProgressBar.svelte';
	import LinkRow from '../LinkRow.svelte';
	import { teachRoute } from '../routes.ts';
	import {
		addSampleClass,
		blankAssignment,
		listTaught,
		teach,
		type ListedAssignment
	} from './taught.ts';

	let all: ListedAssignment[] = $state.raw([]);
	let generating = $state(false);
	let problem = $state('');

	async function load(): Promise<void> {
		all = await listTaught();
	}

	async function start(): Promise<void> {
		const assignment = blankAssignment();
		await teach(assignment);
		await goto(teachRoute(assignment.id, 'exercises'));
	}

	async function trySample(): Promise<void> {
		generating = true;
		try {
			await goto(teachRoute(await addSampleClass(), 'report'));
		} catch (error) {
			problem = tr('The sample class could not be made. {reason}', { reason: messageOf(error) });
		}
		generating = false;
	}

	onMount(() => {
		void load();
		const stops = [taughtRecords.watchList(load), collectedRecords.watchList(load)];
		return () => stops.forEach((stop) => stop());
	});
</script>

<section class="card stack">
	<h2>{tr('For teachers')}</h2>
	{#if all.length === 0}
		<p class="muted">
			{tr('Set work, take it back in, and see which mistake half the class made.')}
		</p>
	{/if}
	<div class="row">
		<button class="button primary" onclick={start}>
			<Plus size={18} />
			{tr('New assignment')}
		</button>
		<button class="button" disabled={generating} onclick={trySample}>
			<Users size={18} />
			{tr('Try a sample class')}
		</button>
		<BinLink />
	</div>
	{#if generating}<ProgressBar label={tr('Making the sample class')} />{/if}
	{#if problem}<p class="notice" data-tone="bad" role="alert">{problem}</p>{/if}
	{#each all as { assignment, generated, handIns } (assignment.id)}
		<LinkRow
			href={teachRoute(assignment.id, handIns > 0 ? 'report' : 'exercises')}
			title={titleOf(assignment)}
			detail="{trn(assignment.exercises.length, '{n} exercise', '{n} exercises')} · {trn(
				handIns,
				'{n} hand-in',
				'{n} hand-ins'
			)}"
		>
			{#if generated}<span class="pill" data-tone="warn">{tr('Generated')}</span>{/if}
		</LinkRow>
	{:else}
		<p class="muted small">
			{tr(
				'The sample class shows a full report, with 30 generated students. You can remove it again.'
			)}
		</p>
	{/each}
</section>
