<!-- What a circuit costs, each figure with what it should be held against. -->
<script lang="ts">
	import { formatCount, tr, trn } from '$lib/language/translate.ts';
	import { formatPercent } from '$lib/math/notation.ts';
	import type { InputKind, SynthesisResult } from '$lib/compiler/workbench/types.ts';
	import Amount from '../displays/Amount.svelte';
	import { countT, EXACT_ERROR, formatDuration, formatSmall, pairHeading } from './figures.ts';

	interface Props {
		outcome: SynthesisResult;
		kind: InputKind;
		isCliffordT: boolean;
	}
	let { outcome, kind, isCliffordT }: Props = $props();

	const { pairs, pairDepth, depth, bound, error, estimate } = $derived(outcome);
	const isMatrix = $derived(kind === 'matrix');
	const against = $derived.by(() => {
		const least = formatCount(bound.pairs);
		if (pairs < bound.pairs)
			return isMatrix
				? tr('Fewer than the {least} that a random matrix needs.', { least })
				: tr('Fewer than the {least} that a random state needs.', { least });
		if (pairs === bound.pairs)
			return isMatrix
				? tr('As few as a random matrix can have.')
				: tr('As few as a random state can have.');
		return isMatrix
			? tr('A random matrix needs at least\u00a0{least}.', { least })
			: tr('A random state needs at least\u00a0{least}.', { least });
	});
	const depthNote = $derived.by(() => {
		if (bound.pairs === 0) return tr('The gates run one after another.');
		const [n, least] = [pairDepth, bound.pairDepth].map(formatCount);
		return isMatrix
			? trn(
					pairDepth,
					'{n} two-qubit layer, where a random matrix needs\u00a0{least}.',
					'{n} two-qubit layers, where a random matrix needs\u00a0{least}.',
					{ n, least }
				)
			: trn(
					pairDepth,
					'{n} two-qubit layer, where a random state needs\u00a0{least}.',
					'{n} two-qubit layers, where a random state needs\u00a0{least}.',
					{ n, least }
				);
	});
	const errorNote = $derived.by(() => {
		const { standInError } = outcome;
		if (standInError === undefined)
			return error <= EXACT_ERROR
				? tr('Exact but for rounding, global phase included.')
				: tr('The most by which any entry is off.');
		if (standInError > EXACT_ERROR)
			return tr('The most by which any entry is off from what you typed.');
		return isMatrix
			? tr('Against what you typed. Exact for the nearest unitary.')
			: tr('Against what you typed. Exact for the normalized state.');
	});
</script>

{#snippet figure(name: string, value: string | number, note: string)}
	<div>
		<dt class="eyebrow">{name}</dt>
		<dd class="value"><Amount text={typeof value === 'number' ? formatCount(value) : value} /></dd>
		<dd class="note muted">{note}</dd>
	</div>
{/snippet}

<dl>
	{#if isCliffordT}
		{@render figure(tr('T gates'), countT(outcome), tr('The costly gates under error correction.'))}
	{:else if bound.pairs === 0}
		{@render figure(tr('CNOTs'), 0, tr('One qubit never needs any.'))}
	{:else}
		{@render figure(pairHeading(outcome), pairs, against)}
	{/if}
	{@render figure(tr('Depth'), depth, depthNote)}
	{@render figure(tr('Measured error'), formatSmall(error), errorNote)}
	{#if estimate}
		{@render figure(
			tr('Duration'),
			formatDuration(estimate.duration),
			tr('Estimated, along the slowest chain of gates.')
		)}
		{@render figure(
			tr('Chance of success'),
			formatPercent(estimate.success),
			tr('Estimated: that no gate fails.')
		)}
	{/if}
</dl>
{#if !estimate}
	<p class="muted small">
		{isCliffordT
			? tr('These gates are not the device’s own, so there is no duration or chance of success.')
			: tr('Choose a device with noise to see how long this takes, and its chance of success.')}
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
