import type { Complex } from '../../math/complex.ts';
import { lowestOf } from '../renumber.ts';
import { ROW_BITS } from './kernels/kernels.ts';
import type { Kernels, HeapLayout } from './kernels/kernels.ts';
import { ONE } from './plan/one-qubit.ts';
import type { Layer } from './plan/operation.ts';

/** Runs a pass on the amplitudes at `base` plus any of the bits of `free`. */
export type Sweep = (free: number, base: number) => void;

/**
 * Fills the tables of a layer. An index is a row (its high bits) and a column (its low bits), and
 * its phase is the product of one for the row, one for the column, and a table of columns for each
 * set bit of the row that a two-qubit phase links to a column bit.
 */
export function prepareLayer(
	kernels: Kernels,
	layout: HeapLayout,
	layer: Layer,
	width: number
): Sweep {
	const bits = Math.min(width, ROW_BITS);
	const columns = (1 << bits) - 1;
	const rows = (1 << (width - bits)) - 1;
	const linkTable = (bit: number): number =>
		layout.tables + (2 * lowestOf(bit) + 1) * (columns + 1);
	fill(kernels.heap, layout.rowFactors, rows + 1, layer.factor);
	fill(kernels.heap, layout.tables, columns + 1, ONE);
	let linked = 0;
	for (const { reach, factor } of layer.phases) {
		const column = reach & columns;
		const row = reach ^ column;
		if (column === 0) {
			kernels.scale(rows ^ (row >> bits), layout.rowFactors + (row >> bits), factor.re, factor.im);
			continue;
		}
		const table = row === 0 ? layout.tables : linkTable(row);
		if (row & ~linked) fill(kernels.heap, table, columns + 1, ONE);
		linked |= row;
		kernels.scale(columns ^ column, table + column, factor.re, factor.im);
	}

	/** Fixes the values of the linked bits one at a time, so that each product of tables is made once. */
	const descend = (free: number, base: number, unsettled: number, table: number): void => {
		if (unsettled === 0) return kernels.scaleRows(free, base, bits, table, layout.rowFactors);
		const bit = unsettled & -unsettled;
		if (!(base & bit)) descend(free & ~bit, base, unsettled ^ bit, table);
		if (!((base | free) & bit)) return;
		const product = linkTable(bit) + columns + 1;
		kernels.multiply(product, table, linkTable(bit), columns + 1);
		descend(free & ~bit, base | bit, unsettled ^ bit, product);
	};
	return (free, base) => descend(free & ~columns, base, linked, layout.tables);
}

function fill(heap: Float64Array, from: number, length: number, { re, im }: Complex): void {
	for (let at = 2 * from, end = at + 2 * length; at < end; at += 2) {
		heap[at] = re;
		heap[at + 1] = im;
	}
}
