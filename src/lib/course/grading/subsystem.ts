import { offsetsOf, range } from '../../math/bits.ts';
import { c, conj, mul, toPair } from '../../math/complex.ts';
import { blochVector as blochVectorOf } from '../../simulator/density.ts';
import type { Amplitudes } from '../model/goal.ts';
import { normalized } from '../model/kets.ts';

/** A state cut into one unnormalized state of some wires for each value of the other wires. */
export type Slices = readonly Amplitudes[];

export function slicesOf(state: Amplitudes, wires: readonly number[]): Slices {
	const offsets = offsetsOf(wires);
	return range(state.length)
		.filter((base) => (base & offsets[offsets.length - 1]) === 0)
		.map((base) => offsets.map((offset) => state[base + offset]));
}

/** The length of the part of the whole state in which the wires are not in `target`. */
export function strayLength(slices: Slices, target: Amplitudes): number {
	let fidelity = 0;
	for (const slice of slices) {
		let [re, im] = [0, 0];
		for (const [at, [targetRe, targetIm]] of target.entries()) {
			re += targetRe * slice[at][0] + targetIm * slice[at][1];
			im += targetRe * slice[at][1] - targetIm * slice[at][0];
		}
		fidelity += re * re + im * im;
	}
	return Math.sqrt(Math.max(0, 1 - fidelity));
}

/** The square root of the chance of measuring each value on the wires. */
export function sizesOf(slices: Slices): number[] {
	return slices[0].map((_, at) => Math.hypot(...slices.flatMap((slice) => slice[at])));
}

/** Whether measuring the wires gives each value as often as measuring `target` does. */
export function hasSizesOf(slices: Slices, target: Amplitudes, tolerance: number): boolean {
	return sizesOf(slices).every(
		(size, at) => Math.abs(size - Math.hypot(...target[at])) <= tolerance
	);
}

/** The wires' own state, with its first amplitude made positive; undefined if they are entangled. */
export function ownState(slices: Slices, tolerance: number): Amplitudes | undefined {
	const lengths = slices.map((slice) => Math.hypot(...slice.flat()));
	const state = normalized(slices[lengths.indexOf(Math.max(...lengths))]);
	if (strayLength(slices, state) > tolerance) return undefined;
	const first = state.find((amplitude) => Math.hypot(...amplitude) > tolerance) ?? [1, 0];
	return normalized(state.map((amplitude) => toPair(mul(c(...amplitude), conj(c(...first))))));
}

export function blochVector(state: Amplitudes, wire: number): [number, number, number] {
	const { x, y, z } = blochVectorOf({ data: new Float64Array(state.flat()) }, wire);
	return [x, y, z];
}
