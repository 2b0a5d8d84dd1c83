// Arithmetic on single numbers, by Python's rules: whole numbers are exact, `//` and `%` round down.
import { QuantumError } from '../../../../errors.ts';
import { formatCount, tr } from '../../../../language/translate.ts';
import { abs, add, arg, c, div, mul, sub, type Complex } from '../../../../math/complex.ts';
import { pure } from './builtin.ts';
import type { Run } from './run.ts';
import { invalid, PyObject, wrongType, type Value } from './values.ts';

const MOST_BITS = 2 ** 16;

export class PyComplex extends PyObject implements Complex {
	readonly typeName = 'complex';
	readonly re: number;
	readonly im: number;

	constructor({ re, im }: Complex) {
		super();
		[this.re, this.im] = [re, im];
	}

	override size(): number {
		return abs(this);
	}

	override attribute(name: string): Value | undefined {
		if (name === 'conjugate') return pure('', () => new PyComplex(c(this.re, -this.im)));
		return name === 'real' ? this.re : name === 'imag' ? this.im : undefined;
	}
}

export type Real = boolean | bigint | number;
export type Scalar = Real | PyComplex;

export function isReal(value: Value): value is Real {
	return value !== null && typeof value !== 'object' && typeof value !== 'string';
}

export function isScalar(value: Value): value is Scalar {
	return isReal(value) || value instanceof PyComplex;
}

export function asReal(value: Value): number {
	if (isReal(value)) return Number(value);
	throw wrongType('float', value);
}

export function asComplex(value: Value): Complex {
	return value instanceof PyComplex ? c(value.re, value.im) : c(asReal(value));
}

export function truncated(value: number): bigint {
	if (Number.isFinite(value)) return BigInt(Math.trunc(value));
	throw invalid(tr('{value} cannot be made a whole number.', { value }));
}

/** Halves go to the even neighbour. */
export function roundedToEven(value: number): number {
	return Math.abs(value % 1) === 0.5 ? 2 * Math.round(value / 2) : Math.round(value);
}

export function bitLength(value: bigint): number {
	const size = value < 0n ? -value : value;
	return size < 2n ** 31n ? 32 - Math.clz32(Number(size)) : size.toString(2).length;
}

function requireBits(bits: number, run: Run): void {
	if (bits > MOST_BITS) {
		const limit = formatCount(MOST_BITS);
		throw new QuantumError(
			'too-large',
			tr('This number is past the limit of {limit} bits.', { limit })
		);
	}
	run.spend(Math.max(0, bits) >> 1);
}

function nonZero<T extends bigint | number>(divisor: T): T {
	if (Number(divisor) === 0) throw invalid(tr('This divides by zero.'));
	return divisor;
}

function shiftCount(count: bigint): bigint {
	if (count < 0n) throw invalid(tr('A shift cannot be by a negative number.'));
	return count;
}

function wholeResult(operator: string, a: bigint, b: bigint, run: Run): Real | undefined {
	const bits = Number.isSafeInteger(Number(a) * 2 + Number(b) * 3)
		? 0
		: bitLength(a) + bitLength(b);
	if (bits > 0) requireBits(operator === '*' ? bits : bits / 2, run);
	switch (operator) {
		case '+':
			return a + b;
		case '-':
			return a - b;
		case '*':
			return a * b;
		case '%':
			return ((a % nonZero(b)) + b) % b;
		case '//':
			return a / nonZero(b) - (a % b !== 0n && a < 0n !== b < 0n ? 1n : 0n);
		case '&':
			return a & b;
		case '|':
			return a | b;
		case '^':
			return a ^ b;
		case '>>':
			return a >> shiftCount(b);
		case '<<':
			requireBits(bitLength(a) + Number(shiftCount(b)), run);
			return a << b;
		case '**':
			if (b < 0n) break;
			if (a >= -1n && a <= 1n) return a ** (b > 2n ? 2n - (b % 2n) : b);
			requireBits((bitLength(a) - 1) * Number(b), run);
			return a ** b;
	}
	return realResult(operator, Number(a), Number(b));
}

function realResult(operator: string, a: number, b: number): number | undefined {
	const remainder = (): number => {
		const left = a % nonZero(b);
		return left !== 0 && left < 0 !== b < 0 ? left + b : left;
	};
	if (operator === '+') return a + b;
	if (operator === '-') return a - b;
	if (operator === '*') return a * b;
	if (operator === '/') return a / nonZero(b);
	if (operator === '%') return remainder();
	if (operator === '//') return Math.round((a - remainder()) / b);
	return operator === '**' ? (b < 0 ? nonZero(a) : a) ** b : undefined;
}

export function complexExp({ re, im }: Complex): Complex {
	return c(Math.exp(re) * Math.cos(im), Math.exp(re) * Math.sin(im));
}

export function complexLog(value: Complex): Complex {
	return c(Math.log(abs(value)), arg(value));
}

export function complexPower(base: Complex, exponent: Complex): Complex {
	const { re, im } = exponent;
	if (im === 0 && Number.isInteger(re) && re >= 0 && re <= 100) {
		return Array<Complex>(re)
			.fill(base)
			.reduce((product, next) => mul(product, next), c(1));
	}
	return abs(base) === 0 ? c(0) : complexExp(mul(exponent, complexLog(base)));
}

const COMPLEX = new Map(
	Object.entries({ '+': add, '-': sub, '*': mul, '/': div, '**': complexPower })
);

export function scalarResult(operator: string, a: Scalar, b: Scalar, run: Run): Scalar | undefined {
	const isRoot = (): boolean => operator === '**' && asReal(a) < 0 && asReal(b) % 1 !== 0;
	if (a instanceof PyComplex || b instanceof PyComplex || isRoot()) {
		if (operator === '/') nonZero(abs(asComplex(b)));
		const result = COMPLEX.get(operator)?.(asComplex(a), asComplex(b));
		return result && new PyComplex(result);
	}
	if (typeof a === 'number' || typeof b === 'number')
		return realResult(operator, Number(a), Number(b));
	const result = wholeResult(operator, BigInt(a), BigInt(b), run);
	const isLogic = typeof a === 'boolean' && typeof b === 'boolean' && '&|^'.includes(operator);
	return isLogic ? Boolean(result) : result;
}

export function sizeOf(value: Value): Value {
	if (value instanceof PyComplex) return abs(value);
	return typeof value === 'bigint' ? (value < 0n ? -value : value) : Math.abs(asReal(value));
}
