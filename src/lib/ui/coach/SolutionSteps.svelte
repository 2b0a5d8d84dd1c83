<!-- Walks through a circuit: the gates of each step, and the state that they leave. -->
<script lang="ts">
	import { placementsIn } from '$lib/circuit/document/edit-geometry.ts';
	import type { CircuitDocument } from '$lib/circuit/document/types.ts';
	import type { TraceFrame } from '$lib/course/grading/verdict.ts';
	import { orderLabel, termsOf } from '$lib/math/notation.ts';
	import { settings } from '$lib/storage/settings.svelte.ts';
	import Phrase from '../controls/Phrase.svelte';
	import KetSum from '../displays/KetSum.svelte';
	import { describePlacement } from '$lib/circuit/drawing/describe.ts';
	import { listed, tr } from '$lib/language/translate.ts';

	interface Props {
		circuit: CircuitDocument;
		frames: readonly TraceFrame[];
		stepsDone: number;
	}
	let { circuit, frames, stepsDone = $bindable() }: Props = $props();

	const last = $derived(frames.length - 1);
	const { amplitudes, readings } = $derived(frames[stepsDone]);
	const gates = $derived(
		placementsIn(circuit, stepsDone - 1).map((gate) => describePlacement(gate, circuit.customGates))
	);

	function move(by: number): void {
		stepsDone = Math.min(last, Math.max(0, stepsDone + by));
	}
</script>

<div class="row">
	<button class="button" aria-disabled={stepsDone === 0} onclick={() => move(-1)}>
		{tr('Previous step')}
	</button>
	<button class="button primary" aria-disabled={stepsDone === last} onclick={() => move(1)}>
		{tr('Next step')}
	</button>
</div>
<div class="stack state" aria-live="polite">
	<p>
		<strong>
			{stepsDone === 0
				? tr('At the start')
				: tr('Step {step} of {steps}:', { step: stepsDone, steps: last })}
		</strong>
		{gates.join('; ')}
	</p>
	<p class="muted">
		<Phrase
			text={readings.length > 0
				? tr('{wires} is {state} in a run where {readings}')
				: tr('{wires} is {state}')}
			readings={listed(readings.map(({ bit, value }) => `c${bit} = ${value}`))}
		>
			{#snippet wires()}<bdi dir="ltr">
					{orderLabel(circuit.numQubits, settings.bitOrder)}
				</bdi>{/snippet}
			{#snippet state()}
				<span class="sum" dir="ltr">
					<KetSum terms={termsOf(amplitudes)} numQubits={circuit.numQubits} />
				</span>
			{/snippet}
		</Phrase>
	</p>
</div>

<style>
	.state {
		--gap: var(--space-1);
		/* Room for the usual step, so that the dialog keeps still under the finger. */
		min-height: 5rem;
	}
	.sum {
		color: var(--ink);
	}
</style>
