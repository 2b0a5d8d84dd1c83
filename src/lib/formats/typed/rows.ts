import { tr, trn } from '../../language/translate.ts';
import type { Complex } from '../../math/complex.ts';
import { Matrix } from '../../math/matrix.ts';
import { requireWithin } from '../limits.ts';
import { invalid, isScalar, matrixOf } from './values.ts';
import type { TypedValue } from './values.ts';

/** Gathers entries, or whole rows, into a matrix, and checks each row as it ends. */
export class Rows {
	readonly #parts: number[] = [];
	#count = 0;
	#width = 0;
	#open = 0;

	/** A number extends the open row. A list is a row, and so is a list of `[re, im]` pairs. */
	add(value: TypedValue): void {
		if (isScalar(value)) return this.#push(value);
		if (this.#open > 0) throw invalid(tr('expected a number here, like the entries before it.'));
		const matrix = matrixOf(value);
		const row = matrix.rows === 1 ? matrix : pairsAsRow(matrix);
		if (!row)
			throw invalid(tr('expected a number or a row here, but found a whole matrix or ket.'));
		for (let column = 0; column < row.columns; column++) this.#push(row.get(0, column));
		this.endRow();
	}

	endRow(): void {
		if (this.#open === 0) return;
		if (this.#count > 0 && this.#open !== this.#width) {
			throw invalid(
				trn(
					this.#open,
					'row {row} has {n} entry, but row 1 has {width}.',
					'row {row} has {n} entries, but row 1 has {width}.',
					{ row: this.#count + 1, width: this.#width }
				)
			);
		}
		this.#width = this.#open;
		this.#open = 0;
		this.#count++;
	}

	toMatrix(): Matrix {
		this.endRow();
		if (this.#count === 0) throw invalid(tr('expected at least one entry.'));
		return new Matrix(this.#count, this.#width, Float64Array.from(this.#parts));
	}

	#push({ re, im }: Complex): void {
		requireWithin('entries', this.#parts.push(re, im) / 2);
		this.#open++;
	}
}

/** Two real columns read as real and imaginary parts; undefined for any other matrix. */
export function pairsAsRow(matrix: Matrix): Matrix | undefined {
	if (matrix.columns !== 2 || matrix.data.some((part, at) => at % 2 === 1 && part !== 0)) return;
	const parts = matrix.data.filter((_, at) => at % 2 === 0);
	return new Matrix(1, matrix.rows, parts);
}
