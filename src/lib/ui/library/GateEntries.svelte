<!-- The numbers of a small matrix or state gate, which say more than a box with its name. -->
<script lang="ts">
	import { indexAt } from '$lib/math/bits.ts';
	import type { ComplexPair } from '$lib/math/complex.ts';
	import { formatComplex, orderLabel } from '$lib/math/notation.ts';
	import { settings } from '$lib/storage/settings.svelte.ts';

	let { rows }: { rows: readonly (readonly Readonly<ComplexPair>[])[] } = $props();

	const numQubits = $derived(Math.log2(rows.length));
	function inOrder<Entry>(entries: readonly Entry[]): readonly Entry[] {
		if (entries.length === 1) return entries;
		return entries.map((_, position) => entries[indexAt(position, numQubits, settings.bitOrder)]);
	}
</script>

<div class="entries" dir="ltr" style:--columns={rows[0].length}>
	{#each inOrder(rows).flatMap(inOrder) as entry, index (index)}
		<span>{formatComplex(entry)}</span>
	{/each}
</div>
{#if numQubits > 1}<span class="muted order" dir="ltr">
		{orderLabel(numQubits, settings.bitOrder)}
	</span>{/if}

<style>
	.entries {
		display: grid;
		grid-template-columns: repeat(var(--columns), minmax(0, auto));
		gap: 0 var(--space-3);
		padding-inline: var(--space-2);
		border-inline: 1.5px solid var(--ink-soft);
		border-radius: var(--radius-sm);
		font-size: var(--text-sm);
		text-align: center;
	}
	span {
		overflow: hidden;
		text-overflow: ellipsis;
		white-space: nowrap;
	}
	.order {
		flex: none;
		margin-inline: var(--space-2);
		font-size: var(--text-xs);
	}
</style>
