// Reading and defining the gates that are given by a matrix.
import { QuantumError } from '../../errors.ts';
import { tr } from '../../language/translate.ts';
import { arg } from '../../math/complex.ts';
import { Matrix, type MatrixInput } from '../../math/matrix.ts';
import { polishUnitary, requireSquare, requireUnitary } from '../../math/unitary.ts';
import { tidyAngle } from '../../synthesis/angles.ts';
import { eulerAngles } from '../../synthesis/euler-angles.ts';
import { unitaryGates } from '../../synthesis/unitary.ts';
import { isList, readFlag, readOptions, show } from '../arguments.ts';
import { addGateList } from './bodies.ts';
import type { Circuit, SingleQubitUnitary } from './classes.ts';
import type { OperationOptions } from './notes.ts';

export interface SingleQubitUnitaryOptions extends OperationOptions {
	mode?: 'ZYZ';
	/** Leave out the last Rz, and report it as `diag`. */
	upToDiagonal?: boolean;
}

export function requireMatrixParameter(parameter: unknown): Matrix {
	if (parameter instanceof Matrix || isList(parameter))
		return Matrix.from(parameter as MatrixInput);
	throw new QuantumError(
		'invalid-parameter',
		tr('The parameter of a matrix gate must be a matrix, but this is {parameter}.', {
			parameter: show(parameter)
		})
	);
}

/** A 1×1 matrix is a global phase, on no qubit. It is checked as that phase on one. */
export function readUnitary(data: MatrixInput | { toMatrix(): Matrix }): Matrix {
	const input = hasMatrix(data) ? data.toMatrix() : data;
	const isOneRow = input instanceof Matrix ? input.rows === 1 : isList(input) && input.length === 1;
	if (!isOneRow) return requireUnitary(input);
	const matrix = requireSquare(input, 0);
	requireUnitary(matrix.tensor(Matrix.identity(2)));
	return matrix;
}

function hasMatrix(data: unknown): data is { toMatrix(): Matrix } {
	return typeof Object(data).toMatrix === 'function';
}

export function addMatrixGates(circuit: Circuit, matrix: Matrix): Circuit {
	if (matrix.rows > 1) return addGateList(circuit, unitaryGates(matrix));
	return circuit.addPhase(arg(matrix.get(0, 0)));
}

export function readUpToDiagonal(options?: SingleQubitUnitaryOptions): boolean {
	const { mode = 'ZYZ', upToDiagonal } = readOptions(options);
	if (mode !== 'ZYZ') {
		throw new QuantumError(
			'invalid-option',
			tr("The only mode is 'ZYZ', but this is {mode}.", { mode: show(mode) })
		);
	}
	return readFlag('upToDiagonal', upToDiagonal) ?? false;
}

export function readTwoByTwo(input: MatrixInput): Matrix {
	const matrix = Matrix.from(input);
	if (matrix.rows === 2 && matrix.columns === 2) return requireUnitary(matrix);
	throw new QuantumError(
		'invalid-matrix',
		tr('A single-qubit unitary is 2×2, but this matrix is {rows}×{columns}.', {
			rows: matrix.rows,
			columns: matrix.columns
		})
	);
}

/** In time order, with the middle angle in [−π, 0]. Where two angles suffice, the first is 0. */
export function zyzAngles(unitary: Matrix): [number, number, number] {
	const { theta, phi, lambda } = eulerAngles(polishUnitary(unitary));
	if (theta === 0) return [0, 0, tidyAngle(phi + lambda)];
	if (theta === Math.PI) return [0, -theta, tidyAngle(phi - lambda)];
	return [tidyAngle(lambda - Math.PI), -theta, tidyAngle(phi + Math.PI)];
}

export function zyzBody(gate: SingleQubitUnitary): Circuit {
	const [first, middle, last] = zyzAngles(gate.unitary);
	const circuit = gate.emptyBody();
	if (first !== 0) circuit.rz(first, 0);
	if (middle !== 0) circuit.ry(middle, 0);
	if (last !== 0 && !gate.upToDiagonal) circuit.rz(last, 0);
	return circuit.addPhase(tidyAngle(arg(circuit.toMatrix().overlap(gate.toMatrix()))));
}
