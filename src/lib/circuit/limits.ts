import { QuantumError } from '../errors.ts';
import { tr } from '../language/translate.ts';

export const MAX_WIRES = 1000;

/** Programs often declare many more bits than qubits, one for each measurement. */
export const MAX_CLBITS = 1_000_000;

/** Of a document, a repeated gate or a compiled circuit. */
export const MAX_OPERATIONS = 1_000_000;

/** Of conditions within conditions, and of a program's blocks within blocks. */
export const MAX_NESTING = 200;

/** Of gates within gates, as objects and in documents. Walks over them must fit in the call stack. */
export const MAX_GATE_DEPTH = 500;

/** A Kraus channel on 4 qubits acts through a 256×256 matrix, and never needs more than 256 of its own. */
export const MAX_KRAUS_QUBITS = 4;
export const MAX_KRAUS_MATRICES = 256;

/** A 12-qubit matrix takes 256 MB. */
const MAX_MATRIX_QUBITS = 12;

export function requireMatrixWidth(numQubits: number): void {
	if (numQubits <= MAX_MATRIX_QUBITS) return;
	throw new QuantumError(
		'too-large',
		tr('A matrix on {count} qubits is past the limit of {most}.', {
			count: numQubits,
			most: MAX_MATRIX_QUBITS
		})
	);
}
