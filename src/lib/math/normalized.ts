import { QuantumError } from '../errors.ts';
import { tr } from '../language/translate.ts';
import {
	MAX_STATEVECTOR_QUBITS,
	requireStateSize,
	Statevector,
	type StateInput
} from './statevector.ts';
import { INPUT_TOLERANCE, lengthFigures } from './unitary.ts';

function readState(input: StateInput, maxQubits: number): Statevector {
	const size = input instanceof Statevector ? input.size : Array.isArray(input) ? input.length : 0;
	requireStateSize(size, maxQubits);
	const state = Statevector.from(input);
	if (state.numQubits > 0) return state;
	throw new QuantumError(
		'invalid-state',
		tr('A state needs at least 2 amplitudes, but this has 1.')
	);
}

/** Reads a state of length 1, or says what is wrong with it. The amplitudes are left as given. */
export function requireNormalized(
	input: StateInput,
	maxQubits = MAX_STATEVECTOR_QUBITS
): Statevector {
	const state = readState(input, maxQubits);
	const norm = state.norm();
	if (Math.abs(norm - 1) <= INPUT_TOLERANCE) return state;
	throw new QuantumError(
		'not-normalized',
		tr(
			'The state is not normalized: its norm is {length} instead of 1 (off by {gap}). At most 1e-8 is allowed.',
			lengthFigures(norm)
		)
	);
}

/** The same state with length 1, however large or small its amplitudes are. */
export function normalizeState(input: StateInput, maxQubits = MAX_STATEVECTOR_QUBITS): Statevector {
	const { data } = readState(input, maxQubits);
	const largest = data.reduce((most, part) => Math.max(most, Math.abs(part)), 0);
	if (largest === 0) {
		throw new QuantumError(
			'not-normalized',
			tr('The state cannot be normalized: it is all zeros.')
		);
	}
	const scaled = new Statevector(data.map((part) => part / largest));
	const norm = scaled.norm();
	return new Statevector(scaled.data.map((part) => part / norm));
}
