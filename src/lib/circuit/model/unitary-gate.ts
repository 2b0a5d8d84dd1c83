import { QuantumError } from '../../errors.ts';
import { tr } from '../../language/translate.ts';
import { arg } from '../../math/complex.ts';
import { Matrix, type MatrixInput } from '../../math/matrix.ts';
import { requireSquare, requireUnitary } from '../../math/unitary.ts';
import { unitaryGates } from '../../synthesis/unitary.ts';
import { isList, show } from '../arguments.ts';
import { listCircuit } from './bodies.ts';
import type { Circuit } from './circuit.ts';
import { Gate } from './gate.ts';
import type { OperationOptions } from './notes.ts';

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

/** A gate given by its matrix. Bit k of an index belongs to the gate's k-th qubit. */
export class UnitaryGate extends Gate {
	/** `data` may also be a gate or a circuit, whose matrix is taken. */
	constructor(data: MatrixInput | { toMatrix(): Matrix }, options?: OperationOptions) {
		const matrix = readUnitary(hasMatrix(data) ? data.toMatrix() : data);
		super('unitary', Math.log2(matrix.rows), [matrix], options);
		if (new.target === UnitaryGate) Object.freeze(this);
	}

	override toMatrix(): Matrix {
		return this.params[0] as Matrix;
	}

	override validateParameter(parameter: unknown): Matrix {
		return requireMatrixParameter(parameter);
	}

	adjoint(): UnitaryGate {
		return this.withMatrix(this.toMatrix().adjoint());
	}

	conjugate(): UnitaryGate {
		return this.withMatrix(this.toMatrix().conjugate());
	}

	transpose(): UnitaryGate {
		return this.withMatrix(this.toMatrix().transpose());
	}

	/** @internal */
	override get hasMatrix(): boolean {
		return this.numQubits > 0;
	}

	/** @internal */
	override buildBody(): Circuit {
		const matrix = this.toMatrix();
		if (matrix.rows > 1) return listCircuit(this.numQubits, unitaryGates(matrix));
		return listCircuit(0, { gates: [], globalPhase: arg(matrix.get(0, 0)) });
	}

	/** @internal */
	override inverted(): Gate {
		return this.adjoint();
	}

	/** @internal The new matrix is as unitary as the old, so it is not checked again. */
	withMatrix(matrix: Matrix): UnitaryGate {
		const notes = { condition: this.condition };
		return this.cloneWith({ name: 'unitary', params: Object.freeze([matrix]), notes });
	}
}

/** A 1×1 matrix is a global phase, on no qubit. It is checked as that phase on one. */
function readUnitary(input: MatrixInput): Matrix {
	const isOneRow = input instanceof Matrix ? input.rows === 1 : isList(input) && input.length === 1;
	if (!isOneRow) return requireUnitary(input);
	const matrix = requireSquare(input, 0);
	requireUnitary(matrix.tensor(Matrix.identity(2)));
	return matrix;
}

function hasMatrix(data: unknown): data is { toMatrix(): Matrix } {
	return typeof Object(data).toMatrix === 'function';
}
