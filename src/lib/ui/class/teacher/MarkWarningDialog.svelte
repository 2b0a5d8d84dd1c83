<script lang="ts">
	import { exerciseTitle } from '$lib/classroom/assignment.ts';
	import type { MarkChange } from '$lib/classroom/report/mark-changes.ts';
	import { tr, trn } from '$lib/language/translate.ts';
	import Dialog from '../../controls/Dialog.svelte';
	import StatusPill from '../report/StatusPill.svelte';

	interface Props {
		changes: readonly MarkChange[];
		onanswer: (agreed: boolean) => void;
	}
	let { changes, onanswer }: Props = $props();
	const exercises = $derived([...new Set(changes.map(({ exercise }) => exercise))]);
</script>

<Dialog
	title={trn(changes.length, 'This changes {n} mark', 'This changes {n} marks')}
	onclose={() => onanswer(false)}
>
	<p>
		{tr(
			'Every answer is marked again under the new revision. The answers are kept, so changing the exercise back brings these marks back.'
		)}
	</p>
	{#each exercises as exercise (exercise.id)}
		<table>
			<caption dir="auto">{exerciseTitle(exercise)}</caption>
			<thead class="muted small">
				<tr>
					<th scope="col">{tr('Student')}</th>
					<th scope="col">{tr('Now')}</th>
					<th scope="col">{tr('After saving')}</th>
				</tr>
			</thead>
			<tbody>
				{#each changes.filter((change) => change.exercise === exercise) as change (change.student)}
					<tr>
						<th scope="row"><bdi>{change.student}</bdi></th>
						<td><StatusPill status={change.from} /></td>
						<td><StatusPill status={change.to} /></td>
					</tr>
				{/each}
			</tbody>
		</table>
	{/each}
	{#snippet actions()}
		<button class="button" onclick={() => onanswer(false)}>{tr('Cancel')}</button>
		<button class="button primary" onclick={() => onanswer(true)}>
			{tr('Save and mark again')}
		</button>
	{/snippet}
</Dialog>

<style>
	table {
		width: 100%;
		border-collapse: collapse;
	}
	caption {
		font-weight: 600;
	}
	caption,
	th {
		overflow-wrap: anywhere;
		text-align: start;
	}
	th,
	td {
		padding-block: var(--space-1);
		padding-inline: 0 var(--space-2);
		border-block-end: 1px solid var(--line);
		font-weight: 500;
	}
</style>
