// Between numbers and what is written: text, or a grid of cells.
import { QuantumError } from '../../errors.ts';
import { tr } from '../../language/translate.ts';
import type { ReadOptions } from '../reader.ts';
import { quoted } from '../text/position.ts';
import { readMatrix, readStateAs } from '../typed/read.ts';
import { indexAt, range, type BitOrder } from '../../math/bits.ts';
import { abs, c, sub, toPair, type Complex } from '../../math/complex.ts';
import { Matrix } from '../../math/matrix.ts';
import { formatComplex } from '../../math/notation.ts';
import type { InputKind } from '../../compiler/workbench/types.ts';
import type { Entry, Written } from './types.ts';

/** The rounding of a circuit's product: a textbook form this close is the same number. */
const SAME_NUMBER = 1e-14;

/** The entries in the order written. A state is one column. */
export function readWritten(
	kind: InputKind,
	written: Written,
	{ columns, ...options }: ReadOptions & Pick<Entry, 'columns'> = {}
): Matrix {
	if (typeof written !== 'string') {
		return Matrix.build(written.length, written[0].length, (row, column) => {
			try {
				return readNumber(written[row][column]);
			} catch {
				const place = { row: row + 1, column: column + 1, text: quoted(written[row][column]) };
				const message =
					kind === 'state'
						? tr(
								'Amplitude {row}: {text} is not a number. Write it like 0.5, -i, 1/sqrt(2) or exp(i*pi/4).',
								{ row: place.row, text: place.text }
							)
						: tr(
								'Row {row}, column {column}: {text} is not a number. Write it like 0.5, -i, 1/sqrt(2) or exp(i*pi/4).',
								{ row: place.row, column: place.column, text: place.text }
							);
				throw new QuantumError('syntax', message, {
					line: row + 1,
					column: column + 1
				});
			}
		});
	}
	if (kind === 'matrix') return readMatrix(written, options);
	const { size, data } = readStateAs(written, columns, options);
	return new Matrix(size, 1, data);
}

/** A blank cell is 0. */
function readNumber(text: string): Complex {
	if (text.trim() === '') return c(0);
	const read = readMatrix(`[[(${text})]]`);
	if (read.rows === 1) return read.get(0, 0);
	throw new QuantumError('syntax', tr('expected one number.'));
}

/** From the order written to the engine's, or back: it is its own inverse. */
export function reordered(entries: Matrix, order: BitOrder): Matrix {
	const indices = range(entries.rows).map((at) => indexAt(at, Math.log2(entries.rows), order));
	return entries.select(indices, entries.columns === 1 ? [0] : indices);
}

export function cellsOf(entries: Matrix): string[][] {
	return range(entries.rows).map((row) =>
		range(entries.columns).map((column) => exactText(entries.get(row, column)))
	);
}

/** As a textbook writes it where that is exact, and otherwise with every digit. */
function exactText(value: Complex): string {
	const short = formatComplex(toPair(value));
	const isRounded = /\.\d{3}/.test(short);
	return !isRounded && abs(sub(readNumber(short), value)) <= SAME_NUMBER
		? short
		: decimalText(value, 17);
}

export function decimalText({ re, im }: Complex, decimals: number): string {
	const [real, imaginary] = [re, im].map((part) =>
		Math.abs(part) <= SAME_NUMBER ? 0 : Number(part.toFixed(decimals))
	);
	const parts = [
		real !== 0 || imaginary === 0 ? `${real}` : '',
		imaginary === 0 ? '' : `${imaginary}i`
	];
	return parts.join(parts[0] && imaginary > 0 ? '+' : '').replace(/(^|\d)-/g, '$1−');
}
