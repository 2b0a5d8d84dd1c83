<!-- A field for each entry of a matrix or amplitude of a state, under the kets of its bit order. -->
<script lang="ts">
	import type { SourcePosition } from '$lib/errors.ts';
	import { tr } from '$lib/language/translate.ts';
	import { range, type BitOrder } from '$lib/math/bits.ts';
	import { orderLabel } from '$lib/math/notation.ts';
	import type { Written } from '$lib/formats/entry/types.ts';
	import type { CellPlace } from '$lib/formats/entry/paste.ts';
	import { arrowMove, itemAfterKey } from '../controls/arrow-keys.ts';
	import EntryCell from './EntryCell.svelte';

	interface Props {
		cells: string[][];
		order: BitOrder;
		/** The row and column of a cell that cannot be read, and the id of the text that says why. */
		fault?: SourcePosition;
		noteId: string;
		onchange: (written: Written) => void;
		onpaste: (text: string, at: CellPlace) => void;
	}
	let { cells, order, fault, noteId, onchange, onpaste }: Props = $props();

	const AMPLITUDES_PER_LINE = 4;
	const SEVERAL_ENTRIES = /[\n\t;[{|]|,.*,|, |[\dij] +-?[\d.]/;

	let grid: HTMLElement;
	/** The cell that holds the grid's one tab stop, counted row by row. */
	let current = $state(0);
	const [size, width] = $derived([cells.length, cells[0].length]);
	const numQubits = $derived(Math.log2(size));
	const ket = (position: number): string => `|${position.toString(2).padStart(numQubits, '0')}⟩`;

	function set(row: number, column: number, text: string): void {
		onchange(
			cells.map((line, at) =>
				at === row ? line.map((old, place) => (place === column ? text : old)) : line
			)
		);
	}

	/** Left and right leave a cell only from the end of its text, or when all of that is selected. */
	function onkeydown(event: KeyboardEvent): void {
		const { selectionStart, selectionEnd, value } = event.target as HTMLInputElement;
		const along = arrowMove(event)?.along;
		const isAtEdge = along === -1 ? selectionStart === 0 : selectionEnd === value.length;
		if (along && (event.shiftKey || !isAtEdge)) return;
		const next =
			event.key === 'Enter'
				? current + (event.shiftKey ? -1 : 1)
				: itemAfterKey(event, current, size * width, width === 1 ? AMPLITUDES_PER_LINE : width);
		const field = grid.querySelectorAll('input')[next ?? -1];
		if (!field) return;
		event.preventDefault();
		field.focus();
	}

	/** One entry goes into its cell as any typing does. */
	function takePaste(event: ClipboardEvent): void {
		const text = event.clipboardData?.getData('text').trim() ?? '';
		if (!SEVERAL_ENTRIES.test(text)) return;
		event.preventDefault();
		onpaste(text, { row: Math.floor(current / width), column: current % width });
	}
</script>

{#snippet cell(row: number, column: number, label: string)}
	{@const at = row * width + column}
	{@const isFaulty = fault?.line === row + 1 && fault.column === column + 1}
	<EntryCell
		text={cells[row][column]}
		isDense={width > 4}
		growsLeft={width === 1
			? row % AMPLITUDES_PER_LINE >= AMPLITUDES_PER_LINE / 2
			: column >= width / 2}
		aria-label={label}
		aria-invalid={isFaulty || undefined}
		aria-describedby={isFaulty ? noteId : undefined}
		tabindex={size <= 4 || width === 1 || at === Math.min(current, size * width - 1) ? 0 : -1}
		onfocusin={() => (current = at)}
		ontext={(text) => set(row, column, text)}
	/>
{/snippet}

<!-- svelte-ignore a11y_no_noninteractive_element_interactions (events bubble here from the fields) -->
<div
	class="scroll-x"
	role="group"
	aria-label={width === 1
		? tr('Amplitudes in the order {order}', { order: orderLabel(numQubits, order) })
		: tr('Entries in the order {order}', { order: orderLabel(numQubits, order) })}
	bind:this={grid}
	{onkeydown}
	onpaste={takePaste}
	dir="ltr"
>
	{#if width === 1}
		<div class="amplitudes" style:--size={AMPLITUDES_PER_LINE}>
			{#each range(size) as row (row)}
				<div>
					<span class="ket" aria-hidden="true">{ket(row)}</span>{@render cell(
						row,
						0,
						tr('Amplitude of {ket}', { ket: ket(row) })
					)}
				</div>
			{/each}
		</div>
	{:else}
		<div class="matrix" style:--size={size}>
			<span></span>
			{#each range(size) as column (column)}<span class="ket" aria-hidden="true">
					{ket(column)}
				</span>{/each}
			{#each range(size) as row (row)}
				<span class="ket" aria-hidden="true">{ket(row)}</span>
				{#each range(size) as column (column)}
					{@render cell(
						row,
						column,
						tr('Row {row}, column {column}: {from} to {to}', {
							row: row + 1,
							column: column + 1,
							from: ket(column),
							to: ket(row)
						})
					)}
				{/each}
			{/each}
		</div>
	{/if}
</div>

<style>
	.matrix,
	.amplitudes {
		display: grid;
		align-items: center;
		gap: 2px;
	}
	.matrix {
		grid-template-columns: max-content repeat(var(--size), minmax(var(--touch), 1fr));
	}
	.amplitudes {
		grid-template-columns: repeat(var(--size), minmax(var(--touch), 1fr));
	}
	.ket {
		display: block;
		padding-inline: 2px;
		color: var(--ink-soft);
		font-size: var(--text-xs);
		text-align: center;
		white-space: nowrap;
	}
</style>
