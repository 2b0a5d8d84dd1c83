import { tr } from '../../language/translate.ts';
import { range } from '../../math/bits.ts';
import { c } from '../../math/complex.ts';
import { Matrix } from '../../math/matrix.ts';
import {
	conjugate,
	invalid,
	matrixOf,
	product,
	quotient,
	raised,
	sizeOf,
	tensor,
	transpose
} from './values.ts';
import type { TypedValue } from './values.ts';

type Postfix = (value: TypedValue) => TypedValue;

const FIXED = new Map<string, Postfix>([
	['†', (value) => conjugate(transpose(value))],
	['ᵀ', transpose],
	['.conj()', conjugate],
	['°', (value) => quotient(product(value, c(Math.PI)), c(180))]
]);

/** What a sign after a value does to it; undefined for any other sign. */
export function postfixOf(sign: string): Postfix | undefined {
	if (/^[⁻⁰¹²³⁴-⁹]/.test(sign)) {
		const exponent = Number(sign.normalize('NFKD').replace('−', '-'));
		return (value) => raised(value, c(exponent));
	}
	if (!/\d/.test(sign)) return FIXED.get(sign);
	const [first, second] = (sign.match(/-?\d+/g) ?? []).map(Number);
	if (sign.startsWith('.reshape')) return (value) => reshaped(value, first, second);
	return (value) => range(first - 1).reduce<TypedValue>((copies) => tensor(copies, value), value);
}

/** As in NumPy, −1 stands for whatever fits. */
function reshaped(value: TypedValue, rows: number, columns: number): Matrix {
	const matrix = matrixOf(value);
	const size = sizeOf(matrix);
	const [height, width] = [rows < 0 ? size / columns : rows, columns < 0 ? size / rows : columns];
	if (
		height * width === size &&
		[height, width].every((side) => Number.isInteger(side) && side > 0)
	) {
		return new Matrix(height, width, matrix.data);
	}
	throw invalid(
		tr('{size} entries do not fill the shape {rows}×{columns}.', { size, rows, columns })
	);
}
