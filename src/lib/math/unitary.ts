import { QuantumError } from '../errors.ts';
import { tr } from '../language/translate.ts';
import { qubitCount } from './bits.ts';
import { c } from './complex.ts';
import { Matrix, type MatrixInput } from './matrix.ts';

/** How far input may be from unitary, or a norm from 1: eight typed decimals pass. */
export const INPUT_TOLERANCE = 1e-8;

/** A defect this small is the rounding of the product that measured it. */
export const ROUNDING_DEFECT = 4e-15;

/** Enough to bring a defect of one half down to rounding. */
const MAX_POLISH_ROUNDS = 8;

/** Checking a dense 1024×1024 matrix already takes seconds. */
const MAX_CHECKED_QUBITS = 10;

/** Where M†M is furthest from the identity. Columns count from 0. */
export interface UnitarityDefect {
	size: number;
	columns: [number, number];
}

/** M†M − I */
function gramDefect(matrix: Matrix): Matrix {
	const gram = matrix.adjoint().multiply(matrix);
	for (let index = 0; index < gram.rows; index++) gram.data[2 * index * (gram.rows + 1)] -= 1;
	return gram;
}

export function unitarityDefect(matrix: Matrix): UnitarityDefect {
	const { row, column, size } = gramDefect(matrix).largestEntry();
	return { size, columns: [Math.min(row, column), Math.max(row, column)] };
}

/**
 * Makes a nearly unitary matrix unitary to rounding, by M ← M(3I − M†M)/2, which squares the
 * defect each time. A matrix that needs nothing is returned as it is.
 */
export function polishUnitary(matrix: Matrix): Matrix {
	let polished = matrix;
	for (let round = 0; round < MAX_POLISH_ROUNDS; round++) {
		const defect = gramDefect(polished);
		const { size } = defect.largestEntry();
		if (size <= ROUNDING_DEFECT) break;
		polished = polished.add(polished.multiply(defect).scale(c(-0.5)));
		if (size * size * matrix.rows <= Number.EPSILON) break;
	}
	return polished;
}

/** Reads a square matrix. One that is too large is refused before its entries are looked at. */
export function requireSquare(input: MatrixInput, maxQubits: number): Matrix {
	const rows = input instanceof Matrix ? input.rows : Array.isArray(input) ? input.length : 0;
	const limit = 2 ** maxQubits;
	if (rows > limit) {
		throw new QuantumError(
			'too-large',
			tr('The matrix has {rows} rows; the limit here is {limit} ({qubits} qubits).', {
				rows,
				limit,
				qubits: maxQubits
			})
		);
	}
	const matrix = Matrix.from(input);
	if (matrix.rows === matrix.columns) return matrix;
	throw new QuantumError(
		'invalid-matrix',
		tr('The matrix is not square: it is {rows}×{columns}.', {
			rows: matrix.rows,
			columns: matrix.columns
		})
	);
}

/** Reads the matrix of a gate, or says what is wrong with it. The entries are left as given. */
export function requireUnitary(input: MatrixInput, maxQubits = MAX_CHECKED_QUBITS): Matrix {
	const matrix = requireSquare(input, maxQubits);
	if (!qubitCount(matrix.rows)) {
		throw new QuantumError(
			'invalid-matrix',
			tr('The matrix is {rows}×{rows}, but its size must be a power of two: 2, 4, 8, …', {
				rows: matrix.rows
			})
		);
	}
	const defect = unitarityDefect(matrix);
	if (defect.size <= INPUT_TOLERANCE || isRoundedUnitary(matrix, defect)) return matrix;
	throw new QuantumError('not-unitary', describeDefect(matrix, defect));
}

/** Small errors add up along a column, so a matrix also passes when each entry is near enough. */
function isRoundedUnitary(matrix: Matrix, defect: UnitarityDefect): boolean {
	if (!(defect.size <= 2 * matrix.rows * INPUT_TOLERANCE)) return false;
	return polishUnitary(matrix).distance(matrix) <= INPUT_TOLERANCE;
}

function describeDefect(matrix: Matrix, { size, columns }: UnitarityDefect): string {
	const [first, second] = columns;
	if (first !== second) {
		return tr(
			'The matrix is not unitary: columns {first} and {second} are not orthogonal (their inner product has size {size}). At most 1e-8 is allowed.',
			{ first: first + 1, second: second + 1, size: briefly(size) }
		);
	}
	const parts = matrix.data.filter((_, at) => (at >> 1) % matrix.columns === first);
	return tr(
		'The matrix is not unitary: column {column} has length {length} instead of 1 (off by {gap}). At most 1e-8 is allowed.',
		{ column: first + 1, ...lengthFigures(Math.hypot(...parts)) }
	);
}

/** A length that should be 1, and its distance from 1, with the digits that a message needs. */
export function lengthFigures(length: number): { length: number; gap: number } {
	return { length: Number(length.toPrecision(10)), gap: briefly(Math.abs(length - 1)) };
}

function briefly(size: number): number {
	return Number(size.toPrecision(3));
}
