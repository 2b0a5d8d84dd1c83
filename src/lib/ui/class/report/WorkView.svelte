<!-- All that a hand-in holds about one exercise. Student and teacher see the same. -->
<script lang="ts">
	import type { Exercise } from '$lib/classroom/assignment.ts';
	import { describeHelp, describeRevision } from '$lib/classroom/report/describe.ts';
	import type { Result } from '$lib/classroom/report/students.ts';
	import { counted, isConfirmed, MILLISECONDS_PER_MINUTE } from '$lib/course/attempts/attempt.ts';
	import type { Attempt, AttemptOutcome } from '$lib/course/attempts/attempt.ts';
	import { MISTAKES } from '$lib/course/coach/mistakes.ts';
	import { isCircuit } from '$lib/course/model/answer.ts';
	import { tr, trn, trStored } from '$lib/language/translate.ts';
	import { formatState } from '$lib/math/notation.ts';
	import { settings } from '$lib/storage/settings.svelte.ts';
	import Phrase from '../../controls/Phrase.svelte';
	import CircuitView from '../../editor/CircuitView.svelte';
	import { dateAndTime } from '../date-and-time.ts';

	let { result, exercise }: { result: Result; exercise: Exercise } = $props();
	const { mark, work } = $derived(result);
	const answer = $derived(mark.status === 'unmarked' ? undefined : work?.answer);
	const revision = $derived(describeRevision(work, exercise));
	const confirmed = $derived(counted(work?.attempts ?? []));
	const unconfirmed = $derived(work?.attempts.filter((attempt) => !isConfirmed(attempt)) ?? []);

	function titleOf(outcome: AttemptOutcome): string {
		if (outcome === 'solved') return tr('Solved');
		return outcome === 'other' ? tr('Not solved') : trStored(MISTAKES[outcome].title);
	}
</script>

{#snippet list(attempts: readonly Attempt[])}
	<ol class="small">
		{#each attempts as [minute, outcome], index (index)}
			<li>
				{titleOf(outcome)}
				<span class="muted">· {dateAndTime(minute * MILLISECONDS_PER_MINUTE)}</span>
			</li>
		{/each}
	</ol>
{/snippet}

<div class="stack">
	{#if answer && isCircuit(answer)}
		<CircuitView document={answer} />
	{:else if answer}
		{@const kets = answer.outputs.map((state) => formatState(state, settings.bitOrder))}
		<p>
			<Phrase text={tr('Predicted: {states}')}>
				{#snippet states()}<span dir="ltr">{kets.join('; ')}</span>{/snippet}
			</Phrase>
		</p>
	{/if}
	{#if revision}<p class="small">{revision}</p>{/if}
	<p class="small">
		{describeHelp(work) ? tr('Help: {help}', { help: describeHelp(work) }) : tr('Help: none')}
	</p>
	{#if confirmed.length > 0}
		<details>
			<summary>{trn(confirmed.length, '{n} attempt', '{n} attempts')}</summary>
			{@render list(confirmed)}
		</details>
	{/if}
	{#if unconfirmed.length > 0}
		<details>
			<summary>
				{trn(unconfirmed.length, '{n} unconfirmed record', '{n} unconfirmed records')}
			</summary>
			<p class="muted small">
				{tr(
					'An earlier version of the app also recorded pauses and unfinished circuits. These may not be mistakes, and are not counted.'
				)}
			</p>
			{@render list(unconfirmed)}
		</details>
	{/if}
</div>

<style>
	.stack {
		--gap: 0;
	}
</style>
