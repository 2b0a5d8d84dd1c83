import { expi } from '../../math/complex.ts';
import { Matrix } from '../../math/matrix.ts';
import { mixRowPairs } from '../../math/row-operations.ts';
import { widthOf, type Template } from './template.ts';

// A small turn exp(iεσ) after the gates P changes the circuit U to U·exp(iε·P†σP). So the
// Jacobian is the list of the Hermitian matrices P†σP, and the step sought solves
// Σ ε·P†σP = (U†T − T†U)/2i. Only the columns that the target T has are compared.
//
// Turns about x and y after each CZ suffice, as one about z slides back through it. They are
// taken afresh at every step, so no Euler angle can ever lock.

/** x and y before every gate, then z before each qubit's first, then the global phase. */
export function countParameters(template: Template): number {
	return 2 * template.gates.length + widthOf(template) + 1;
}

/** The real numbers in the target's columns of a Hermitian matrix. */
export function countEquations({ rows, columns }: Matrix): number {
	return columns * (2 * rows - columns);
}

/** The template's matrix. `visit` sees the product just before each gate, with the gate's bit. */
export function multiplyOut(
	template: Template,
	visit?: (before: Matrix, mask: number, gate: number) => void
): Matrix {
	const width = widthOf(template);
	const product = Matrix.identity(2 ** width);
	const apply = (qubit: number, gate: number): void => {
		visit?.(product, 1 << qubit, gate);
		mixRowPairs(product, template.gates[gate], 1 << qubit);
	};
	for (let qubit = 0; qubit < width; qubit++) apply(qubit, qubit);
	template.links.forEach(([a, b], at) => {
		applyCz(product, (1 << a) | (1 << b));
		apply(a, width + 2 * at);
		apply(b, width + 2 * at + 1);
	});
	return product;
}

function applyCz({ data, rows }: Matrix, both: number): void {
	for (let row = both; row < rows; row = (row + 1) | both) {
		for (let at = 2 * row * rows; at < 2 * (row + 1) * rows; at++) data[at] = -data[at];
	}
}

/** Fills `jacobian` with one row of `countEquations` numbers for each parameter. */
export function fillJacobian(jacobian: Float64Array, template: Template, target: Matrix): void {
	const length = countEquations(target);
	const scratch = new Float64Array(4 * target.rows * target.columns);
	multiplyOut(template, (before, mask, gate) => {
		crossBlocks(scratch, before, mask, target.columns);
		packTurns(jacobian, 2 * gate * length, scratch, target);
	});
	const width = widthOf(template);
	for (let qubit = 0; qubit <= width; qubit++) {
		// The diagonal comes first in each row. No index has the bit `width`: that is the phase.
		const start = (2 * template.gates.length + qubit) * length;
		for (let index = 0; index < target.columns; index++)
			jacobian[start + index] = (index >> qubit) & 1 ? -1 : 1;
	}
}

/** A = P†|0⟩⟨1|P for one qubit: its first columns, then (unless those are all) those of A†. */
function crossBlocks(
	out: Float64Array,
	{ data, rows }: Matrix,
	mask: number,
	columns: number
): void {
	out.fill(0);
	for (let row = 0; row < rows; row++) {
		const upper = (row & mask) === 0;
		if (!upper && columns === rows) continue;
		const other = 2 * (row ^ mask) * rows;
		let to = upper ? 0 : 2 * rows * columns;
		for (let at = 2 * row * rows, end = at + 2 * rows; at < end; at += 2) {
			const re = data[at];
			const im = data[at + 1];
			for (let from = other; from < other + 2 * columns; from += 2, to += 2) {
				out[to] += re * data[from] + im * data[from + 1];
				out[to + 1] += re * data[from + 1] - im * data[from];
			}
		}
	}
}

/** P†XP = A + A† and P†YP = −i(A − A†), as two rows of the Jacobian. */
function packTurns(out: Float64Array, start: number, blocks: Float64Array, target: Matrix): void {
	const { rows, columns } = target;
	const length = countEquations(target);
	const square = rows === columns;
	const weight = square ? Math.SQRT2 : 1;
	let to = start + columns;
	for (let column = 0; column < columns; column++) {
		out[start + column] = 2 * blocks[2 * column * (columns + 1)];
		out[start + length + column] = 2 * blocks[2 * column * (columns + 1) + 1];
		for (let row = column + 1; row < rows; row++, to += 2) {
			const at = 2 * (row * columns + column);
			const mirror = square ? 2 * (column * columns + row) : 2 * rows * columns + at;
			const adjointIm = square ? -blocks[mirror + 1] : blocks[mirror + 1];
			out[to] = weight * (blocks[at] + blocks[mirror]);
			out[to + 1] = weight * (blocks[at + 1] + adjointIm);
			out[to + length] = weight * (blocks[at + 1] - adjointIm);
			out[to + length + 1] = weight * (blocks[mirror] - blocks[at]);
		}
	}
}

/** (W − W†)/2i for W = U†T, packed like a row of the Jacobian. */
export function residualOf(product: Matrix, target: Matrix): Float64Array {
	const { data, rows, columns } = product.adjoint().multiply(target);
	const residual = new Float64Array(countEquations(target));
	let to = columns;
	for (let column = 0; column < columns; column++) {
		residual[column] = data[2 * column * (columns + 1) + 1];
		for (let row = column + 1; row < rows; row++) {
			const [at, mirror] = [2 * (row * columns + column), 2 * (column * columns + row)];
			residual[to++] =
				rows === columns ? Math.SQRT1_2 * (data[at + 1] + data[mirror + 1]) : data[at + 1];
			residual[to++] = rows === columns ? Math.SQRT1_2 * (data[mirror] - data[at]) : -data[at];
		}
	}
	return residual;
}

/** The template after a step in its parameters. */
export function stepped(template: Template, step: Float64Array): Template {
	const [width, count] = [widthOf(template), template.gates.length];
	const gates = template.gates.map((gate, at) =>
		gate.multiply(smallTurn(step[2 * at], step[2 * at + 1], at < width ? step[2 * count + at] : 0))
	);
	gates[0] = gates[0].scale(expi(step[2 * count + width]));
	return { links: template.links, gates };
}

/** exp(i(x·X + y·Y + z·Z)) */
function smallTurn(x: number, y: number, z: number): Matrix {
	const angle = Math.sqrt(x * x + y * y + z * z);
	const [cos, s] = [Math.cos(angle), angle === 0 ? 1 : Math.sin(angle) / angle];
	return new Matrix(2, 2, Float64Array.of(cos, s * z, s * y, s * x, -s * y, s * x, cos, -s * z));
}
