import { combine, negate } from '../../../circuit/angles/expression.ts';
import type { Expression, Operator } from '../../../circuit/angles/expression.ts';
import { QuantumError } from '../../../errors.ts';
import { tr } from '../../../language/translate.ts';
import { LIMITS } from '../../limits.ts';
import { fixedAngle, nearestAngle } from './fixed-angle.ts';
import { all, any, equal, less, not, truthOf, xor } from './logic.ts';
import {
	angleOf,
	arithmeticOnResults,
	bitsIn,
	bitsOfInteger,
	dependsOnResults,
	finite,
	invalid,
	isBit,
	isKind,
	knownNumber,
	register
} from './values.ts';
import type { Bit, Symbolic, Value } from './values.ts';

type Known = bigint | number;

/** Arithmetic stays quick below this; only literals compared with a register need more bits. */
const INTEGER_BITS = 4096n;
const LARGEST_INTEGER = 1n << INTEGER_BITS;

const ANGLE_OPERATORS: Readonly<Record<string, Operator>> = {
	'+': '+',
	'-': '-',
	'*': '*',
	'/': '/',
	'**': '^'
};

const COMPARISONS: Readonly<Record<string, (a: Known, b: Known) => boolean>> = {
	'==': (a, b) => a <= b && a >= b,
	'!=': (a, b) => a < b || a > b,
	'<': (a, b) => a < b,
	'>': (a, b) => a > b,
	'<=': (a, b) => a <= b,
	'>=': (a, b) => a >= b
};

const BITWISE: Readonly<Record<string, (a: Bit, b: Bit) => Bit>> = {
	'&': (a, b) => all([a, b]),
	'|': (a, b) => any([a, b]),
	'^': xor
};

const ON_INTEGERS: Readonly<Record<string, (a: bigint, b: bigint) => bigint>> = {
	'+': (a, b) => a + b,
	'-': (a, b) => a - b,
	'*': (a, b) => a * b,
	'/': (a, b) => a / b,
	'%': (a, b) => a % b,
	'&': (a, b) => a & b,
	'|': (a, b) => a | b,
	'^': (a, b) => a ^ b,
	'**': (a, b) => (a >= -1n && a <= 1n ? a ** (b > 2n ? 2n - (b % 2n) : b) : bounded(a, b) ** b),
	'<<': (a, b) => bounded(2n, b) && a << b,
	'>>': (a, b) => bounded(2n, b) && a >> b
};

function tooBig(): QuantumError {
	return new QuantumError(
		'too-large',
		tr('this number is past the limit of {most} bits.', { most: Number(INTEGER_BITS) })
	);
}

/** Refuses a power before it is worked out. */
function bounded(base: bigint, exponent: bigint): bigint {
	if (Math.log2(Math.abs(Number(base))) * Math.abs(Number(exponent)) > INTEGER_BITS) throw tooBig();
	return base;
}

export function symbolic(expression: Expression, ...parts: Value[]): Symbolic {
	const size = parts.reduce<number>(
		(sum, part) => sum + (isKind(part, 'symbolic') ? part.size : 0),
		1
	);
	if (size <= LIMITS.nesting.most) return { kind: 'symbolic', expression, size };
	throw new QuantumError(
		'too-large',
		tr('a formula in inputs can have {most} terms at most.', { most: LIMITS.nesting.most })
	);
}

export function applyUnary(operator: string, value: Value): Value {
	if (operator === '+') return value;
	if (operator === '!') return not(truthOf(value));
	if (isKind(value, 'symbolic') && operator === '-')
		return symbolic(negate(value.expression), value);
	if (isKind(value, 'angle'))
		return fixedAngle(operator === '-' ? -value.steps : ~value.steps, value.width);
	if (operator === '-') return -knownNumber(value);
	if (isBit(value)) return not(value);
	const bits = bitsIn(value);
	return bits ? register(bits.map(not)) : applyBinary('^', value, -1n);
}

export function applyBinary(operator: string, left: Value, right: Value): Value {
	if (operator === '&&') return all([truthOf(left), truthOf(right)]);
	if (operator === '||') return any([truthOf(left), truthOf(right)]);
	if (operator === 'in') {
		if (!isKind(right, 'array')) throw invalid(tr('expected an array.'));
		return any(right.slots.map(({ value }) => compare('==', left, value)));
	}
	if (operator in COMPARISONS) return compare(operator, left, right);
	if (operator in ANGLE_OPERATORS && (isKind(left, 'symbolic') || isKind(right, 'symbolic'))) {
		return symbolic(combine(ANGLE_OPERATORS[operator], angleOf(left), angleOf(right)), left, right);
	}
	return (
		onAngles(operator, left, right) ??
		onBits(operator, left, right) ??
		onNumbers(operator, knownNumber(left), knownNumber(right))
	);
}

function onNumbers(operator: string, a: Known, b: Known): Known {
	if ((operator === '/' || operator === '%') && Number(b) === 0)
		throw invalid(tr('this divides by zero.'));
	if (typeof a === 'bigint' && typeof b === 'bigint' && !(operator === '**' && b < 0n)) {
		const result = ON_INTEGERS[operator](a, b);
		if (result > LARGEST_INTEGER || result < -LARGEST_INTEGER) throw tooBig();
		return result;
	}
	if (operator === '%') return Number(a) % Number(b);
	if (operator in ANGLE_OPERATORS) {
		return finite(Number(combine(ANGLE_OPERATORS[operator], Number(a), Number(b))));
	}
	if (operator !== '^') throw invalid(tr('“{operator}” needs whole numbers.', { operator }));
	throw invalid(tr('“^” needs whole numbers. In OpenQASM 3 it is xor; a power is written “**”.'));
}

/** Undefined where the result is no angle: without one, or for its product with a fraction. */
function onAngles(operator: string, left: Value, right: Value): Value | undefined {
	const angles = [left, right].filter((side) => isKind(side, 'angle'));
	if (angles.length === 0) return undefined;
	const width = Math.max(...angles.map((angle) => angle.width));
	const isScaling = ['*', '/', '<<', '>>'].includes(operator);
	const isRatio = operator === '/' && angles.length === 2;
	if (
		isScaling
			? !isRatio && (angles.length === 2 || (operator !== '*' && left !== angles[0]))
			: !/^[-+&|^]$/.test(operator)
	)
		return undefined;
	const [a, b] = [left, right].map((side) => {
		if (isKind(side, 'angle')) return side.steps << BigInt(width - side.width);
		const known = knownNumber(side);
		if (!isScaling) return nearestAngle(Number(known), width).steps;
		return Number.isInteger(Number(known)) ? BigInt(known) : undefined;
	});
	if (a === undefined || b === undefined) return undefined;
	const steps = BigInt(onNumbers(operator, a, b));
	return isRatio ? steps : fixedAngle(steps, width);
}

/** Bitwise operators keep a register's width, and also work on bits that are not known yet. */
function onBits(operator: string, left: Value, right: Value): Value | undefined {
	const bits = bitsIn(left);
	if (!bits) return undefined;
	if (operator === '<<' || operator === '>>') {
		const shift = Number(knownNumber(right)) * (operator === '<<' ? -1 : 1);
		return register(bits.map((_, bit) => bits[bit + shift] ?? false));
	}
	if (!(operator in BITWISE)) return undefined;
	if (isBit(left) && isBit(right)) return BITWISE[operator](left, right);
	const [a, b] = [bits, unsignedBits(right)];
	const width = Math.max(a.length, b.length);
	return register(
		Array.from({ length: width }, (_, bit) => BITWISE[operator](a[bit] ?? false, b[bit] ?? false))
	);
}

function unsignedBits(value: Value): Bit[] {
	if (typeof value === 'bigint' && value >= 0n)
		return bitsOfInteger(value, value.toString(2).length);
	const bits = bitsIn(value);
	if (bits) return bits;
	throw arithmeticOnResults();
}

function compare(operator: string, left: Value, right: Value): Bit {
	if (!dependsOnResults(left) && !dependsOnResults(right)) {
		return COMPARISONS[operator](knownNumber(left), knownNumber(right));
	}
	if (operator === '!=') return not(compare('==', left, right));
	if (operator === '>') return compare('<', right, left);
	if (operator === '<=') return not(compare('<', right, left));
	if (operator === '>=') return not(compare('<', left, right));
	// The specification's own examples test `int[2](c) == 2`, so a sign counts only when written.
	const isNegative = [left, right].some((side) => typeof side === 'bigint' && side < 0n);
	const [a, b] = alignedBits([left, right], operator === '<' || isNegative);
	return operator === '<' ? less(a, b) : equal(a, b);
}

/** Both sides in one width, with the sign bit flipped so that they compare as unsigned numbers. */
function alignedBits(sides: readonly Value[], signsCount: boolean): Bit[][] {
	const signed = sides.map((side): Bit[] => {
		if (typeof side === 'bigint') return bitsOfInteger(side, side.toString(2).length + 1);
		const bits = unsignedBits(side);
		return signsCount && isKind(side, 'bits') && side.isSigned ? bits : [...bits, false];
	});
	const width = Math.max(...signed.map((bits) => bits.length));
	return signed.map((bits) => {
		const sign = bits[bits.length - 1];
		return Array.from({ length: width }, (_, bit) =>
			bit === width - 1 ? not(sign) : (bits[bit] ?? sign)
		);
	});
}
