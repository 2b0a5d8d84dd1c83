<!-- One student's answer to one exercise, with a way along the class. -->
<script lang="ts">
	import { exerciseTitle, sourceFor, type Exercise } from '$lib/classroom/assignment.ts';
	import { describeFault } from '$lib/classroom/report/describe.ts';
	import type { StudentRow } from '$lib/classroom/report/students.ts';
	import { messageOf } from '$lib/errors.ts';
	import { tr } from '$lib/language/translate.ts';
	import { settings } from '$lib/storage/settings.svelte.ts';
	import Dialog from '../../controls/Dialog.svelte';
	import { announce } from '../../controls/messages.svelte.ts';
	import ComparisonTable from '../../displays/ComparisonTable.svelte';
	import { classEngine } from '../engine.ts';
	import StatusPill from './StatusPill.svelte';
	import WorkView from './WorkView.svelte';

	interface Props {
		exercises: readonly Exercise[];
		handedIn: readonly StudentRow[];
		row: StudentRow;
		exercise: number;
		onclose: () => void;
	}
	let { exercises, handedIn, row = $bindable(), exercise, onclose }: Props = $props();
	const result = $derived(row.results[exercise]);
	const { mark, work } = $derived(result);

	const table = $derived.by(() => {
		if (mark.status !== 'wrong' || !work?.answer) return;
		const source = sourceFor(exercises[exercise], result.drawnFor);
		return classEngine.latest('tableOf', source, work.answer, settings.bitOrder);
	});

	function move(step: number): void {
		const place = handedIn.findIndex(({ name }) => name === row.name);
		const next = handedIn[(place + step + handedIn.length) % handedIn.length];
		row = next;
		announce(next.name);
	}
</script>

<Dialog wide title="{row.name}: {exerciseTitle(exercises[exercise])}" {onclose}>
	<div class="row spread">
		<p class="row"><StatusPill status={mark.status} /> <strong>{describeFault(mark)}</strong></p>
		{#if handedIn.length > 1}
			<div class="row">
				<button class="button" onclick={() => move(-1)}>{tr('Previous')}</button>
				<button class="button" onclick={() => move(1)}>{tr('Next student')}</button>
			</div>
		{/if}
	</div>
	{#if mark.status !== 'solved' && !exercises[exercise].revision && !work?.revision && work?.attempts.some(([, outcome]) => outcome === 'solved')}
		<p class="notice" data-tone="warn">
			{tr(
				'The attempt record says “solved”, but the answer that was handed in does not solve this.'
			)}
		</p>
	{/if}
	{#if work}<WorkView {result} exercise={exercises[exercise]} />{/if}
	{#await table then found}
		{#if found}<ComparisonTable {...found} subject={tr('Their answer')} />{/if}
	{:catch error}
		<p class="muted">{tr('The truth table could not be worked out.')} {messageOf(error)}</p>
	{/await}
</Dialog>
