<!-- Offers the nearest unitary or the normalized state, and shows what that changes. -->
<script lang="ts">
	import type { InputKind } from '$lib/compiler/workbench/types.ts';
	import type { Repair } from '$lib/formats/entry/types.ts';
	import Phrase from '../controls/Phrase.svelte';
	import Amount from '../displays/Amount.svelte';
	import { TYPING_HELP } from '../editor/sandbox/typing-help.ts';
	import { formatCount, msg, tr, trStored } from '$lib/language/translate.ts';
	import { formatSmall } from './figures.ts';

	interface Props {
		kind: InputKind;
		repair: Repair;
		isAccepted?: boolean;
		onchange: (isAccepted: boolean) => void;
	}
	let { kind, repair, isAccepted = false, onchange }: Props = $props();

	/** Rounding to two decimals moves no entry this far. */
	const MORE_THAN_ROUNDING = 0.05;

	const status = $derived.by(() => {
		if (kind === 'matrix')
			return isAccepted
				? msg(
						'The nearest unitary is in use, and what you typed is kept. It changes an entry by {amount} at most.'
					)
				: msg('The nearest unitary changes an entry by {amount} at most.');
		return isAccepted
			? msg(
					'The normalized state is in use, and what you typed is kept. It changes an entry by {amount} at most.'
				)
			: msg('The normalized state changes an entry by {amount} at most.');
	});
	const numUnlisted = $derived(repair.numChanged - repair.changes.length);
</script>

<div class="notice stack" data-tone={isAccepted ? undefined : 'warn'}>
	<p role="status">
		{isAccepted ? '' : repair.reason}
		<Phrase text={trStored(status)}>
			{#snippet amount()}<Amount text={formatSmall(repair.largest)} />{/snippet}
		</Phrase>
		{#if kind === 'matrix' && repair.largest > MORE_THAN_ROUNDING}{tr(
				'That is more than rounding, so look for a typing slip.'
			)}{/if}
	</p>
	<table aria-label={tr('The largest changes')}>
		<thead>
			<tr>
				<th scope="col">{kind === 'matrix' ? tr('Row, column') : tr('Amplitude')}</th><th
					scope="col"
				>
					{tr('Typed')}
				</th><th scope="col">{tr('Becomes')}</th>
			</tr>
		</thead>
		<tbody>
			{#each repair.changes as { row, column, from, to } (`${row} ${column}`)}
				<tr>
					<td>{row + 1}{kind === 'matrix' ? `, ${column + 1}` : ''}</td><td>
						<bdi dir="ltr">{from}</bdi>
					</td><td><bdi dir="ltr">{to}</bdi></td>
				</tr>
			{/each}
		</tbody>
	</table>
	<div class="row spread">
		<button
			type="button"
			class="button"
			class:primary={!isAccepted}
			onclick={() => onchange(!isAccepted)}
		>
			{isAccepted ? tr('Back to what I typed') : trStored(TYPING_HELP[kind].mend)}
		</button>
		{#if numUnlisted > 0}<span class="small">
				{tr('and {count} more', { count: formatCount(numUnlisted) })}
			</span>{/if}
	</div>
</div>

<style>
	table {
		width: 100%;
		border-collapse: collapse;
		font-size: var(--text-sm);
		font-variant-numeric: tabular-nums;
		overflow-wrap: anywhere;
	}
	th,
	td {
		padding-block: 0;
		padding-inline: 0 var(--space-2);
		text-align: start;
	}
</style>
