import { combine, negate, type Expression } from '../../circuit/angles/expression.ts';
import { QuantumError } from '../../errors.ts';
import { tr } from '../../language/translate.ts';
import { abs, add, arg, c, conj, div, expi, mul, scale } from '../../math/complex.ts';
import type { Complex } from '../../math/complex.ts';
import { Matrix } from '../../math/matrix.ts';
import { requireWithin } from '../limits.ts';

/** A sum of basis states. It stays sparse, so that a long sum costs no more than its text. */
export interface Kets {
	readonly width: number;
	readonly terms: readonly (readonly [index: number, amplitude: Complex])[];
}

/** A real formula in named parameters, which only an angle can hold. */
interface Formula {
	readonly expression: Expression;
}

/** What typed text can stand for. A flat list is a matrix of one row. */
export type TypedValue = Complex | Matrix | Kets | Formula;

export function isScalar(value: TypedValue): value is Complex {
	return 're' in value;
}

function isKets(value: TypedValue): value is Kets {
	return 'terms' in value;
}

export function isFormula(value: TypedValue): value is Formula {
	return 'expression' in value;
}

/** An imaginary part this small is left by rounding. */
const REAL_ENOUGH = 1e-12;

export function realOf(value: TypedValue): Expression {
	if (isFormula(value)) return value.expression;
	const { re, im } = scalarOf(value);
	if (Math.abs(im) <= REAL_ENOUGH) return re + 0;
	throw invalid(tr('this does not come to a finite real number.'));
}

function formula(
	operator: Parameters<typeof combine>[0],
	left: TypedValue,
	right: TypedValue
): Formula {
	return { expression: combine(operator, realOf(left), realOf(right)) };
}

export function invalid(problem: string): QuantumError {
	return new QuantumError('syntax', problem);
}

export function scalarOf(value: TypedValue): Complex {
	if (isScalar(value)) return value;
	throw invalid(tr('expected a single number here.'));
}

/** Kets become a column, and a number a 1×1 matrix. */
export function matrixOf(value: TypedValue): Matrix {
	if (isScalar(value) || isFormula(value)) return Matrix.diagonal([scalarOf(value)]);
	if (!isKets(value)) return value;
	const column = new Matrix(2 ** value.width, 1);
	for (const [index, { re, im }] of value.terms) {
		column.data[2 * index] += re;
		column.data[2 * index + 1] += im;
	}
	return column;
}

export function sizeOf(value: TypedValue): number {
	if (isScalar(value) || isFormula(value)) return 1;
	return isKets(value) ? value.terms.length : value.rows * value.columns;
}

export function sum(values: readonly TypedValue[]): TypedValue {
	if (values.every(isScalar)) return values.reduce(add);
	if (values.some(isFormula)) return { expression: values.map(realOf).reduce(plus) };
	if (values.every(isKets)) {
		const { width } = values[0];
		const other = values.find((kets) => kets.width !== width);
		if (other)
			throw invalid(
				tr('kets of {width} and of {otherWidth} qubits cannot be added.', {
					width,
					otherWidth: other.width
				})
			);
		return { width, terms: values.flatMap((kets) => kets.terms) };
	}
	if (values.some(isScalar)) throw invalid(tr('a number cannot be added to a matrix or a ket.'));
	return values.map(matrixOf).reduce((total, matrix) => total.add(matrix));
}

/** Keeps `a - b` as it was typed, and not as `a + -b`. */
function plus(left: Expression, right: Expression): Expression {
	const isNegative = typeof right === 'number' ? right < 0 : 'negated' in right;
	return isNegative ? combine('-', left, negate(right)) : combine('+', left, right);
}

export function negated(value: TypedValue): TypedValue {
	return isFormula(value) ? { expression: negate(value.expression) } : scaled(value, c(-1));
}

/** The product written by putting two things side by side. */
export function product(left: TypedValue, right: TypedValue): TypedValue {
	if (isFormula(left) || isFormula(right)) return formula('*', left, right);
	if (isScalar(left)) return scaled(right, left);
	if (isScalar(right)) return scaled(left, right);
	if (isKets(left) && isKets(right)) return tensor(left, right);
	const [first, second] = [matrixOf(left), matrixOf(right)];
	requireWithin('entries', first.rows * second.columns);
	return first.multiply(second);
}

export function productCost(left: TypedValue, right: TypedValue): number {
	if (isScalar(left) || isScalar(right)) return sizeOf(left) + sizeOf(right);
	return sizeOf(left) * ('columns' in right ? right.columns : sizeOf(right));
}

function scaled(value: TypedValue, factor: Complex): TypedValue {
	if (isScalar(value)) return mul(value, factor);
	if (!isKets(value)) return matrixOf(value).scale(factor);
	const terms = value.terms.map(([index, amplitude]) => [index, mul(amplitude, factor)] as const);
	return { width: value.width, terms };
}

export function quotient(value: TypedValue, by: TypedValue): TypedValue {
	if (isFormula(value) || isFormula(by)) return formula('/', value, by);
	const divisor = scalarOf(by);
	if (abs(divisor) === 0) throw invalid(tr('this divides by zero.'));
	if (isScalar(value) && divisor.im === 0) return c(value.re / divisor.re, value.im / divisor.re);
	return scaled(value, div(c(1), divisor));
}

export function tensor(left: TypedValue, right: TypedValue): TypedValue {
	if (isKets(left) && isKets(right)) {
		const width = left.width + right.width;
		requireWithin('entries', Math.max(2 ** width, sizeOf(left) * sizeOf(right)));
		const terms = left.terms.flatMap(([high, a]) =>
			right.terms.map(([low, b]) => [high * 2 ** right.width + low, mul(a, b)] as const)
		);
		return { width, terms };
	}
	const [first, second] = [matrixOf(left), matrixOf(right)];
	requireWithin('entries', sizeOf(first) * sizeOf(second));
	return first.tensor(second);
}

export function conjugate(value: TypedValue): TypedValue {
	return isScalar(value) ? conj(value) : matrixOf(value).conjugate();
}

export function transpose(value: TypedValue): TypedValue {
	return isScalar(value) ? value : matrixOf(value).transpose();
}

export function exp(z: Complex): Complex {
	return scale(expi(z.im), Math.exp(z.re));
}

/** Adding zero keeps a negated real number, whose imaginary part is −0, on the principal branch. */
export function log(z: Complex): Complex {
	return c(Math.log(abs(z)), arg(c(z.re, z.im + 0)));
}

export function raised(base: TypedValue, exponent: TypedValue): TypedValue {
	if (isFormula(base) || isFormula(exponent)) return formula('^', base, exponent);
	return power(scalarOf(base), scalarOf(exponent));
}

export function power(base: Complex, exponent: Complex): Complex {
	if (base.im === 0 && exponent.im === 0) {
		if (base.re >= 0 || Number.isInteger(exponent.re)) return c(base.re ** exponent.re);
		if (exponent.re === 0.5) return c(0, Math.sqrt(-base.re));
	}
	return exp(mul(exponent, log(base)));
}
