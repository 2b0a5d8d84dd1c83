import { msg } from '../../../language/translate.ts';
import { range, reverseBits } from '../../../math/bits.ts';
import { expi, scale, type Complex } from '../../../math/complex.ts';
import { Matrix } from '../../../math/matrix.ts';
import type { BlackBoxCase } from '../../goals/black-box.ts';
import { bitStrings } from '../../model/kets.ts';
import { cx, each, h, move, x, type Move } from '../../model/moves.ts';
import { reading } from '../families.ts';

/** A minus sign on each of these states of two or three wires, written q0 first. */
export function signFlips(...marked: string[]): Move[] {
	return marked.flatMap((bits) => {
		const wires = range(bits.length);
		const zeros = each(x, ...wires.filter((wire) => bits[wire] === '0'));
		return [...zeros, move(bits.length === 2 ? 'cz' : 'ccz', ...wires), ...zeros];
	});
}

/** The reflection about the even superposition, up to a global phase. */
export function diffusion(numQubits: number): Move[] {
	const mix = each(h, ...range(numQubits));
	return [...mix, ...signFlips('0'.repeat(numQubits)), ...mix];
}

/** A search for each item in turn, with the boxes `oracle` and `diffuse`. */
export function markedItems(numQubits: number): BlackBoxCase[] {
	return bitStrings(numQubits).map((bits) => ({
		label: msg('It marks {ket}'),
		values: { ket: `|${bits}⟩` },
		boxes: { oracle: signFlips(bits), diffuse: diffusion(numQubits) },
		answers: [reading(bits)]
	}));
}

/** All four functions of a bit, as bit oracles. The answer is whether f(0) and f(1) differ. */
export const oneBitFunctions: readonly BlackBoxCase[] = [
	{ label: msg('f is always 0'), boxes: { oracle: [] }, answers: [0] },
	{ label: msg('f is always 1'), boxes: { oracle: [x(1)] }, answers: [0] },
	{ label: 'f(x) = x', boxes: { oracle: [cx(0, 1)] }, answers: [1] },
	{ label: msg('f(x) = NOT x'), boxes: { oracle: [cx(0, 1), x(1)] }, answers: [1] }
];

/** F[j, k] = e^{2πi jk/N} / √N, for numbers whose highest bit is q0. */
export function fourier(numQubits: number): Matrix {
	const size = 2 ** numQubits;
	return Matrix.build(size, size, (row, column): Complex => {
		const turns = (reverseBits(row, numQubits) * reverseBits(column, numQubits)) / size;
		return scale(expi(2 * Math.PI * turns), 1 / Math.sqrt(size));
	});
}
