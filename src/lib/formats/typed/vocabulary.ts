import { callFunction, type FunctionName } from '../../circuit/angles/expression.ts';
import { findGate } from '../../circuit/gates/standard.ts';
import { tr } from '../../language/translate.ts';
import { abs, add, c, div, mul, scale, sub } from '../../math/complex.ts';
import type { Complex } from '../../math/complex.ts';
import { Matrix } from '../../math/matrix.ts';
import { requireWithin } from '../limits.ts';
import {
	conjugate,
	exp,
	invalid,
	isFormula,
	log,
	matrixOf,
	power,
	quotient,
	raised,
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
/* eslint-disable language/no-bare-text -- names in formulas */
export const WRAPPERS = new Set(
	(
		'array asarray matrix mat tensor operator statevector qobj unitarygate matrixgate ' +
		'statepreparation immutablematrix matrixform vector list print display n'
	).split(' ')
);
/* eslint-enable language/no-bare-text */

export interface TypedFunction {
	readonly arity: number;
	/** It also takes the entries of its one list as separate arguments. */
	readonly spreads?: boolean;
	readonly apply: (...values: TypedValue[]) => TypedValue;
}

/** `call` is the same function of a formula. */
function ofNumber(apply: (z: Complex) => Complex, call?: FunctionName): TypedFunction {
	return {
		arity: 1,
		apply: (value) =>
			call && isFormula(value)
				? { expression: callFunction(call, value.expression) }
				: apply(scalarOf(value))
	};
}

function ofReal(call: 'asin' | 'acos' | 'atan'): TypedFunction {
	return ofNumber((z) => c(z.im === 0 ? Math[call](z.re) : NaN), call);
}

export const SQUARE_ROOT = ofNumber((z) => power(z, c(0.5)), 'sqrt');

function cos(z: Complex): Complex {
	return scale(add(exp(mul(I, z)), exp(mul(c(0, -1), z))), 0.5);
}

function sin(z: Complex): Complex {
	return mul(sub(exp(mul(I, z)), exp(mul(c(0, -1), z))), c(0, -0.5));
}

function norm(list: TypedValue): Complex {
	const { rows, columns, data } = matrixOf(list);
	if (rows > 1 && columns > 1)
		throw invalid(tr('the norm of a matrix differs in NumPy and MATLAB.'));
	return c(Math.sqrt(data.reduce((sum, part) => sum + part * part, 0)));
}

function identity(size: TypedValue): Matrix {
	const { re } = scalarOf(size);
	if (!Number.isInteger(re) || re < 1) throw invalid(tr('expected a whole number of rows.'));
	requireWithin('entries', re * re);
	return Matrix.identity(re);
}

function diagonal(list: TypedValue): Matrix {
	const matrix = matrixOf(list);
	if (matrix.rows > 1 && matrix.columns > 1)
		throw invalid(tr('expected a list of diagonal entries.'));
	requireWithin('entries', sizeOf(matrix) ** 2);
	const row = matrix.rows === 1 ? matrix : matrix.transpose();
	return Matrix.diagonal(Array.from({ length: row.columns }, (_, index) => row.get(0, index)));
}

/* eslint-disable language/no-bare-text -- names in formulas */
const SPELLINGS: readonly (readonly [names: string, meaning: TypedFunction])[] = [
	['sqrt', SQUARE_ROOT],
	['exp', ofNumber(exp, 'exp')],
	['ln log', ofNumber(log, 'ln')],
	['sin', ofNumber(sin, 'sin')],
	['cos', ofNumber(cos, 'cos')],
	['tan', ofNumber((z) => div(sin(z), cos(z)), 'tan')],
	['asin arcsin', ofReal('asin')],
	['acos arccos', ofReal('acos')],
	['atan arctan', ofReal('atan')],
	['abs', ofNumber((z) => c(abs(z)))],
	['float float64 complex64 complex128', ofNumber((z) => z)],
	['complex', { arity: 2, apply: (re, im) => add(scalarOf(re), mul(I, scalarOf(im))) }],
	['rational', { arity: 2, apply: quotient }],
	['pow power', { arity: 2, apply: raised }],
	['conj conjugate', { arity: 1, apply: conjugate }],
	['norm', { arity: 1, apply: norm }],
	['normalize', { arity: 1, apply: (list) => quotient(list, norm(list)) }],
	['transpose', { arity: 1, apply: transpose }],
	['kron kroneckerproduct', { arity: 2, apply: tensor }],
	['eye identity identitymatrix', { arity: 1, apply: identity }],
	['diag diagonalmatrix', { arity: 1, spreads: true, apply: diagonal }]
];
/* eslint-enable language/no-bare-text */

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

/** The gates that textbooks write as one capital. A wider gate's matrix depends on the bit order. */
export function gateLettered(letter: string): Matrix | undefined {
	return /^[HXYZST]$/.test(letter) ? findGate(letter.toLowerCase())?.matrix() : undefined;
}
