<script lang="ts">
	import { untrack } from 'svelte';
	import type { Standing, StudentRow } from '$lib/classroom/report/students.ts';
	import { tr, trn } from '$lib/language/translate.ts';
	import Phrase from '../../controls/Phrase.svelte';
	import ProgressBar from '../../controls/ProgressBar.svelte';
	import { Inbox } from '../receive/inbox.svelte.ts';
	import ReceivePanel from '../receive/ReceivePanel.svelte';
	import ClassListDialog from '../roster/ClassListDialog.svelte';
	import NamesToConfirm from '../roster/NamesToConfirm.svelte';
	import { teachRoute } from '../routes.ts';
	import type { Collection } from './collection.svelte.ts';
	import type { Teaching } from './teaching.svelte.ts';

	interface Props {
		teaching: Teaching;
		collection: Collection;
		rows: readonly StudentRow[];
	}
	let { teaching, collection, rows }: Props = $props();
	const { id } = untrack(() => teaching.assignment);
	const inbox = new Inbox(() => void collection.refresh(), id);
	let editingList = $state(false);

	const hasList = $derived(teaching.roster.people.length > 0);
	const having = (standing: Standing): StudentRow[] =>
		rows.filter((row) => row.standing === standing);
	const count = $derived(having('known').length);
</script>

{#snippet names(title: string, students: readonly StudentRow[], tone?: string)}
	{#if students.length > 0}
		<h3>{title} ({students.length})</h3>
		<ul class="row" aria-label={title}>
			{#each students as { name } (name)}<li class="pill" data-tone={tone}>
					<bdi>{name}</bdi>
				</li>{/each}
		</ul>
	{/if}
{/snippet}

<div class="columns">
	<section class="card stack">
		<h2>{tr('Take in hand-ins')}</h2>
		<p class="muted">
			<Phrase text={tr('Each student taps {button} and shows you their code.')}>
				{#snippet button()}<strong>{tr('Hand in')}</strong>{/snippet}
			</Phrase>
		</p>
		<ReceivePanel {inbox} many />
	</section>
	<section class="card stack">
		<h2>
			{hasList
				? tr('{count} of {total} handed in', { count, total: teaching.roster.people.length })
				: trn(count, '{n} handed in', '{n} handed in')}
		</h2>
		<div class="row">
			{#if rows.some(({ handIn }) => handIn)}
				<a class="button primary" href={teachRoute(id, 'report')}>{tr('See the report')}</a>
			{/if}
			<button class="button" onclick={() => (editingList = true)}>
				{hasList ? tr('Edit the class list') : tr('Add a class list')}
			</button>
		</div>
		{#if collection.progress !== undefined}
			<ProgressBar label={tr('Marking hand-ins')} fraction={collection.progress} />
		{/if}
		{#if !hasList}<p class="muted">{tr('With a class list, this shows who is missing.')}</p>{/if}
		{@render names(tr('Missing'), having('missing'))}
		{@render names(tr('May have handed in'), having('in-question'), 'warn')}
		{@render names(tr('Not on the class list'), having('unlisted'), 'warn')}
		{@render names(tr('Handed in'), having('known'), 'good')}
	</section>
</div>

<NamesToConfirm {teaching} {rows} />

{#if editingList}<ClassListDialog {teaching} onclose={() => (editingList = false)} />{/if}

<style>
	.columns {
		display: grid;
		grid-template-columns: repeat(auto-fit, minmax(min(21rem, 100%), 1fr));
		align-items: start;
		gap: var(--space-4);
	}
	ul {
		--gap: var(--space-1);
		padding: 0;
	}
	li {
		overflow-wrap: anywhere;
		white-space: normal;
	}
</style>
