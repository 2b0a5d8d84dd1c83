<!-- A matrix or state and a device on one side, and the circuit for them on the other. -->
<script lang="ts">
	import ArrowDown from '@lucide/svelte/icons/arrow-down';
	import { onDestroy, untrack } from 'svelte';
	import { glide } from '../controls/glide.ts';
	import Tabs from '../controls/Tabs.svelte';
	import { tr } from '$lib/language/translate.ts';
	import Comparison from './Comparison.svelte';
	import DeviceCard from './DeviceCard.svelte';
	import { deviceOf, IDEAL } from './devices.ts';
	import { summaryOf } from './figures.ts';
	import type { Form } from './form.svelte.ts';
	import { EntryReader } from './input.svelte.ts';
	import InputCard from './InputCard.svelte';
	import { methodsFor } from './methods.ts';
	import ResultCard from './ResultCard.svelte';
	import { Runs, type Question } from './runs.svelte.ts';
	import Story from './Story.svelte';

	let { form }: { form: Form } = $props();

	const TABS = [
		{ value: 'story', label: tr('How it was made') },
		{ value: 'compare', label: tr('Compare methods') }
	];

	const input = new EntryReader(untrack(() => form));
	const runs = new Runs();
	let tab = $state('story');
	let answer: HTMLElement;

	// Taken out one by one, so that a change of method does not count as a new question.
	const deviceId = $derived(form.values.device);
	const ownDevice = $derived(form.values.ownDevice);
	const tolerance = $derived(form.values.tolerance);
	const device = $derived(deviceOf(deviceId, ownDevice, input.numQubits));
	const methods = $derived(methodsFor({ kind: form.kind, numQubits: input.numQubits }));
	const method = $derived(methods.find(({ id }) => id === form.values.method) ?? methods[0]);
	const question: Question | undefined = $derived.by(() => {
		if (!input.goal || 'field' in device) return;
		return { goal: input.goal, device: device.id === IDEAL.id ? undefined : device, tolerance };
	});
	const run = $derived(runs.of(method.id));
	const outcome = $derived(run.status === 'done' ? run.outcome : undefined);
	const obstacle = $derived.by(() => {
		if (input.problem)
			return form.kind === 'matrix'
				? tr('The circuit appears here once the matrix can be read.')
				: tr('The circuit appears here once the state can be read.');
		if (input.reading && !input.goal) {
			return form.kind === 'matrix'
				? tr('Gates can only make a unitary matrix. Change yours, or use the nearest unitary.')
				: tr('Gates can only make a state of length 1. Change yours, or normalize it.');
		}
		if ('field' in device) return tr('The circuit appears here once the device can be read.');
	});

	$effect(() => input.follow());
	$effect(() => form.followOtherTabs());
	$effect(() => {
		const asked = question;
		const wanted = (tab === 'compare' ? methods : [method]).map(({ id }) => id);
		untrack(() => runs.ask(asked, wanted));
	});
	onDestroy(() => {
		form.withdrawUndo();
		input.dispose();
		runs.dispose();
	});
</script>

<div class="page">
	<header>
		<h1>{tr('Synthesize')}</h1>
		<p class="muted">{tr('Turn a matrix or a state into gates.')}</p>
	</header>
	<div class="question">
		<InputCard {form} {input} />
		<DeviceCard {form} {device} numQubits={input.numQubits} linkUses={outcome?.linkUses} />
		<button
			type="button"
			class="button primary jump"
			onclick={() => answer.scrollIntoView({ behavior: glide() })}
		>
			{outcome ? summaryOf(outcome) : tr('See the circuit')}<ArrowDown size={18} />
		</button>
	</div>
	<div class="answer stack" bind:this={answer}>
		<ResultCard {form} {runs} {methods} {method} {obstacle} />
		{#if !obstacle}
			<section class="card" aria-label={tr('More about the circuit')}>
				<Tabs label={tr('More about the circuit')} tabs={TABS} bind:value={tab}>
					{#if tab === 'compare'}
						<Comparison
							{runs}
							{methods}
							chosen={method}
							{tolerance}
							onchoose={(id) => form.change({ method: id })}
						/>
					{:else if outcome}
						{#key outcome}<Story {outcome} />{/key}
					{:else}
						<p class="muted">{tr('The stages appear here with the circuit.')}</p>
					{/if}
				</Tabs>
			</section>
		{/if}
	</div>
</div>

<style>
	.page {
		gap: var(--space-3);
		max-width: 96rem;
		padding-top: var(--space-3);
	}
	header {
		display: flex;
		flex-wrap: wrap;
		grid-column: 1 / -1;
		align-items: baseline;
		gap: 0 var(--space-3);
	}
	.question {
		display: grid;
		grid-template-columns: minmax(0, 1fr);
		align-content: start;
		gap: var(--space-3);
	}
	/* On a phone the circuit is a screen further down, so its size stays in view. */
	.jump {
		position: sticky;
		bottom: var(--space-3);
		z-index: 2;
		justify-self: center;
		border-radius: var(--radius-pill);
		box-shadow: var(--shadow);
	}
	.question :global(:is(input, select, textarea, button)) {
		scroll-margin-bottom: calc(var(--touch) + var(--space-5));
	}
	@media (max-width: 28rem) {
		.answer :global([role='tab']) {
			flex: 1 1 auto;
			padding-inline: var(--space-2);
			font-size: var(--text-sm);
		}
	}
	@media (min-width: 46rem) {
		.jump {
			display: none;
		}
	}
	@media (min-width: 46rem) and (max-width: 61.99rem) {
		.question {
			grid-template-columns: minmax(0, 3fr) minmax(0, 2fr);
		}
	}
	@media (min-width: 62rem) {
		.page {
			grid-template-columns: clamp(26rem, 38vw, 34rem) minmax(0, 1fr);
		}
	}
</style>
