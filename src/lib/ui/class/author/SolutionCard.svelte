<script lang="ts">
	import { emptyCircuit, isRandom } from '$lib/classroom/authoring/draft.ts';
	import type { Origin } from '$lib/classroom/authoring/solve.ts';
	import { tr, trn } from '$lib/language/translate.ts';
	import ProgressBar from '../../controls/ProgressBar.svelte';
	import ComparisonTable from '../../displays/ComparisonTable.svelte';
	import CircuitView from '../../editor/CircuitView.svelte';
	import type { Authoring } from './authoring.svelte.ts';
	import OwnSolution from './OwnSolution.svelte';

	let { authoring }: { authoring: Authoring } = $props();
	const { draft, review, checking } = $derived(authoring);
	const numQubits = $derived(review?.numQubits);
	const own = $derived(
		draft.solution?.numQubits === numQubits && !isRandom(draft) && draft.solution
	);

	const ORIGINS: Record<Origin, (gates: number) => string> = {
		teacher: (gates) =>
			trn(
				gates,
				'Your solution keeps to the rules: {n} gate.',
				'Your solution keeps to the rules: {n} gates.'
			),
		target: (gates) =>
			trn(
				gates,
				'Your target circuit keeps to the rules, so it is the solution: {n} gate.',
				'Your target circuit keeps to the rules, so it is the solution: {n} gates.'
			),
		synthesizer: (gates) =>
			trn(
				gates,
				'The synthesizer found a solution: {n} gate.',
				'The synthesizer found a solution: {n} gates.'
			),
		samples: (gates) =>
			trn(
				gates,
				'The synthesizer solved every target that it tried. Here is one: {n} gate.',
				'The synthesizer solved every target that it tried. Here is one: {n} gates.'
			)
	};
</script>

<section class="card stack">
	<div class="row spread">
		<h2>{tr('Solution')}</h2>
		{#if own}
			<button class="button" onclick={() => authoring.change({ solution: undefined })}>
				{tr('Find one for me')}
			</button>
		{:else if numQubits && !isRandom(draft)}
			<button
				class="button"
				onclick={() => authoring.change({ solution: emptyCircuit(numQubits) })}
			>
				{tr('Build my own')}
			</button>
		{/if}
	</div>
	{#if own}
		{#key numQubits}
			<OwnSolution
				document={own}
				toolbox={draft.toolbox}
				onchange={(solution) => authoring.change({ solution })}
			/>
		{/key}
	{/if}
	{#if review?.solution}
		{@const { origin, document } = review.solution}
		<p class="notice" data-tone="good">
			{ORIGINS[origin](document.placements.length)}
		</p>
		{#if !own}<CircuitView {document} />{/if}
	{:else if review?.problem?.field === 'solution'}
		<p class="notice" data-tone="warn">{review.problem.message}</p>
	{:else}
		<p class="muted">{tr('Once there is a target, a solution is looked for here.')}</p>
	{/if}
	{#if review?.rows && numQubits}
		<details>
			<summary>{tr('The table that students must match')}</summary>
			<ComparisonTable rows={review.rows} {numQubits} subject={tr('Solution')} />
		</details>
	{/if}
	<div style:visibility={checking ? 'visible' : 'hidden'}>
		<ProgressBar label={tr('Looking for a solution')} />
	</div>
</section>
