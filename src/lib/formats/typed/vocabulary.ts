import { abs, add, c, div, mul, scale, sub } from '../../math/complex.ts';
import type { Complex } from '../../math/complex.ts';
import { Matrix } from '../../math/matrix.ts';
import { requireWithin } from '../limits.ts';
import {
	conjugate,
	exp,
	invalid,
	log,
	matrixOf,
	power,
	quotient,
	scalarOf,
	sizeOf,
	tensor,
	transpose
} from './values.ts';
import type { TypedValue } from './values.ts';

const I = c(0, 1);

/** All names here are in lower case, and match text in any case. */
export const CONSTANTS = new Map<string, Complex>([
	['i', I],
	['j', I],
	['im', I],
	['e', c(Math.E)],
	['pi', c(Math.PI)],
	['degree', c(Math.PI / 180)]
]);

/** Calls that only say what their first argument is, such as `np.array(…, dtype=complex)`. */
export const WRAPPERS = new Set(
	(
		'array asarray matrix mat tensor operator statevector qobj unitarygate matrixgate ' +
		'statepreparation immutablematrix matrixform vector list print display n'
	).split(' ')
);

export interface TypedFunction {
	readonly arity: number;
	readonly apply: (...values: TypedValue[]) => TypedValue;
}

function ofNumber(apply: (z: Complex) => Complex): TypedFunction {
	return { arity: 1, apply: (value) => apply(scalarOf(value)) };
}

function ofReal(apply: (x: number) => number): TypedFunction {
	return ofNumber((z) => c(z.im === 0 ? apply(z.re) : NaN));
}

function cos(z: Complex): Complex {
	return scale(add(exp(mul(I, z)), exp(mul(c(0, -1), z))), 0.5);
}

function sin(z: Complex): Complex {
	return mul(sub(exp(mul(I, z)), exp(mul(c(0, -1), z))), c(0, -0.5));
}

function norm(list: TypedValue): Complex {
	const { rows, columns, data } = matrixOf(list);
	if (rows > 1 && columns > 1) throw invalid('the norm of a matrix differs in NumPy and MATLAB.');
	return c(Math.sqrt(data.reduce((sum, part) => sum + part * part, 0)));
}

function identity(size: TypedValue): Matrix {
	const { re } = scalarOf(size);
	if (!Number.isInteger(re) || re < 1) throw invalid('expected a whole number of rows.');
	requireWithin('entries', re * re);
	return Matrix.identity(re);
}

function diagonal(list: TypedValue): Matrix {
	const matrix = matrixOf(list);
	if (matrix.rows > 1 && matrix.columns > 1) throw invalid('expected a list of diagonal entries.');
	requireWithin('entries', sizeOf(matrix) ** 2);
	const row = matrix.rows === 1 ? matrix : matrix.transpose();
	return Matrix.diagonal(Array.from({ length: row.columns }, (_, index) => row.get(0, index)));
}

const SPELLINGS: readonly (readonly [names: string, meaning: TypedFunction])[] = [
	['sqrt', ofNumber((z) => power(z, c(0.5)))],
	['exp', ofNumber(exp)],
	['ln log', ofNumber(log)],
	['sin', ofNumber(sin)],
	['cos', ofNumber(cos)],
	['tan', ofNumber((z) => div(sin(z), cos(z)))],
	['asin arcsin', ofReal(Math.asin)],
	['acos arccos', ofReal(Math.acos)],
	['atan arctan', ofReal(Math.atan)],
	['abs', ofNumber((z) => c(abs(z)))],
	['float float64 complex64 complex128', ofNumber((z) => z)],
	['complex', { arity: 2, apply: (re, im) => add(scalarOf(re), mul(I, scalarOf(im))) }],
	['rational', { arity: 2, apply: quotient }],
	['pow power', { arity: 2, apply: (base, by) => power(scalarOf(base), scalarOf(by)) }],
	['conj conjugate', { arity: 1, apply: conjugate }],
	['norm', { arity: 1, apply: norm }],
	['normalize', { arity: 1, apply: (list) => quotient(list, norm(list)) }],
	['transpose', { arity: 1, apply: transpose }],
	['kron kroneckerproduct', { arity: 2, apply: tensor }],
	['eye identity identitymatrix', { arity: 1, apply: identity }],
	['diag diagonalmatrix', { arity: 1, apply: diagonal }]
];

export const FUNCTIONS = new Map(
	SPELLINGS.flatMap(([names, meaning]) => names.split(' ').map((name) => [name, meaning] as const))
);

const PIECE = 'sqrt|exp|sin|cos|tan|pi|[ije]';
const RUN_TOGETHER = new RegExp(`^(${PIECE})(?:${PIECE}|\\d)+$`, 'i');

/** The first name in a word that is several run together, as `i` in `isin` or `ipi`. */
export function firstNameIn(word: string): string | undefined {
	return word.length < 20 ? RUN_TOGETHER.exec(word)?.[1] : undefined;
}

export function isKnownWord(word: string): boolean {
	const name = word.toLowerCase();
	return CONSTANTS.has(name) || FUNCTIONS.has(name) || firstNameIn(name) !== undefined;
}
