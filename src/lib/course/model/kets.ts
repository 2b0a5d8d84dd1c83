import { range } from '../../math/bits.ts';
import { add, c, mul, readComplex, scale, toPair } from '../../math/complex.ts';
import type { Complex, ComplexInput } from '../../math/complex.ts';
import type { Amplitudes } from './goal.ts';

/** One letter for each wire, q0 first, as in `'+0'`; or a weighted sum, as in `{ '01': 1, '10': -1 }`. */
export type KetSpec = string | Readonly<Record<string, ComplexInput>>;

const HALF = Math.SQRT1_2;

/** `r` and `l` are |+i⟩ and |−i⟩. */
const LETTERS: Readonly<Record<string, readonly [Complex, Complex]>> = {
	'0': [c(1), c(0)],
	'1': [c(0), c(1)],
	'+': [c(HALF), c(HALF)],
	'-': [c(HALF), c(-HALF)],
	r: [c(HALF), c(0, HALF)],
	l: [c(HALF), c(0, -HALF)]
};

/** The normalized state that a textbook would write so. */
export function ket(spec: KetSpec): Amplitudes {
	const terms = Object.entries(typeof spec === 'string' ? { [spec]: 1 } : spec);
	const amplitudeAt = (index: number): Complex =>
		terms
			.map(([letters, weight]) =>
				[...letters].reduce(
					(product, letter, wire) => mul(product, LETTERS[letter][(index >> wire) & 1]),
					readComplex(weight) ?? c(NaN)
				)
			)
			.reduce(add);
	return normalized(range(2 ** terms[0][0].length).map((index) => toPair(amplitudeAt(index))));
}

export function basisState(index: number, numQubits: number): Amplitudes {
	return range(2 ** numQubits).map((at) => [at === index ? 1 : 0, 0]);
}

/** Not a whole number if the state has an impossible length. */
export function wireCount(state: Amplitudes): number {
	return Math.log2(state.length);
}

/** All zeros, as long as `like`: what a row shows where there is no output. */
export function noState(like: Amplitudes): Amplitudes {
	return like.map(() => [0, 0]);
}

/** The state scaled to length 1. All zeros stay as they are. */
export function normalized(amplitudes: Amplitudes): Amplitudes {
	const length = Math.hypot(...amplitudes.flat()) || 1;
	return amplitudes.map(([re, im]) => toPair(scale(c(re, im), 1 / length)));
}

/** Every string of so many bits, counting up. */
export function bitStrings(length: number): string[] {
	return range(2 ** length).map((value) => value.toString(2).padStart(length, '0'));
}
