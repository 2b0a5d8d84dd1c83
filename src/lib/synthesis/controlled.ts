import { QuantumError } from '../errors.ts';
import { tr } from '../language/translate.ts';
import { range } from '../math/bits.ts';
import { c } from '../math/complex.ts';
import { Matrix } from '../math/matrix.ts';
import { polishUnitary, requireUnitary } from '../math/unitary.ts';
import { cleanUp } from './clean-up/clean-up.ts';
import type { GateList } from './gate-list.ts';
import { planManyControls } from './unitaries/many-controls.ts';
import { MAX_UNITARY_QUBITS, unitaryGates } from './unitary.ts';

/** The circuit grows with the square of the controls: this many take about 18,000 CNOTs. */
const MAX_CONTROLS = 64;

/** With more controls on one qubit, the diagonal of the whole matrix is far too long. */
const MAX_DIAGONAL_CONTROLS = 4;

/**
 * `base` on the qubits after the controls, applied when qubits 0 to `numControls` − 1 are all 1.
 * It may borrow the `numIdle` qubits after those, in whatever state they are.
 */
export function controlledGates(base: Matrix, numControls: number, numIdle = 0): GateList {
	if (numControls > MAX_CONTROLS) {
		throw new QuantumError(
			'too-large',
			tr('A gate with {count} controls cannot be decomposed; the limit is {most}.', {
				count: numControls,
				most: MAX_CONTROLS
			})
		);
	}
	const unitary = polishUnitary(requireUnitary(base, MAX_UNITARY_QUBITS));
	const numQubits = numControls + Math.log2(unitary.rows);
	const small =
		unitary.rows === 2 ? numControls <= MAX_DIAGONAL_CONTROLS : numQubits <= MAX_UNITARY_QUBITS;
	if (small && numIdle === 0) return unitaryGates(controlledMatrix(unitary, numControls));
	const idle = range(numIdle).map((at) => numQubits + at);
	return cleanUp(
		planManyControls(unitary, range(numControls), range(numQubits).slice(numControls), idle)
	);
}

function controlledMatrix(base: Matrix, numControls: number): Matrix {
	const [size, on] = [base.rows << numControls, (1 << numControls) - 1];
	return Matrix.build(size, size, (row, column) =>
		(row & column & on) === on
			? base.get(row >> numControls, column >> numControls)
			: c(Number(row === column))
	);
}
