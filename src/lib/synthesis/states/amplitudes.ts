import { offsetsOf, range } from '../../math/bits.ts';
import { abs, c } from '../../math/complex.ts';
import { Matrix } from '../../math/matrix.ts';
import { applied } from '../plan/apply.ts';
import { inverse, type Plan } from '../plan/plan.ts';
import { itemsAt, otherBits } from '../subsets.ts';

/** A state on some qubits: one column, in whose rows bit k is `qubits[k]`. */
export interface StateColumn {
	column: Matrix;
	qubits: number[];
}

/** The last gates of a preparation. Before them, the bits `freed` are still |0⟩. */
export interface Reduction {
	gates: Plan;
	freed: number[];
}

/** The state to prepare before a reduction's gates. It includes the phases that they leave free. */
export function stateBefore(
	{ column, qubits }: StateColumn,
	{ gates, freed }: Reduction
): StateColumn {
	const kept = otherBits(freed, qubits.length);
	const rest = applied([inverse(gates)], column, qubits).select(offsetsOf(kept), [0]);
	return {
		column: rest.scale(c(1 / Math.sqrt(rest.overlap(rest).re))),
		qubits: itemsAt(qubits, kept)
	};
}

/** The amplitudes as a matrix, with the bits `rowBits` choosing the row and the rest the column. */
export function across({ column, qubits }: StateColumn, rowBits: number[]): Matrix {
	const [rows, columns] = [offsetsOf(rowBits), offsetsOf(otherBits(rowBits, qubits.length))];
	const matrix = new Matrix(rows.length, columns.length);
	let to = 0;
	for (const row of rows) {
		for (const other of columns) {
			matrix.data[to++] = column.data[2 * (row | other)];
			matrix.data[to++] = column.data[2 * (row | other) + 1];
		}
	}
	return matrix;
}

/** The indices of the amplitudes that count. */
export function supportOf({ column }: StateColumn, slack: number): number[] {
	return range(column.rows).filter((index) => abs(column.get(index, 0)) > slack);
}
