<!-- A student's assignments, and the ways to get another. -->
<script lang="ts">
	import { onMount } from 'svelte';
	import { SvelteMap } from 'svelte/reactivity';
	import { goto } from '$app/navigation';
	import { titleOf, type Assignment } from '$lib/classroom/assignment.ts';
	import { tr, trn } from '$lib/language/translate.ts';
	import { receivedRecords, type Received } from '$lib/storage/records/classroom.ts';
	import LinkRow from '../LinkRow.svelte';
	import { Inbox } from '../receive/inbox.svelte.ts';
	import ReceivePanel from '../receive/ReceivePanel.svelte';
	import { workRoute } from '../routes.ts';
	import { readAssignmentWork } from './exercise-work.ts';
	import { assignmentsOfOthers } from './received.ts';

	let received: Received[] = $state.raw([]);
	let others: Assignment[] = $state.raw([]);
	const mine = $derived(received.filter((one) => !one.hidden));
	const hidden = $derived(received.filter((one) => one.hidden));
	const solvedCounts = new SvelteMap<string, number>();
	let latestLoad = 0;

	async function load(): Promise<void> {
		const thisLoad = ++latestLoad;
		const records = await receivedRecords.list();
		received = records.map(({ data }) => data).sort((a, b) => b.receivedAt - a.receivedAt);
		const known = records.map(({ id }) => id);
		others = (await assignmentsOfOthers()).filter(({ id }) => !known.includes(id));
		// One at a time, so that the worker is soon free for the assignment that is tapped.
		for (const one of mine) {
			if (thisLoad !== latestLoad) return;
			const work = await readAssignmentWork(one).catch(() => []);
			solvedCounts.set(one.assignment.id, work.filter(({ solved }) => solved).length);
		}
	}

	function detailOf({ id, exercises }: Assignment): string {
		const size = trn(exercises.length, '{n} exercise', '{n} exercises');
		const solved = solvedCounts.get(id);
		return solved ? `${size} · ${trn(solved, '{n} solved', '{n} solved')}` : size;
	}

	const inbox = new Inbox(([first, ...rest]) => {
		void (first.route && rest.length === 0 ? goto(first.route) : load());
	});

	onMount(() => {
		void load();
		const stop = receivedRecords.watchList(load);
		return () => {
			stop();
			latestLoad++;
		};
	});
</script>

{#snippet row(assignment: Assignment)}
	<LinkRow
		href={workRoute(assignment.id)}
		title={titleOf(assignment)}
		detail={detailOf(assignment)}
	/>
{/snippet}

<section class="card stack">
	<h2>{tr('For students')}</h2>
	{#each mine as { assignment } (assignment.id)}
		{@render row(assignment)}
	{:else}
		<p class="muted">{tr('Has your teacher set some work? Open it here to start.')}</p>
	{/each}
	{#if mine.length > 0}<h3>{tr('Get another assignment')}</h3>{/if}
	<ReceivePanel {inbox} />
	{#if others.length > 0}
		<h3>{tr('Others on this device were given')}</h3>
		{#each others as assignment (assignment.id)}{@render row(assignment)}{/each}
	{/if}
	{#if hidden.length > 0}
		<details>
			<summary>{tr('Removed from my list')}</summary>
			<div class="stack">
				{#each hidden as { assignment } (assignment.id)}{@render row(assignment)}{/each}
			</div>
		</details>
	{/if}
</section>
