import type { MatrixGate } from '../../program.ts';

/**
 * The inner loops, over one heap that holds the state and then scratch space. Positions count
 * amplitudes. A loop visits each `base + subset`, for every subset of the bits of `free`.
 */
export interface Kernels {
	readonly heap: Float64Array;
	/** (x, y) ← (x − t·y, y + t·x) for the pairs that differ in the bit `a`; likewise `b`, `c`. */
	rotate1(free: number, base: number, a: number, s: number): void;
	rotate2(free: number, base: number, a: number, s: number, b: number, t: number): void;
	rotate3(
		free: number,
		base: number,
		a: number,
		s: number,
		b: number,
		t: number,
		c: number,
		u: number
	): void;
	scale(free: number, base: number, re: number, im: number): void;
	exchange(free: number, first: number, second: number): void;
	/** Sets the run at `to` to the products of the runs at `left` and `right`. */
	multiply(to: number, left: number, right: number, length: number): void;
	/** Multiplies each visited row of 2^`bits` amplitudes by `table` and by its own of `factors`. */
	scaleRows(free: number, base: number, bits: number, table: number, factors: number): void;
	/** Makes `size` amplitudes twice as many by a new `bit`, in the state (a, b). */
	grow(size: number, bit: number, aRe: number, aIm: number, bRe: number, bIm: number): void;
	dense(free: number, base: number, gate: MatrixGate): void;
	/** Takes the heap as 2^`width` real numbers, and applies a real matrix on up to six `bits`. */
	transfer(width: number, bits: readonly number[], matrix: Float64Array): void;
}

/** A row of a phase layer is 256 amplitudes: one page of memory, and a table that stays cached. */
export const ROW_BITS = 8;

/** Where the tables of a phase layer lie, after the state; then room for a dense matrix. */
export interface HeapLayout {
	readonly rowFactors: number;
	/** Two tables for each qubit. */
	readonly tables: number;
	readonly spare: number;
}

export function layoutFor(numQubits: number): HeapLayout {
	const rowFactors = 1 << numQubits;
	const tables = rowFactors + (1 << Math.max(0, numQubits - ROW_BITS));
	return { rowFactors, tables, spare: tables + ((2 * numQubits + 1) << ROW_BITS) };
}
