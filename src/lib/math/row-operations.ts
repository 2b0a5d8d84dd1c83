// Multiplying a matrix from the left, in place, by a gate on a few bits of its row index.
import { offsetsOf } from './bits.ts';
import { Matrix } from './matrix.ts';

/** The rows that a gate acts on: those whose index, under `mask`, equals `value`. */
export interface RowFilter {
	readonly mask: number;
	readonly value: number;
}

export const ALL_ROWS: RowFilter = { mask: 0, value: 0 };

/** Bit k of the gate's index is bit `bits[k]` of the row index. With no bits it is a factor. */
export function mixRows(
	matrix: Matrix,
	gate: Matrix,
	bits: readonly number[],
	filter = ALL_ROWS
): void {
	if (bits.length === 1) return mixRowPairs(matrix, gate, 1 << bits[0], filter);
	const offsets = offsetsOf(bits);
	const mask = filter.mask | offsets[gate.rows - 1];
	const width = 2 * matrix.columns;
	const group = new Matrix(gate.rows, matrix.columns);
	for (let first = 0; first < matrix.rows; first++) {
		if ((first & mask) !== filter.value) continue;
		const starts = offsets.map((offset) => (first | offset) * width);
		starts.forEach((start, row) =>
			group.data.set(matrix.data.subarray(start, start + width), row * width)
		);
		const { data } = gate.multiply(group);
		starts.forEach((start, row) =>
			matrix.data.set(data.subarray(row * width, (row + 1) * width), start)
		);
	}
}

/** A 2×2 gate on each pair of rows that differ only in the bit whose value is `target`. */
export function mixRowPairs(
	{ data, rows, columns }: Matrix,
	gate: Matrix,
	target: number,
	filter = ALL_ROWS
): void {
	const [aRe, aIm, bRe, bIm, cRe, cIm, dRe, dIm] = gate.data;
	const mask = filter.mask | target;
	// Below the lowest bit that matters, rows are treated alike and lie together in memory.
	const together = mask & -mask;
	const [width, free] = [2 * columns, (rows - 1) & ~mask & -together];
	let first = 0;
	do {
		const start = (first | filter.value) * width;
		const end = start + together * width;
		for (let p = start, q = start + target * width; p < end; p += 2, q += 2) {
			const pRe = data[p];
			const pIm = data[p + 1];
			const qRe = data[q];
			const qIm = data[q + 1];
			data[p] = aRe * pRe - aIm * pIm + bRe * qRe - bIm * qIm;
			data[p + 1] = aRe * pIm + aIm * pRe + bRe * qIm + bIm * qRe;
			data[q] = cRe * pRe - cIm * pIm + dRe * qRe - dIm * qIm;
			data[q + 1] = cRe * pIm + cIm * pRe + dRe * qIm + dIm * qRe;
		}
		first = (first - free) & free;
	} while (first !== 0);
}

/** The same for X, where the bit `control` is set. It only moves entries, so nothing is rounded. */
export function swapRowPairs(
	{ data, rows, columns }: Matrix,
	control: number,
	target: number
): void {
	const width = 2 * columns;
	for (let row = 0; row < rows; row++) {
		if (!(row & control) || row & target) continue;
		for (let p = row * width, q = (row | target) * width; p < (row + 1) * width; p++, q++) {
			const kept = data[p];
			data[p] = data[q];
			data[q] = kept;
		}
	}
}
