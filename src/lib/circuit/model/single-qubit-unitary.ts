import { QuantumError } from '../../errors.ts';
import { tr } from '../../language/translate.ts';
import { arg, expi, toPair, type ComplexPair } from '../../math/complex.ts';
import { Matrix, type MatrixInput } from '../../math/matrix.ts';
import { polishUnitary, requireUnitary } from '../../math/unitary.ts';
import { tidyAngle } from '../../synthesis/angles.ts';
import { eulerAngles } from '../../synthesis/euler-angles.ts';
import { readFlag, readOptions, show } from '../arguments.ts';
import { rz } from '../gates/rotations.ts';
import type { Circuit } from './circuit.ts';
import { derived } from './derived.ts';
import { Gate } from './gate.ts';
import type { OperationOptions } from './notes.ts';
import { requireMatrixParameter } from './unitary-gate.ts';

export interface SingleQubitUnitaryOptions extends OperationOptions {
	mode?: 'ZYZ';
	/** Leave out the last Rz, and report it as `diag`. */
	upToDiagonal?: boolean;
}

/** A 2×2 unitary u as Rz, Ry, Rz. The gate applies u′, where u = D·u′ exactly and D is `diag`. */
export class SingleQubitUnitary extends Gate {
	readonly mode = 'ZYZ';
	readonly upToDiagonal: boolean;

	constructor(matrix: MatrixInput, options?: SingleQubitUnitaryOptions) {
		const { mode = 'ZYZ', upToDiagonal } = readOptions(options);
		if (mode !== 'ZYZ') {
			throw new QuantumError(
				'invalid-option',
				tr("The only mode is 'ZYZ', but this is {mode}.", { mode: show(mode) })
			);
		}
		super('squ', 1, [requireUnitary(requireTwoByTwo(Matrix.from(matrix)))], options);
		this.upToDiagonal = readFlag('upToDiagonal', upToDiagonal) ?? false;
		if (new.target === SingleQubitUnitary) Object.freeze(this);
	}

	/** The two entries of D. */
	get diag(): [ComplexPair, ComplexPair] {
		const angle = this.omittedAngle;
		return [toPair(expi(-angle / 2)), toPair(expi(angle / 2))];
	}

	override toMatrix(): Matrix {
		return this.upToDiagonal
			? rz.matrix([-this.omittedAngle]).multiply(this.unitary)
			: this.unitary;
	}

	override validateParameter(parameter: unknown): Matrix {
		return requireMatrixParameter(parameter);
	}

	/** @internal */
	get unitary(): Matrix {
		return this.params[0] as Matrix;
	}

	/** @internal */
	get omittedAngle(): number {
		return this.upToDiagonal ? zyzAngles(this.unitary)[2] : 0;
	}

	/** @internal */
	override get hasMatrix(): boolean {
		return true;
	}

	/** @internal */
	override buildBody(): Circuit {
		const [first, middle, last] = zyzAngles(this.unitary);
		const circuit = new derived.Circuit(1);
		if (first !== 0) circuit.rz(first, 0);
		if (middle !== 0) circuit.ry(middle, 0);
		if (last !== 0 && !this.upToDiagonal) circuit.rz(last, 0);
		return circuit.addPhase(tidyAngle(arg(circuit.toMatrix().overlap(this.toMatrix()))));
	}

	/** @internal As in Qiskit, the inverse has no parameters. */
	override inverted(annotated: boolean): Gate {
		const inverse = super.inverted(annotated);
		return annotated ? inverse : inverse.cloneWith({ params: Object.freeze([]) });
	}
}

function requireTwoByTwo(matrix: Matrix): Matrix {
	if (matrix.rows === 2 && matrix.columns === 2) return matrix;
	throw new QuantumError(
		'invalid-matrix',
		tr('A single-qubit unitary is 2×2, but this matrix is {rows}×{columns}.', {
			rows: matrix.rows,
			columns: matrix.columns
		})
	);
}

/** In time order, with the middle angle in [−π, 0]. Where two angles suffice, the first is 0. */
function zyzAngles(unitary: Matrix): [number, number, number] {
	const { theta, phi, lambda } = eulerAngles(polishUnitary(unitary));
	if (theta === 0) return [0, 0, tidyAngle(phi + lambda)];
	if (theta === Math.PI) return [0, -theta, tidyAngle(phi - lambda)];
	return [tidyAngle(lambda - Math.PI), -theta, tidyAngle(phi + Math.PI)];
}
