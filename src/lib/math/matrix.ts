import { QuantumError } from '../errors.ts';
import { msg, tr, trStored } from '../language/translate.ts';
import { c, mul, readComplex, toPair } from './complex.ts';
import type { Complex, ComplexInput, ComplexPair } from './complex.ts';

export type MatrixInput = Matrix | readonly (readonly ComplexInput[])[];

/** A 12-qubit matrix is 256 MB, as much as the largest statevector. */
const MAX_ENTRIES = 2 ** 24;

function isIndex(index: number, size: number): boolean {
	return Number.isInteger(index) && index >= 0 && index < size;
}

/** A dense complex matrix. Its methods never change it. */
export class Matrix {
	readonly rows: number;
	readonly columns: number;
	/** @internal Row by row, with real and imaginary parts interleaved. */
	readonly data: Float64Array;

	/** Reads rows of numbers, `[re, im]` pairs or `{ re, im }` objects. */
	constructor(entries: MatrixInput);
	/** @internal Takes `data` over without copying it; all zeros when left out. */
	constructor(rows: number, columns: number, data?: Float64Array);
	constructor(rows: number | MatrixInput, columns = NaN, data?: Float64Array) {
		if (typeof rows !== 'number' || !Number.isInteger(columns)) {
			({ rows, columns, data } = Matrix.from(rows as MatrixInput));
		}
		if (rows * columns > MAX_ENTRIES) {
			throw new QuantumError(
				'too-large',
				tr('A {rows}×{columns} matrix is past 4096×4096.', { rows, columns })
			);
		}
		this.rows = rows;
		this.columns = columns;
		this.data = data ?? new Float64Array(2 * rows * columns);
	}

	/** As the constructor, but a Matrix is returned as it is. */
	static from(input: MatrixInput): Matrix {
		if (input instanceof Matrix) return input;
		if (!Array.isArray(input) || !Array.isArray(input[0]) || input[0].length === 0) {
			throw new QuantumError('invalid-matrix', tr('A matrix must be a list of rows of numbers.'));
		}
		const columns = input[0].length;
		for (const [index, row] of input.entries()) {
			if (Array.isArray(row) && row.length === columns) continue;
			const values = { row: index + 1, columns };
			throw new QuantumError(
				'invalid-matrix',
				Array.isArray(row)
					? tr('Row {row} of the matrix has length {length}, but row 1 has length {columns}.', {
							...values,
							length: row.length
						})
					: tr('Row {row} of the matrix is not a list, but row 1 has length {columns}.', values)
			);
		}
		return Matrix.build(input.length, columns, (row, column) => {
			const entry = readComplex(input[row][column]);
			if (entry) return entry;
			throw new QuantumError(
				'invalid-matrix',
				tr('The entry in row {row}, column {column} is not a finite number.', {
					row: row + 1,
					column: column + 1
				})
			);
		});
	}

	/** @internal */
	static build(
		rows: number,
		columns: number,
		entry: (row: number, column: number) => Complex
	): Matrix {
		const matrix = new Matrix(rows, columns);
		for (let row = 0, at = 0; row < rows; row++) {
			for (let column = 0; column < columns; column++, at += 2) {
				const { re, im } = entry(row, column);
				matrix.data[at] = re;
				matrix.data[at + 1] = im;
			}
		}
		return matrix;
	}

	static identity(size: number): Matrix {
		if (!Number.isInteger(size) || size < 0) {
			throw new QuantumError('invalid-matrix', tr('The size of a matrix must be a whole number.'));
		}
		const matrix = new Matrix(size, size);
		for (let index = 0; index < size; index++) matrix.data[2 * index * (size + 1)] = 1;
		return matrix;
	}

	/** @internal */
	static diagonal(entries: readonly Complex[]): Matrix {
		const zero = c(0);
		return Matrix.build(entries.length, entries.length, (row, column) =>
			row === column ? entries[row] : zero
		);
	}

	get(row: number, column: number): Complex {
		if (!isIndex(row, this.rows) || !isIndex(column, this.columns)) throw this.#noSuchEntry();
		const at = 2 * (row * this.columns + column);
		return c(this.data[at], this.data[at + 1]);
	}

	/** The product `this · factor`: `factor` acts first. */
	multiply(factor: MatrixInput): Matrix {
		const other = Matrix.from(factor);
		if (this.columns !== other.rows)
			throw this.#mismatch(msg('A {first} matrix cannot be multiplied by a {second} one.'), other);
		const product = new Matrix(this.rows, other.columns);
		const [left, right, out] = [this.data, other.data, product.data];
		const width = 2 * other.columns;
		for (let row = 0, at = 0; row < this.rows; row++) {
			for (let inner = 0; inner < this.columns; inner++, at += 2) {
				const re = left[at];
				const im = left[at + 1];
				if (re === 0 && im === 0) continue;
				for (let to = row * width, from = inner * width, end = to + width; to < end;) {
					const otherRe = right[from++];
					const otherIm = right[from++];
					out[to++] += re * otherRe - im * otherIm;
					out[to++] += re * otherIm + im * otherRe;
				}
			}
		}
		return product;
	}

	/** The Kronecker product `this ⊗ factor`: `factor` is on the low qubits. */
	tensor(factor: MatrixInput): Matrix {
		const other = Matrix.from(factor);
		return Matrix.build(this.rows * other.rows, this.columns * other.columns, (row, column) => {
			const high = this.get(Math.floor(row / other.rows), Math.floor(column / other.columns));
			const low = other.get(row % other.rows, column % other.columns);
			return c(high.re * low.re - high.im * low.im, high.re * low.im + high.im * low.re);
		});
	}

	/** @internal */
	scale({ re, im }: Complex): Matrix {
		const scaled = new Matrix(this.rows, this.columns);
		for (let at = 0; at < this.data.length; at += 2) {
			scaled.data[at] = re * this.data[at] - im * this.data[at + 1];
			scaled.data[at + 1] = re * this.data[at + 1] + im * this.data[at];
		}
		return scaled;
	}

	/** @internal */
	add(other: Matrix): Matrix {
		this.#requireSameShape(msg('A {first} matrix cannot be added to a {second} one.'), other);
		const sum = this.data.map((part, at) => part + other.data[at]);
		return new Matrix(this.rows, this.columns, sum);
	}

	/** @internal The given rows and columns, in the order given. */
	select(rows: readonly number[], columns: readonly number[]): Matrix {
		const part = new Matrix(rows.length, columns.length);
		let to = 0;
		for (const row of rows) {
			for (const column of columns) {
				const from = 2 * (row * this.columns + column);
				part.data[to++] = this.data[from];
				part.data[to++] = this.data[from + 1];
			}
		}
		return part;
	}

	/** @internal `this · diag(factors)` */
	scaleColumns(factors: readonly Complex[]): Matrix {
		return Matrix.build(this.rows, this.columns, (row, column) =>
			mul(this.get(row, column), factors[column])
		);
	}

	/** @internal */
	diagonalEntries(): Complex[] {
		return Array.from({ length: this.rows }, (_, index) => this.get(index, index));
	}

	/** @internal The sum of conj(this) · other over all entries: tr(this† · other). */
	overlap(other: Matrix): Complex {
		const [left, right] = [this.data, other.data];
		let [re, im] = [0, 0];
		for (let at = 0; at < left.length; at += 2) {
			re += left[at] * right[at] + left[at + 1] * right[at + 1];
			im += left[at] * right[at + 1] - left[at + 1] * right[at];
		}
		return c(re, im);
	}

	/** @internal Where the entry of the largest size is; the first of them on a tie. */
	largestEntry(): { row: number; column: number; size: number } {
		let [index, size] = [0, 0];
		for (let at = 0; at < this.data.length; at += 2) {
			const [re, im] = [this.data[at], this.data[at + 1]];
			if (Math.abs(re) + Math.abs(im) <= size) continue;
			const entrySize = Math.hypot(re, im);
			if (!(entrySize <= size)) [index, size] = [at / 2, entrySize];
		}
		return { row: Math.floor(index / this.columns), column: index % this.columns, size };
	}

	transpose(): Matrix {
		return this.#transposed(1);
	}

	/** The conjugate transpose, which for a unitary is its inverse. */
	adjoint(): Matrix {
		return this.#transposed(-1);
	}

	conjugate(): Matrix {
		const data = this.data.map((part, at) => (at % 2 === 0 ? part : -part));
		return new Matrix(this.rows, this.columns, data);
	}

	/** The largest size of a difference between two entries. Global phase counts. */
	distance(matrix: MatrixInput): number {
		const other = Matrix.from(matrix);
		this.#requireSameShape(msg('A {first} matrix cannot be compared with a {second} one.'), other);
		let largest = 0;
		for (let at = 0; at < this.data.length; at += 2) {
			const re = this.data[at] - other.data[at];
			const im = this.data[at + 1] - other.data[at + 1];
			largest = Math.max(largest, re * re + im * im);
		}
		return Math.sqrt(largest);
	}

	toArray(): ComplexPair[][] {
		return Array.from({ length: this.rows }, (_, row) =>
			Array.from({ length: this.columns }, (_, column) => toPair(this.get(row, column)))
		);
	}

	#transposed(imaginarySign: number): Matrix {
		const result = new Matrix(this.columns, this.rows);
		for (let row = 0, from = 0; row < this.rows; row++) {
			for (let column = 0; column < this.columns; column++, from += 2) {
				const to = 2 * (column * this.rows + row);
				result.data[to] = this.data[from];
				result.data[to + 1] = imaginarySign * this.data[from + 1];
			}
		}
		return result;
	}

	#requireSameShape(complaint: string, other: Matrix): void {
		if (this.rows !== other.rows || this.columns !== other.columns) {
			throw this.#mismatch(complaint, other);
		}
	}

	#noSuchEntry(): QuantumError {
		return new QuantumError(
			'invalid-parameter',
			tr('This matrix has rows 0 to {lastRow} and columns 0 to {lastColumn}.', {
				lastRow: this.rows - 1,
				lastColumn: this.columns - 1
			})
		);
	}

	#mismatch(complaint: string, other: Matrix): QuantumError {
		return new QuantumError(
			'invalid-matrix',
			trStored(complaint, {
				first: `${this.rows}×${this.columns}`,
				second: `${other.rows}×${other.columns}`
			})
		);
	}
}
