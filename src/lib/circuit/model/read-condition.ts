import { QuantumError } from '../../errors.ts';
import { msg, tr } from '../../language/translate.ts';
import { isList, requireCount, show } from '../arguments.ts';
import type { BitsEqual, Condition } from '../condition.ts';
import { MAX_CLBITS, MAX_NESTING } from '../limits.ts';
import { wireList } from './wires.ts';

/** One classical bit, a register's bits with the least significant first, or a whole test. */
export type ConditionInput = number | readonly number[] | Condition;

export type ConditionValue = number | bigint | boolean | string;

/** A checked copy of the arguments of `cIf`, with every bit passed through `renumber`. */
export function readCondition(
	test: ConditionInput,
	value?: ConditionValue,
	renumber = (bit: number): number => bit
): Condition {
	const read = (part: Condition, depth: number): Condition => {
		requireCount(depth, msg('The nesting of a condition'), [0, MAX_NESTING]);
		const readEach = (parts: readonly Condition[]): readonly Condition[] =>
			Object.freeze(Array.from(parts, (inner) => read(inner, depth + 1)));
		if (typeof part === 'object' && part !== null) {
			if ('not' in part) return Object.freeze({ not: read(part.not, depth + 1) });
			if ('all' in part && isList(part.all)) return Object.freeze({ all: readEach(part.all) });
			if ('any' in part && isList(part.any)) return Object.freeze({ any: readEach(part.any) });
			if ('bits' in part && isList(part.bits))
				return bitsEqual(Array.from(wireList(part.bits), renumber), part.value);
		}
		throw new QuantumError(
			'invalid-clbits',
			tr('A condition needs a classical bit or a list of them, but this is {part}.', {
				part: show(part)
			})
		);
	};
	if (typeof test === 'number') return bitsEqual([test], value);
	return isList(test) ? bitsEqual([...wireList(test)], value) : read(test, 0);
}

function bitsEqual(bits: readonly number[], value: ConditionValue | undefined): BitsEqual {
	for (const bit of bits)
		requireCount(bit, msg('A classical bit'), [0, MAX_CLBITS], 'invalid-clbits');
	if (bits.length === 0 || new Set(bits).size < bits.length) {
		throw new QuantumError('invalid-clbits', tr('A condition needs one or more different bits.'));
	}
	const isPlain = typeof value !== 'object' && typeof value !== 'function';
	const text = isPlain ? String(typeof value === 'boolean' ? Number(value) : value) : '';
	if (!/^\d+$/.test(text) || BigInt(text) >> BigInt(bits.length) > 0n) {
		const most = bits.length <= 32 ? 2 ** bits.length - 1 : `2^${bits.length} − 1`;
		throw new QuantumError(
			'invalid-parameter',
			tr(
				'The value of this condition must be a whole number from 0 to {most}, but it is {value}.',
				{ most, value: show(value) }
			)
		);
	}
	const stored = Number.isSafeInteger(Number(text)) ? Number(text) : text;
	return Object.freeze({ bits: Object.freeze(bits), value: stored });
}
