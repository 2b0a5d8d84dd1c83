import type { Condition } from '../../../circuit/condition.ts';
import { QuantumError } from '../../../errors.ts';
import { LIMITS } from '../../limits.ts';
import { tr } from '../../../language/translate.ts';
import { bitsIn, bitsOfInteger, integerOfBits, isBit, knownNumber } from './values.ts';
import type { Bit, Test, Value } from './values.ts';

/** Reusing a test doubles it, and each operator in it is a level that the simulator recurses into. */
const LARGEST_TEST = 2 * LIMITS.bits.most;

export function resultBit(result: number): Test {
	return { kind: 'test', condition: { bits: [result], value: 1 }, size: 1, result };
}

function test(condition: Condition, size: number): Test {
	if (size <= LARGEST_TEST && depthOf(condition) <= LIMITS.nesting.most) {
		return { kind: 'test', condition, size };
	}
	throw new QuantumError('too-large', tr('this test on measurement results is too intricate.'));
}

const depths = new WeakMap<Condition, number>();

function depthOf(condition: Condition): number {
	if ('bits' in condition) return 0;
	const parts =
		'not' in condition ? [condition.not] : 'all' in condition ? condition.all : condition.any;
	const depth =
		depths.get(condition) ?? 1 + parts.reduce((most, part) => Math.max(most, depthOf(part)), 0);
	depths.set(condition, depth);
	return depth;
}

export function not(bit: Bit): Bit {
	if (typeof bit === 'boolean') return !bit;
	const { condition, size } = bit;
	if ('not' in condition) return test(condition.not, size);
	if ('bits' in condition && condition.bits.length === 1) {
		return test({ bits: condition.bits, value: 1 - Number(condition.value) }, size);
	}
	return test({ not: condition }, size);
}

export function all(bits: readonly Bit[]): Bit {
	return junction(bits, false, (parts) => mergedBits(parts) ?? { all: parts });
}

export function any(bits: readonly Bit[]): Bit {
	return junction(bits, true, (parts) => ({ any: parts }));
}

export function xor(a: Bit, b: Bit): Bit {
	return any([all([a, not(b)]), all([not(a), b])]);
}

function junction(
	bits: readonly Bit[],
	decisive: boolean,
	join: (parts: Condition[]) => Condition
): Bit {
	if (bits.includes(decisive)) return decisive;
	const tests = bits.filter((bit) => typeof bit !== 'boolean');
	if (tests.length <= 1) return tests[0] ?? !decisive;
	const size = tests.reduce((sum, part) => sum + part.size, 0);
	return test(join(tests.map((part) => part.condition)), size);
}

/** Equalities on separate bits are one equality, which every format can write. */
function mergedBits(parts: readonly Condition[]): Condition | undefined {
	const equalities = parts.filter((part) => 'bits' in part);
	const bits = equalities.flatMap((part) => part.bits);
	if (equalities.length < parts.length || new Set(bits).size < bits.length) return undefined;
	const value = integerOfBits(
		equalities.flatMap((part) => bitsOfInteger(BigInt(part.value), part.bits.length))
	);
	return { bits, value: value <= Number.MAX_SAFE_INTEGER ? Number(value) : String(value) };
}

/** Whether the value is other than zero. */
export function truthOf(value: Value): Bit {
	if (isBit(value)) return value;
	const bits = bitsIn(value);
	return bits ? not(all(bits.map(not))) : Number(knownNumber(value)) !== 0;
}

/** The shorter list counts as padded with zeros. */
export function equal(a: readonly Bit[], b: readonly Bit[]): Bit {
	const width = Math.max(a.length, b.length);
	return all(Array.from({ length: width }, (_, bit) => same(a[bit] ?? false, b[bit] ?? false)));
}

function same(a: Bit, b: Bit): Bit {
	if (typeof b === 'boolean') return b ? a : not(a);
	return typeof a === 'boolean' ? same(b, a) : not(xor(a, b));
}

/** Unsigned: at some bit `a` has 0 and `b` has 1, and all higher bits agree. */
export function less(a: readonly Bit[], b: readonly Bit[]): Bit {
	const ways: Bit[] = [];
	let higherAgree: Bit = true;
	for (let bit = Math.max(a.length, b.length) - 1; bit >= 0; bit--) {
		const [left, right] = [a[bit] ?? false, b[bit] ?? false];
		ways.push(all([not(left), right, higherAgree]));
		higherAgree = all([same(left, right), higherAgree]);
	}
	return any(ways);
}
