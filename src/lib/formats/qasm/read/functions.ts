import { callFunction, isFunctionName } from '../../../circuit/angles/expression.ts';
import { tr } from '../../../language/translate.ts';
import { applyBinary, symbolic } from './operators.ts';
import {
	angleOf,
	bitsOfInteger,
	finite,
	integerOf,
	invalid,
	isKind,
	isList,
	knownNumber,
	register
} from './values.ts';
import type { Value } from './values.ts';

export const CONSTANTS = new Map<string, number>([
	['pi', Math.PI],
	['π', Math.PI],
	['tau', 2 * Math.PI],
	['τ', 2 * Math.PI],
	['euler', Math.E],
	['ℇ', Math.E]
]);

interface BuiltIn {
	readonly arities: readonly number[];
	/** Whether its arguments are real numbers, among which `1/2` is a half. */
	readonly isReal: boolean;
	readonly apply: (...values: Value[]) => Value;
}

const OTHER_NAMES = new Map(
	Object.entries({ arcsin: 'asin', arccos: 'acos', arctan: 'atan', log: 'ln' })
);

const OTHERS = new Map<string, BuiltIn>(
	Object.entries({
		floor: rounding(Math.floor),
		ceiling: rounding(Math.ceil),
		abs: rounding(Math.abs),
		pow: { arities: [2], isReal: true, apply: (a, b) => applyBinary('**', a, b) },
		mod: { arities: [2], isReal: false, apply: (a, b) => applyBinary('%', a, b) },
		popcount: { arities: [1], isReal: false, apply: popcount },
		rotl: { arities: [2], isReal: false, apply: (bits, by) => rotated(bits, -integerOf(by)) },
		rotr: { arities: [2], isReal: false, apply: (bits, by) => rotated(bits, integerOf(by)) },
		sizeof: { arities: [1, 2], isReal: false, apply: sizeOf }
	})
);

export function findBuiltIn(written: string): BuiltIn | undefined {
	const name = OTHER_NAMES.get(written) ?? written;
	if (!isFunctionName(name)) return OTHERS.get(name);
	const apply = (value: Value): Value => {
		const result = callFunction(name, angleOf(value));
		return typeof result === 'number' ? finite(result) : symbolic(result, value);
	};
	return { arities: [1], isReal: true, apply };
}

function rounding(round: (value: number) => number): BuiltIn {
	return { arities: [1], isReal: true, apply: (value) => round(Number(knownNumber(value))) };
}

function popcount(value: Value): bigint {
	return BigInt(integerOf(value).toString(2).replaceAll('0', '').length);
}

function rotated(value: Value, towardsBitZero: bigint): Value {
	if (!isKind(value, 'bits'))
		throw invalid(tr('only a value with a fixed number of bits can be rotated.'));
	const width = value.slots.length;
	const bits = bitsOfInteger(integerOf(value), width);
	const shift = Number(towardsBitZero % BigInt(width));
	return register([...bits.slice(shift), ...bits.slice(0, shift)]);
}

function sizeOf(value: Value, dimension: Value = 0n): bigint {
	if (isKind(value, 'qubits')) return BigInt(value.indices.length);
	if (!isList(value)) throw invalid(tr('sizeof needs an array with that many dimensions.'));
	const depth = integerOf(dimension);
	return depth <= 0n ? BigInt(value.slots.length) : sizeOf(value.slots[0]?.value ?? 0n, depth - 1n);
}
