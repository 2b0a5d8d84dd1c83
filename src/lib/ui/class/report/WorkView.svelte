<!-- All that a hand-in holds about one exercise. Student and teacher see the same. -->
<script lang="ts">
	import { countOf } from '$lib/circuit/drawing/describe.ts';
	import { describeHelp } from '$lib/classroom/report/describe.ts';
	import type { Result } from '$lib/classroom/report/students.ts';
	import { MILLISECONDS_PER_MINUTE, type AttemptOutcome } from '$lib/course/attempts/attempt.ts';
	import { MISTAKES } from '$lib/course/coach/mistakes.ts';
	import { formatState } from '$lib/math/notation.ts';
	import { settings } from '$lib/storage/settings.svelte.ts';
	import CircuitView from '../../editor/CircuitView.svelte';
	import { dateAndTime } from '../date-and-time.ts';

	let { result }: { result: Result } = $props();
	const { mark, work } = $derived(result);
	const answer = $derived(mark.status === 'unmarked' ? undefined : work?.answer);

	function titleOf(outcome: AttemptOutcome): string {
		if (outcome === 'solved') return 'Solved';
		return outcome === 'other' ? 'Not solved' : MISTAKES[outcome].title;
	}
</script>

<div class="stack">
	{#if answer && 'placements' in answer}
		<CircuitView document={answer} />
	{:else if answer}
		<p>
			Predicted: {answer.outputs.map((state) => formatState(state, settings.bitOrder)).join('; ')}
		</p>
	{/if}
	<p class="small">Help: {describeHelp(work) || 'none'}</p>
	{#if work?.attempts.length}
		<details>
			<summary>{countOf(work.attempts.length, 'attempt')}</summary>
			<ol class="small">
				{#each work.attempts as [minute, outcome], index (index)}
					<li>
						{titleOf(outcome)}
						<span class="muted">· {dateAndTime(minute * MILLISECONDS_PER_MINUTE)}</span>
					</li>
				{/each}
			</ol>
		</details>
	{/if}
</div>

<style>
	.stack {
		--gap: 0;
	}
</style>
