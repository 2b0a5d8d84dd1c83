import { offsetsOf, range } from '../../math/bits.ts';
import type { Matrix } from '../../math/matrix.ts';
import { removeAlong } from '../../math/orthonormal.ts';
import { svd } from '../../math/svd.ts';
import { bitsOf, masksBySize, otherBits } from '../subsets.ts';
import { across, type StateColumn } from './amplitudes.ts';

/** A split of a state's qubits into `bits` and the rest, which is no smaller. */
export interface Cut {
	bits: number[];
	/** How many qubits carry the entanglement across: ⌈log₂ of the Schmidt rank⌉. */
	width: number;
	/** Whether all the Schmidt values are equal. */
	flat: boolean;
}

/** state = Σ values[j] · |small_j⟩|large_j⟩, with the columns of `small` on a cut's bits. */
export interface Schmidt {
	small: Matrix;
	values: number[];
	large: Matrix;
}

export function schmidt(state: StateColumn, bits: number[]): Schmidt {
	const { left, values, right } = svd(across(state, otherBits(bits, state.qubits.length)));
	return { small: right.conjugate(), values, large: left };
}

/** Every cut, between any sets of qubits, that is cheaper than a generic one. Small ones first. */
export function specialCuts(state: StateColumn, slack: number): Cut[] {
	const numQubits = state.qubits.length;
	return masksBySize(numQubits, numQubits >> 1)
		.map(bitsOf)
		.filter((bits) => bits.length > 1 && !isPlainlyGeneric(state, bits, slack))
		.map((bits) => measureCut(state, bits, slack))
		.filter(({ bits, width, flat }) => flat || width < bits.length);
}

/** Most of the thousands of cuts are ruled out by their first row and one corner. */
function isPlainlyGeneric({ column, qubits }: StateColumn, bits: number[], slack: number): boolean {
	const [rows, columns] = [offsetsOf(bits), offsetsOf(otherBits(bits, qubits.length))];
	const firstRow = column.select(columns, [0]);
	if (Math.abs(firstRow.overlap(firstRow).re - 1 / rows.length) <= slack) return false;
	const size = rows.length / 2 + 1;
	const corner = rows.slice(0, size).map(
		(row) =>
			column.select(
				columns.slice(0, size).map((other) => row | other),
				[0]
			).data
	);
	return independentLengths(corner, slack ** 2 * columns.length).length === size;
}

function measureCut(state: StateColumn, bits: number[], slack: number): Cut {
	const { data, rows, columns } = across(state, bits);
	const vectors = range(rows).map((row) =>
		data.subarray(2 * row * columns, 2 * (row + 1) * columns)
	);
	const lengths = independentLengths(vectors, slack ** 2 * columns);
	return {
		bits,
		width: Math.ceil(Math.log2(Math.max(lengths.length, 2))),
		flat: lengths.length === rows && lengths.every((length) => Math.abs(length - 1 / rows) <= slack)
	};
}

/**
 * The squared lengths above `floor` that Gram-Schmidt finds, longest remainder first. That counts
 * the rank far more quickly than an SVD. The vectors are used up.
 */
function independentLengths(vectors: Float64Array[], floor: number): number[] {
	const found: number[] = [];
	let lengths = vectors.map(squaredLength);
	while (lengths.some((length) => length > floor)) {
		const longest = Math.max(...lengths);
		const [pivot] = vectors.splice(lengths.indexOf(longest), 1);
		lengths = vectors.map((vector) => removeAlong(vector, pivot, longest));
		found.push(longest);
	}
	return found;
}

function squaredLength(vector: Float64Array): number {
	let sum = 0;
	for (let at = 0; at < vector.length; at++) sum += vector[at] ** 2;
	return sum;
}
