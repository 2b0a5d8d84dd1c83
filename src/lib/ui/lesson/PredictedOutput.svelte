<!-- One output of a prediction. The chosen parts all have the same size. -->
<script lang="ts">
	import type { Amplitudes } from '$lib/course/model/goal.ts';
	import { tr } from '$lib/language/translate.ts';
	import { indexAt, range } from '$lib/math/bits.ts';
	import type { ComplexPair } from '$lib/math/complex.ts';
	import { formatKet, formatState, orderLabel } from '$lib/math/notation.ts';
	import { settings } from '$lib/storage/settings.svelte.ts';
	import Segmented from '../controls/Segmented.svelte';
	import Sentence from './Sentence.svelte';

	interface Props {
		input: Amplitudes;
		output: Amplitudes;
		withPhases: boolean;
		onchange: (output: Amplitudes) => void;
	}
	let { input, output, withPhases, onchange }: Props = $props();

	const PHASES: Record<string, ComplexPair> = {
		'+': [1, 0],
		'−': [-1, 0],
		i: [0, 1],
		'−i': [0, -1]
	};
	const options = Object.keys(PHASES).map((value) => ({ value, label: value }));

	const order = $derived(settings.bitOrder);
	const numQubits = $derived(Math.log2(input.length));
	const parts = $derived(
		range(input.length).map((position) => {
			const index = indexAt(position, numQubits, order);
			return { index, ket: formatKet(index, numQubits, order), phase: phaseOf(output[index]) };
		})
	);

	function phaseOf([re, im]: ComplexPair): string | undefined {
		if (re === 0 && im === 0) return undefined;
		if (Math.abs(re) >= Math.abs(im)) return re > 0 ? '+' : '−';
		return im > 0 ? 'i' : '−i';
	}

	function choose(index: number, phase: string | undefined): void {
		const phases = output.map((amplitude, at) => (at === index ? phase : phaseOf(amplitude)));
		onchange(phases.map((name) => (name ? [...PHASES[name]] : [0, 0])));
	}
</script>

<fieldset class="stack">
	<legend>
		<span class="muted">{tr('Input')}</span>
		<Sentence text={formatState(input, order)} />
	</legend>
	<p class="muted small">{tr('Output')} <bdi dir="ltr">{orderLabel(numQubits, order)}</bdi></p>
	<div class="row">
		{#each parts as { index, ket, phase } (index)}
			<button
				class="button"
				dir="ltr"
				data-repeats
				aria-pressed={phase !== undefined}
				onclick={() => choose(index, phase ? undefined : '+')}
			>
				{ket}
			</button>
		{/each}
	</div>
	{#each withPhases ? parts : [] as { index, ket, phase } (index)}
		{#if phase}
			<div class="row">
				<Segmented
					label={tr('Phase of {ket}', { ket })}
					{options}
					value={phase}
					onchange={(chosen) => choose(index, chosen)}
				/>
				<span aria-hidden="true" dir="ltr">{ket}</span>
			</div>
		{/if}
	{/each}
</fieldset>

<style>
	fieldset {
		--gap: var(--space-2);
		min-width: 0;
		margin: 0;
		padding: var(--space-3);
		border: 1px solid var(--line);
		border-radius: var(--radius-md);
	}
	legend {
		/* Only to put it inside the border, as a flex item; the side makes no difference. */
		float: left;
		padding: 0;
		font-weight: 600;
	}
	button {
		padding-inline: var(--space-3);
		font-size: var(--text-lg);
		font-weight: 500;
	}
	button[aria-pressed='true'] {
		box-shadow: inset 0 0 0 2px var(--accent);
		font-weight: 700;
	}
</style>
