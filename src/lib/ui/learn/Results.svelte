<!-- The verdict, and under it the truth table, the matrices or the form for a prediction. -->
<script lang="ts">
	import type { Snippet } from 'svelte';
	import { MediaQuery } from 'svelte/reactivity';
	import { msg, tr, trStored } from '$lib/language/translate.ts';
	import Segmented from '../controls/Segmented.svelte';
	import ComparisonTable from '../displays/ComparisonTable.svelte';
	import GlobalPhaseNote from '../displays/GlobalPhaseNote.svelte';
	import HistoryButtons from '../editor/HistoryButtons.svelte';
	import Dock from './Dock.svelte';
	import type { LevelSession } from './level-session.svelte.ts';
	import { anglesInWords } from './verdict-words.ts';
	import VerdictLine from './VerdictLine.svelte';

	interface Props {
		session: LevelSession;
		/** Given when the page is stacked: what stays in view along with the verdict. */
		docked?: Snippet;
	}
	let { session, docked }: Props = $props();

	const MODE_LABELS = {
		amplitudes: msg('Truth table'),
		chances: msg('Chances'),
		matrix: msg('Matrix')
	};
	const { view } = $derived(session);
	const verdict = $derived(session.graded?.verdict);
	const amplitudeRows = $derived(verdict?.rows.filter((row) => row.kind === 'amplitudes') ?? []);
	const isPrediction = $derived(view.answerForm === 'prediction');
	const modes = $derived(
		view.table.modes.map((value) => ({ value, label: trStored(MODE_LABELS[value]) }))
	);
	let mode = $derived(view.table.modes[0]);
	// Zoomed in, or on a phone held sideways, the takeaway would cover the circuit.
	const tall = new MediaQuery('(min-height: 34rem)');
</script>

{#snippet modeSwitch()}
	{#if modes.length > 1 && !isPrediction}
		<Segmented label={tr('Show')} options={modes} bind:value={mode} />
	{/if}
{/snippet}

{#snippet verdictLine()}
	{#if session.failure}
		<div class="row" role="alert">
			<p class="field-error">{session.failure}</p>
			<button class="button" onclick={() => session.check()}>{tr('Try again')}</button>
		</div>
	{:else if verdict}
		<VerdictLine {verdict} />
	{/if}
{/snippet}

{#if docked}
	{#if !tall.current}{@render docked()}{/if}
	<Dock>
		<div class="bar">
			{@render verdictLine()}
			{#if !isPrediction}<HistoryButtons editor={session.editor} />{/if}
		</div>
		{#if tall.current}{@render docked()}{/if}
	</Dock>
{/if}

<section class="card results" aria-label={tr('Results')}>
	<div class="row spread">
		{#if !docked}{@render verdictLine()}{/if}
		{@render modeSwitch()}
	</div>
	{#if verdict}
		{#each verdict.brokenRules as { message }, index (index)}
			<p class="notice" data-tone="warn">{message}</p>
		{/each}
		{#if isPrediction}
			{#await import('../lesson/PredictionForm.svelte') then { default: PredictionForm }}
				<PredictionForm
					rows={amplitudeRows}
					prediction={session.prediction}
					onchange={(prediction) => session.predict(prediction)}
				/>
			{/await}
		{:else if mode === 'matrix'}
			{#await import('./MatrixPair.svelte') then { default: MatrixPair }}
				<MatrixPair rows={amplitudeRows} />
			{/await}
		{:else}
			<ComparisonTable
				rows={verdict.rows}
				numQubits={view.numQubits}
				chances={mode === 'chances'}
				followed={session.followed}
				onfollow={(row) => session.follow(row)}
			/>
		{/if}
		{#if verdict.angles}<p class="small muted">{anglesInWords(verdict)}</p>{/if}
		{#if verdict.matchRate > 0}<GlobalPhaseNote phase={verdict.globalPhase} />{/if}
	{/if}
</section>

<style>
	.results {
		padding: var(--space-2) clamp(var(--space-2), 2vw, var(--space-4)) var(--space-3);
	}
	.results > :global(* + *) {
		margin-top: var(--space-1);
	}
	/* With large text the buttons go under the verdict, and never off the screen. */
	.bar > :global(:first-child) {
		flex: 1 1 8rem;
	}
	.bar {
		display: flex;
		flex-wrap: wrap;
		align-items: center;
		justify-content: space-between;
		gap: 0 var(--space-2);
		min-height: var(--touch);
	}
</style>
