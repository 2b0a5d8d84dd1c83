<!-- What a circuit costs, each figure with what it should be held against. -->
<script lang="ts">
	import { countOf } from '$lib/circuit/drawing/describe.ts';
	import { formatPercent } from '$lib/math/notation.ts';
	import type { InputKind, SynthesisResult } from '$lib/compiler/workbench/types.ts';
	import Amount from '../displays/Amount.svelte';
	import { countT, EXACT_ERROR, formatDuration, formatSmall, pairNoun } from './figures.ts';

	interface Props {
		outcome: SynthesisResult;
		kind: InputKind;
		isCliffordT: boolean;
	}
	let { outcome, kind, isCliffordT }: Props = $props();

	const { pairs, pairDepth, depth, bound, error, estimate } = $derived(outcome);
	const noun = $derived(pairNoun(outcome));
	const against = $derived.by(() => {
		const least = bound.pairs.toLocaleString('en');
		if (pairs < bound.pairs) return `Fewer than the ${least} that a random ${kind} needs.`;
		if (pairs === bound.pairs) return `As few as a random ${kind} can have.`;
		return `A random ${kind} needs at least\u00a0${least}.`;
	});
</script>

{#snippet figure(name: string, value: string | number, note: string)}
	<div>
		<dt class="eyebrow">{name}</dt>
		<dd class="value"><Amount text={value.toLocaleString('en')} /></dd>
		<dd class="note muted">{note}</dd>
	</div>
{/snippet}

<dl>
	{#if isCliffordT}
		{@render figure('T gates', countT(outcome), 'The costly gates under error correction.')}
	{:else if bound.pairs === 0}
		{@render figure('CNOTs', 0, 'One qubit never needs any.')}
	{:else}
		{@render figure(`${noun[0].toUpperCase()}${noun.slice(1)}s`, pairs, against)}
	{/if}
	{@render figure(
		'Depth',
		depth,
		bound.pairs === 0
			? 'The gates run one after another.'
			: `${countOf(pairDepth, `${noun.replace(' gate', '')} layer`)}, where a random ${kind} needs\u00a0${bound.pairDepth.toLocaleString('en')}.`
	)}
	{@render figure(
		'Measured error',
		formatSmall(error),
		error <= EXACT_ERROR
			? 'Exact but for rounding, global phase included.'
			: 'The most by which any entry is off.'
	)}
	{#if estimate}
		{@render figure(
			'Duration',
			formatDuration(estimate.duration),
			'Estimated, along the slowest chain of gates.'
		)}
		{@render figure(
			'Chance of success',
			formatPercent(estimate.success),
			'Estimated: that no gate fails.'
		)}
	{/if}
</dl>
{#if !estimate}
	<p class="muted small">
		{isCliffordT
			? 'These gates are not the device’s own, so there is no duration or chance of success.'
			: 'Choose a device with noise to see how long this takes, and its chance of success.'}
	</p>
{/if}

<style>
	dl {
		display: flex;
		flex-wrap: wrap;
		gap: var(--space-2);
	}
	div {
		flex: 1 1 max(8rem, 30%);
		padding: var(--space-2) var(--space-3);
		border: 1px solid transparent;
		border-radius: var(--radius-md);
		background: var(--sunken);
	}
	.value {
		font-size: 1.375rem;
		font-weight: 680;
		line-height: 1.3;
	}
	.note {
		font-size: 0.8125rem;
		line-height: 1.3;
	}
</style>
