<!-- Offers the nearest unitary or the normalized state, and shows what that changes. -->
<script lang="ts">
	import type { InputKind } from '$lib/compiler/workbench/types.ts';
	import type { Repair } from '$lib/formats/entry/types.ts';
	import Amount from '../displays/Amount.svelte';
	import { TYPING_HELP } from '../editor/sandbox/typing-help.ts';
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

	const standIn = $derived(kind === 'matrix' ? 'The nearest unitary' : 'The normalized state');
	const numUnlisted = $derived(repair.numChanged - repair.changes.length);
</script>

<div class="notice stack" data-tone={isAccepted ? undefined : 'warn'}>
	<p role="status">
		{isAccepted
			? `${standIn} is in use, and what you typed is kept. It`
			: `${repair.reason} ${standIn}`}
		changes an entry by <Amount text={formatSmall(repair.largest)} /> at most.
		{#if kind === 'matrix' && repair.largest > MORE_THAN_ROUNDING}That is more than rounding, so
			look for a typing slip.{/if}
	</p>
	<table aria-label="The largest changes">
		<thead>
			<tr>
				<th scope="col">{kind === 'matrix' ? 'Row, column' : 'Amplitude'}</th><th scope="col">
					Typed
				</th><th scope="col">Becomes</th>
			</tr>
		</thead>
		<tbody>
			{#each repair.changes as { row, column, from, to } (`${row} ${column}`)}
				<tr>
					<td>{row + 1}{kind === 'matrix' ? `, ${column + 1}` : ''}</td><td>{from}</td><td>{to}</td>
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
			{isAccepted ? 'Back to what I typed' : TYPING_HELP[kind].mend}
		</button>
		{#if numUnlisted > 0}<span class="small">and {numUnlisted.toLocaleString('en')} more</span>{/if}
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
		padding: 0 var(--space-2) 0 0;
		text-align: start;
	}
</style>
