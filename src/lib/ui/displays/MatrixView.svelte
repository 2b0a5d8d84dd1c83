<!-- A square matrix in the user's bit order: a column for each input, a row for each output. -->
<script lang="ts">
	import { tr } from '$lib/language/translate.ts';
	import { indexAt, range } from '$lib/math/bits.ts';
	import type { ComplexPair } from '$lib/math/complex.ts';
	import { formatComplex, formatKet, orderLabel } from '$lib/math/notation.ts';
	import { settings } from '$lib/storage/settings.svelte.ts';
	import Amount from './Amount.svelte';

	interface Props {
		/** In the engine's bit order. */
		matrix: readonly (readonly Readonly<ComplexPair>[])[];
		title: string;
		/** Whether to point out an entry, by its engine indices. */
		marked?: (row: number, column: number) => boolean;
		/** The wire that each bit of an index stands for, where that is not 0, 1, 2, … */
		wires?: readonly number[];
	}
	let { matrix, title, marked, wires }: Props = $props();

	const numQubits = $derived(Math.log2(matrix.length));
	const indices = $derived(
		range(matrix.length).map((position) => indexAt(position, numQubits, settings.bitOrder))
	);
	const ket = (index: number): string => formatKet(index, numQubits, settings.bitOrder);
</script>

<!-- svelte-ignore a11y_no_noninteractive_tabindex (a region that scrolls must take focus) -->
<div class="scroll-x" role="group" aria-label={title} tabindex="0">
	<table dir="ltr">
		<caption>
			<bdi>{title}</bdi> <span>{orderLabel(wires ?? numQubits, settings.bitOrder)}</span>
		</caption>
		<thead>
			<tr>
				<td></td>
				{#each indices as column (column)}<th scope="col">{ket(column)}</th>{/each}
			</tr>
		</thead>
		<tbody>
			{#each indices as row (row)}
				<tr>
					<th scope="row">{ket(row)}</th>
					{#each indices as column (column)}
						{@const text = formatComplex(matrix[row][column])}
						{@const wrong = marked?.(row, column)}
						<td class:zero={text === '0'} class:wrong>
							<Amount {text} />{#if wrong}<span class="visually-hidden">
									, {tr('differs')}
								</span>{/if}
						</td>
					{/each}
				</tr>
			{/each}
		</tbody>
	</table>
</div>

<style>
	table {
		border-spacing: 2px;
		font-size: var(--text-sm);
		text-align: center;
	}
	caption {
		padding-bottom: var(--space-1);
		font-weight: 600;
		text-align: start;
	}
	caption span,
	th {
		color: var(--ink-soft);
		font-weight: 450;
		white-space: nowrap;
	}
	th {
		padding-inline: var(--space-1);
		font-size: var(--text-xs);
	}
	tbody td {
		min-width: 2.5rem;
		padding: 0.35rem var(--space-2);
		border-radius: var(--radius-sm);
		background: var(--accent-soft);
		font-weight: 560;
	}
	tbody .zero {
		background: var(--sunken);
		color: var(--ink-soft);
		font-weight: 400;
	}
	tbody .wrong {
		background: var(--bad-soft);
		color: var(--bad);
		outline: 1.5px dashed currentColor;
		outline-offset: -1.5px;
	}
</style>
