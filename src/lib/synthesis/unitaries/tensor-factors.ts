import { offsetsOf } from '../../math/bits.ts';
import { abs, c, conj, scale } from '../../math/complex.ts';
import { Matrix } from '../../math/matrix.ts';
import { polishUnitary } from '../../math/unitary.ts';
import { bitsOf, masksBySize, otherBits } from '../subsets.ts';

/** A matrix on some of the bits of a wider one. */
export interface Factor {
	matrix: Matrix;
	bits: number[];
}

/** Splits a unitary, or a state given as one column, over any two sets of qubits, if it splits. */
export function tensorFactors(matrix: Matrix, slack: number): Factor[] | undefined {
	const numQubits = Math.log2(matrix.rows);
	const { row, column } = matrix.largestEntry();
	const pivot = row * matrix.columns + column;
	const mask = masksBySize(numQubits, numQubits >> 1).find((rows) =>
		hasRankOne(matrix, rows * matrix.columns + (rows % matrix.columns), pivot, slack)
	);
	return mask ? factorsOver(matrix, bitsOf(mask)) : undefined;
}

/** Whether M[a, b] · M[p, q] = M[a, q] · M[p, b], where `mask` picks a from a flat index. */
function hasRankOne({ data }: Matrix, mask: number, pivot: number, slack: number): boolean {
	const [pRe, pIm] = [data[2 * pivot], data[2 * pivot + 1]];
	// Errors in all four entries show here, so the test is wider than the slack.
	const limit = (2 * slack) ** 2 * (pRe ** 2 + pIm ** 2);
	for (let index = 0; 2 * index < data.length; index++) {
		const m = 2 * index;
		const a = 2 * ((index & mask) | (pivot & ~mask));
		const b = 2 * ((index & ~mask) | (pivot & mask));
		const re = data[m] * pRe - data[m + 1] * pIm - data[a] * data[b] + data[a + 1] * data[b + 1];
		const im = data[m] * pIm + data[m + 1] * pRe - data[a] * data[b + 1] - data[a + 1] * data[b];
		if (re * re + im * im > limit) return false;
	}
	return true;
}

/** The factors on `bits` and on the rest, read from the slices through the largest entry. */
export function factorsOver(matrix: Matrix, bits: number[]): Factor[] {
	const { row, column } = matrix.largestEntry();
	const slice = (own: number[]): Matrix => {
		const indices = offsetsOf(own);
		const through = (fixed: number): number[] =>
			indices.map((index) => index | (fixed & ~indices[indices.length - 1]));
		const part = matrix.select(through(row), matrix.columns === 1 ? [0] : through(column));
		const unit = part.scale(c(Math.sqrt(part.columns / part.overlap(part).re)));
		return part.columns === 1 ? unit : polishUnitary(unit);
	};
	const rest = otherBits(bits, Math.log2(matrix.rows));
	// Both slices hold the pivot, and so its phase twice.
	const pivot = matrix.get(row, column);
	return [
		{ matrix: slice(bits).scale(scale(conj(pivot), 1 / abs(pivot))), bits },
		{ matrix: slice(rest), bits: rest }
	];
}
