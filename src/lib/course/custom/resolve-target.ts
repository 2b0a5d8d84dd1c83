import { documentToCircuit } from '../../circuit/document/to-circuit.ts';
import type { CircuitDocument } from '../../circuit/document/types.ts';
import { isIrreversible } from '../../circuit/operations/kinds.ts';
import { QuantumError } from '../../errors.ts';
import { tr } from '../../language/translate.ts';
import { randomState, randomUnitary } from '../../math/haar.ts';
import type { Matrix } from '../../math/matrix.ts';
import { requireNormalized } from '../../math/normalized.ts';
import { seededRandom } from '../../math/random.ts';
import type { Statevector } from '../../math/statevector.ts';
import { requireUnitary } from '../../math/unitary.ts';
import {
	MAX_EXERCISE_QUBITS,
	MAX_RANDOM_QUBITS,
	tooWideToDraw,
	type Target
} from '../model/source.ts';

function requireWidth(numQubits: number): number {
	if (numQubits >= 1 && numQubits <= MAX_EXERCISE_QUBITS) return numQubits;
	throw new QuantumError(
		numQubits < 1 ? 'invalid-qubits' : 'too-large',
		tr('An exercise has from 1 to {most} qubits, but this one has {numQubits}.', {
			most: MAX_EXERCISE_QUBITS,
			numQubits
		})
	);
}

function requireDrawable(numQubits: number): number {
	if (numQubits > MAX_RANDOM_QUBITS) throw new QuantumError('too-large', tooWideToDraw());
	return requireWidth(numQubits);
}

function circuitMatrix(circuit: CircuitDocument): Matrix {
	requireWidth(circuit.numQubits);
	if (circuit.placements.some(({ gate, condition }) => condition ?? isIrreversible(gate))) {
		throw new QuantumError(
			'not-unitary',
			tr(
				'A target circuit may hold gates only. Remove its measurements, resets, noise and conditions.'
			)
		);
	}
	return documentToCircuit(circuit, { bind: true }).toMatrix();
}

/** The matrix to match or the state to make, checked. */
export function resolveTarget(target: Target, seed: number): Matrix | Statevector {
	switch (target.kind) {
		case 'circuit':
			return circuitMatrix(target.circuit);
		case 'matrix':
			return requireUnitary(target.matrix, MAX_EXERCISE_QUBITS);
		case 'state':
			return requireNormalized(target.amplitudes, MAX_EXERCISE_QUBITS);
		case 'random-gate':
			return randomUnitary(requireDrawable(target.numQubits), seededRandom(seed));
		case 'random-state':
			return randomState(requireDrawable(target.numQubits), seededRandom(seed));
	}
}
