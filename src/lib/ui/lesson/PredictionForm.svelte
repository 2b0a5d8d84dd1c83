<!-- Where a student says what a circuit gives: which kets are in each output, and their phases. -->
<script lang="ts">
	import type { Row } from '$lib/course/grading/verdict.ts';
	import type { Amplitudes, Prediction } from '$lib/course/model/goal.ts';
	import { tr } from '$lib/language/translate.ts';
	import PredictedOutput from './PredictedOutput.svelte';

	interface Props {
		/** The verdict's rows. Their targets are never shown. */
		rows: readonly Row[];
		prediction?: Prediction;
		onchange: (prediction: Prediction) => void;
	}
	let { rows, prediction, onchange }: Props = $props();

	/** Far above rounding, and far below any amplitude of a few qubits. */
	const VISIBLE = 1e-6;

	const outputs: Amplitudes[] = $derived(
		rows.map(({ input }, at) => {
			const given = prediction?.outputs[at];
			return given?.length === input.length ? given : input.map(() => [0, 0]);
		})
	);
	// A newcomer who is following plain bits is not asked about phases.
	const withPhases = $derived(
		rows
			.flatMap((row) => (row.kind === 'amplitudes' ? row.target : []))
			.some(([re, im]) => re < -VISIBLE || Math.abs(im) > VISIBLE)
	);

	function change(row: number, output: Amplitudes): void {
		onchange({ outputs: outputs.map((old, at) => (at === row ? output : old)) });
	}
</script>

<div class="stack">
	<p class="muted small">
		{withPhases
			? tr(
					'Tap each ket that is part of the output, and choose its phase. Tap it again to take it out.'
				)
			: tr('Tap each ket that is part of the output. Tap it again to take it out.')}
	</p>
	<div class="outputs">
		{#each rows as { input }, row (row)}
			<PredictedOutput
				{input}
				{withPhases}
				output={outputs[row]}
				onchange={(output) => change(row, output)}
			/>
		{/each}
	</div>
</div>

<style>
	.stack {
		--gap: var(--space-3);
	}
	.outputs {
		display: grid;
		grid-template-columns: repeat(auto-fit, minmax(min(100%, 19rem), 1fr));
		gap: var(--space-3);
	}
</style>
