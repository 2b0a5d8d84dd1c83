import { Matrix } from '../../math/matrix.ts';
import { mixRowPairs, mixRows, swapRowPairs } from '../../math/row-operations.ts';
import { isCnot, isPlan, type Part, type Plan } from './plan.ts';

/** The parts applied in turn to each column of `start`, in whose rows bit k is `qubits[k]`. */
export function applied(parts: readonly Part[], start: Matrix, qubits: readonly number[]): Matrix {
	const result = new Matrix(start.rows, start.columns, start.data.slice());
	for (const part of parts) applyInPlace(part, result, qubits);
	return result;
}

export function matrixOf(parts: readonly Part[], qubits: readonly number[]): Matrix {
	return applied(parts, Matrix.identity(2 ** qubits.length), qubits);
}

function applyInPlace(part: Part, matrix: Matrix, qubits: readonly number[]): void {
	const bitOf = (qubit: number): number => qubits.indexOf(qubit);
	if (isCnot(part)) swapRowPairs(matrix, 1 << bitOf(part.control), 1 << bitOf(part.target));
	else if (!isPlan(part)) mixRowPairs(matrix, part.matrix, 1 << bitOf(part.qubit));
	else if (isWorthMultiplyingOut(part, matrix)) {
		mixRows(matrix, matrixOf(part.parts, part.qubits), part.qubits.map(bitOf));
	} else for (const inner of part.parts) applyInPlace(inner, matrix, qubits);
}

/** Many gates on few qubits are cheaper as one small matrix: 8× per added qubit, not 16×. */
function isWorthMultiplyingOut({ qubits, cnots }: Plan, matrix: Matrix): boolean {
	const size = 2 ** qubits.length;
	return cnots > size && size * size < matrix.rows * matrix.columns;
}
