import { offsetsOf } from '../math/bits.ts';
import { reachOf } from './program.ts';
import type { MatrixGate } from './program.ts';

/** Applies any gate in place. */
export function applyGate(state: Float64Array, gate: MatrixGate): void {
	if (gate.permute) return gate.permute(state, gate);
	applyMatrix(state, (state.length / 2 - 1) & ~reachOf(gate), gate.controlValue, gate);
}

/**
 * Applies a matrix at each index that is `base` plus some of the bits of `free`.
 * `(index - free) & free` counts through those subsets and comes back to 0.
 */
export function applyMatrix(
	state: Float64Array,
	free: number,
	base: number,
	{ matrix, targets, isColumn }: MatrixGate
): void {
	if (isColumn) return applyColumn(state, free, base, offsetsOf(targets), matrix);
	if (targets.length === 1) return applyToPairs(state, free, base, 1 << targets[0], matrix);
	const places = offsetsOf(targets).map((offset) => 2 * (base + offset));
	const before = new Float64Array(2 * places.length);
	let index = 0;
	do {
		for (let column = 0; column < places.length; column++) {
			before[2 * column] = state[2 * index + places[column]];
			before[2 * column + 1] = state[2 * index + places[column] + 1];
		}
		for (let row = 0, at = 0; row < places.length; row++) {
			let re = 0;
			let im = 0;
			for (let part = 0; part < before.length; part += 2, at += 2) {
				re += matrix[at] * before[part] - matrix[at + 1] * before[part + 1];
				im += matrix[at] * before[part + 1] + matrix[at + 1] * before[part];
			}
			state[2 * index + places[row]] = re;
			state[2 * index + places[row] + 1] = im;
		}
		index = (index - free) & free;
	} while (index !== 0);
}

function applyColumn(
	state: Float64Array,
	free: number,
	base: number,
	offsets: readonly number[],
	column: Float64Array
): void {
	let index = 0;
	do {
		const re = state[2 * (base + index)];
		const im = state[2 * (base + index) + 1];
		for (let row = 0; row < offsets.length; row++) {
			const at = 2 * (base + index + offsets[row]);
			state[at] = column[2 * row] * re - column[2 * row + 1] * im;
			state[at + 1] = column[2 * row] * im + column[2 * row + 1] * re;
		}
		index = (index - free) & free;
	} while (index !== 0);
}

function applyToPairs(
	state: Float64Array,
	free: number,
	base: number,
	bit: number,
	matrix: Float64Array
): void {
	const aRe = matrix[0];
	const aIm = matrix[1];
	const bRe = matrix[2];
	const bIm = matrix[3];
	const cRe = matrix[4];
	const cIm = matrix[5];
	const dRe = matrix[6];
	const dIm = matrix[7];
	let index = 0;
	do {
		const zero = 2 * (base + index);
		const one = zero + 2 * bit;
		const xRe = state[zero];
		const xIm = state[zero + 1];
		const yRe = state[one];
		const yIm = state[one + 1];
		state[zero] = aRe * xRe - aIm * xIm + (bRe * yRe - bIm * yIm);
		state[zero + 1] = aRe * xIm + aIm * xRe + (bRe * yIm + bIm * yRe);
		state[one] = cRe * xRe - cIm * xIm + (dRe * yRe - dIm * yIm);
		state[one + 1] = cRe * xIm + cIm * xRe + (dRe * yIm + dIm * yRe);
		index = (index - free) & free;
	} while (index !== 0);
}
