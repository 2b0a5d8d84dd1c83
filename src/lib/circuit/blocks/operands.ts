import { QuantumError } from '../../errors.ts';
import { tr } from '../../language/translate.ts';
import { range } from '../../math/bits.ts';
import { requireCount } from '../arguments.ts';
import type { Source } from './network.ts';
import { MAX_REGISTER_WIDTH, type Permutation } from './record.ts';
import type { BlockSettings, Operand } from './settings.ts';

/** The numbers of an arithmetic block, laid out on its wires. */
export interface Operands {
	readonly a: Source;
	readonly b: Source;
	readonly modulus: Source;
	readonly target: readonly number[];
}

/** `b` is 1 when left out. */
export function readOperands(settings: BlockSettings, width = settings.width): Operands {
	const size = requireCount(width, 'width', [1, MAX_REGISTER_WIDTH]);
	let used = 0;
	const wires = (count: number): number[] => range(count).map(() => used++);
	const read = (name: string, operand: Operand | undefined, least = 0): Source =>
		typeof operand === 'object' && operand !== null
			? wires(requireCount(operand.width, `${name}.width`, [1, MAX_REGISTER_WIDTH]))
			: requireCount(operand, name, [least, 2 ** MAX_REGISTER_WIDTH]);
	const [a, b] = [read('a', settings.a), read('b', settings.b ?? 1)];
	const modulus = requireFitting(read('modulus', settings.modulus ?? 2 ** size, 1), size);
	return { a, b, modulus, target: wires(size) };
}

/** Checks a bound on the numbers that a block changes. */
export function requireFitting(bound: Source, width: number): Source {
	const largest = typeof bound === 'number' ? bound : 2 ** bound.length - 1;
	if (largest <= 2 ** width) return bound;
	throw new QuantumError(
		'invalid-parameter',
		tr('The numbers below {bound} need a width of {needed}, but the width is {width}.', {
			bound: largest,
			needed: Math.ceil(Math.log2(largest)),
			width
		})
	);
}

/** A constant as itself, and a register as its letter and width. */
export function nameOf(letter: string, source: Source): string {
	return typeof source === 'number' ? String(source) : `${letter}[${source.length}]`;
}

/**
 * The permutation that leaves the registers alone. `amountOf` gives a whole number below 2^31, and
 * is asked once for each value of theirs; `apply` changes a target below the modulus by it.
 */
export function actingOnTarget(
	{ a, b, modulus, target: [shift] }: Operands,
	amountOf: (a: number, b: number, modulus: number) => number,
	apply: (value: number, amount: number, modulus: number) => number
): Permutation {
	const amounts = new Int32Array(1 << shift);
	return (index) => {
		const inputs = index & (amounts.length - 1);
		const bound = valueIn(inputs, modulus);
		if (index >> shift >= bound) return index;
		// Kept plus one, so that 0 means not yet known.
		amounts[inputs] ||= 1 + amountOf(valueIn(inputs, a), valueIn(inputs, b), bound);
		return inputs | (apply(index >> shift, amounts[inputs] - 1, bound) << shift);
	};
}

function valueIn(index: number, source: Source): number {
	return typeof source === 'number' ? source : (index >> source[0]) & ((1 << source.length) - 1);
}
