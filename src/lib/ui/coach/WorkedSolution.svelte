<!-- The worked solution, with one input taken through it a step at a time. -->
<script lang="ts">
	import type { CircuitDocument } from '$lib/circuit/document/types.ts';
	import type { Row } from '$lib/course/grading/verdict.ts';
	import { plainText } from '$lib/course/lesson/markup.ts';
	import type { LevelSource } from '$lib/course/model/source.ts';
	import type { LevelView } from '$lib/course/model/view.ts';
	import { messageOf } from '$lib/errors.ts';
	import { tr } from '$lib/language/translate.ts';
	import { indexAt } from '$lib/math/bits.ts';
	import { formatState } from '$lib/math/notation.ts';
	import { settings } from '$lib/storage/settings.svelte.ts';
	import Dialog from '../controls/Dialog.svelte';
	import CircuitView from '../editor/CircuitView.svelte';
	import LessonText from '../lesson/LessonText.svelte';
	import { coachWorker } from './coach-worker.ts';
	import SolutionSteps from './SolutionSteps.svelte';

	interface Props {
		source: LevelSource;
		view: LevelView;
		rows: readonly Row[];
		onapply: (document: CircuitDocument) => void;
		onclose: () => void;
	}
	let { source, view, rows, onapply, onclose }: Props = $props();

	const circuit = $derived(view.solution ?? view.start);
	const listed = $derived(
		rows.map((_, at) =>
			view.table.everyInput ? indexAt(at, view.numQubits, settings.bitOrder) : at
		)
	);
	// The row of all zeros is the one in which the least happens.
	let row = $derived(rows.length - 1);
	let stepsDone = $state(0);
	const frames = $derived(coachWorker.call('solutionFrames', source, row));
	const latest = $derived(
		[...circuit.placements.keys()].filter((at) => circuit.placements[at].step === stepsDone - 1)
	);

	function labelOf(shown: Row): string {
		const order = settings.bitOrder;
		return shown.kind === 'outcomes'
			? plainText(shown.label, order)
			: formatState(shown.input, order);
	}

	function copy(solution: CircuitDocument): void {
		onapply(solution);
		onclose();
	}
</script>

<Dialog title={tr('The worked solution')} wide {onclose}>
	<CircuitView
		document={circuit}
		wireNames={view.wireNames}
		currentStep={stepsDone}
		highlight={{ placements: latest }}
	/>
	{#if rows.length > 1}
		<label class="row">
			{tr('Follow the row')}
			<select class="input" bind:value={row}>
				{#each listed as index (index)}<option value={index}>{labelOf(rows[index])}</option>{/each}
			</select>
		</label>
	{/if}
	{#await frames then frames}
		<SolutionSteps {circuit} {frames} bind:stepsDone />
		{#if stepsDone === frames.length - 1}
			<p class="notice" data-tone="good"><LessonText text={view.takeaway} /></p>
		{/if}
	{:catch error}
		<p class="notice" data-tone="bad">{messageOf(error)}</p>
	{/await}
	{#snippet actions()}
		{#if view.solution}
			<button class="button" onclick={() => copy(circuit)}>{tr('Use this circuit')}</button>
		{/if}
		<button class="button" onclick={onclose}>{tr('Back to my answer')}</button>
	{/snippet}
</Dialog>
