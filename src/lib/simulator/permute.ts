import type { Permutation } from '../circuit/blocks/record.ts';
import { offsetsOf, range } from '../math/bits.ts';
import { maskOf, type MatrixGate } from './program.ts';

/** An index is looked up in two halves of this many bits. */
const HALF = 12;
const LOW = (1 << HALF) - 1;

/**
 * Moves each amplitude to its image, in place. It follows a cycle only until it meets a zero, so a
 * state with few amplitudes costs little more than reading it.
 */
export function permuteState(
	state: Float64Array,
	{ targets, controlMask, controlValue }: MatrixGate,
	imageOf: Permutation
): void {
	const size = state.length / 2;
	const [gatherLow, gatherHigh] = [0, HALF].map((first) => gatherTable(targets, first, size));
	const [scatterLow, scatterHigh] = [targets.slice(0, HALF), targets.slice(HALF)].map(offsetsOf);
	const others = ~maskOf(targets);
	const placed = new Int32Array(Math.ceil(size / 32));
	for (let start = 0; start < size; start++) {
		let re = state[2 * start];
		let im = state[2 * start + 1];
		if ((re === 0 && im === 0) || (start & controlMask) !== controlValue) continue;
		if (placed[start >> 5] & (1 << start)) continue;
		state[2 * start] = state[2 * start + 1] = 0;
		for (let at = start; re !== 0 || im !== 0;) {
			const signed = imageOf(gatherLow[at & LOW] | gatherHigh[at >> HALF]);
			const image = signed < 0 ? ~signed : signed;
			at = (at & others) | scatterLow[image & LOW] | scatterHigh[image >> HALF];
			const nextRe = state[2 * at];
			const nextIm = state[2 * at + 1];
			state[2 * at] = signed < 0 ? 0 - re : re;
			state[2 * at + 1] = signed < 0 ? 0 - im : im;
			placed[at >> 5] |= 1 << at;
			re = nextRe;
			im = nextIm;
		}
	}
}

/** For each value of the half of an index that begins at bit `first`, its part of the targets' value. */
function gatherTable(targets: readonly number[], first: number, size: number): number[] {
	const table = [0];
	for (const qubit of range(HALF).map((bit) => first + bit)) {
		if (2 ** qubit >= size) break;
		const bit = targets.includes(qubit) ? 1 << targets.indexOf(qubit) : 0;
		for (let at = 0, count = table.length; at < count; at++) table.push(table[at] | bit);
	}
	return table;
}
