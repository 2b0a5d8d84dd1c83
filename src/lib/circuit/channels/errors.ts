// The channels by Qiskit Aer's names, with its arguments and meanings.
import { QuantumError } from '../../errors.ts';
import { msg, tr } from '../../language/translate.ts';
import { qubitCount } from '../../math/bits.ts';
import { Matrix, type MatrixInput } from '../../math/matrix.ts';
import { isList, requireCount, show } from '../arguments.ts';
import { MAX_KRAUS_MATRICES, MAX_KRAUS_QUBITS, MAX_WIRES } from '../limits.ts';
import { QuantumChannel } from '../model/channel.ts';
import type { AngleInput } from '../model/parameter.ts';
import { requirePauliLetters } from './pauli-letters.ts';

/** Stands for an infinite T1 or T2, which JSON cannot hold. Nothing decays in such a time. */
const FOREVER = 1e300;

/** ρ → (1 − p)·ρ + p·I/2ⁿ */
export function depolarizingError(p: AngleInput, numQubits = 1): QuantumChannel {
	requireCount(numQubits, msg('The number of qubits'), [1, MAX_WIRES], 'invalid-qubits');
	return new QuantumChannel('depolarizing', numQubits, [p]);
}

/** Pauli strings with their chances, which add up to 1. The last letter is on the first qubit. */
export function pauliError(
	chances: Readonly<Record<string, AngleInput>> | readonly (readonly [string, AngleInput])[]
): QuantumChannel {
	const terms: readonly unknown[] = isList(chances) ? chances : Object.entries(Object(chances));
	if (typeof chances !== 'object' || terms.length === 0 || !terms.every(isList)) {
		throw new QuantumError(
			'invalid-parameter',
			tr('A Pauli error must look like {example}.', { example: '{ X: 0.1, I: 0.9 }' })
		);
	}
	const width = String(terms[0][0]).length;
	const paulis = terms.map(([letters]) => requirePauliLetters(letters));
	const odd = paulis.find((letters) => letters.length !== width);
	if (odd !== undefined) {
		throw new QuantumError(
			'invalid-parameter',
			tr('The strings of a Pauli error must be equally long, but {first} and {other} are not.', {
				first: show(paulis[0]),
				other: show(odd)
			})
		);
	}
	const strengths = terms.map(([, chance]) => chance as AngleInput);
	return new QuantumChannel('pauli', width, strengths, { paulis });
}

/** A 1 decays to 0 with the chance `gamma`. */
export function amplitudeDampingError(gamma: AngleInput): QuantumChannel {
	return new QuantumChannel('amplitude_damping', 1, [gamma]);
}

/** The off-diagonal entries shrink by √(1 − lambda). */
export function phaseDampingError(lambda: AngleInput): QuantumChannel {
	return new QuantumChannel('phase_damping', 1, [lambda]);
}

/** Decay toward |0⟩ for `time`, in the unit of `t1` and `t2`. Those may be `Infinity`. */
export function thermalRelaxationError(
	t1: AngleInput,
	t2: AngleInput,
	time: AngleInput
): QuantumChannel {
	const lifetimes = [t1, t2].map((lifetime) => (lifetime === Infinity ? FOREVER : lifetime));
	return new QuantumChannel('thermal_relaxation', 1, [...lifetimes, time]);
}

/** ρ → Σ K ρ K†, where Σ K†K = I. */
export function krausError(matrices: readonly MatrixInput[]): QuantumChannel {
	if (!isList(matrices) || matrices.length === 0) {
		throw new QuantumError('invalid-matrix', tr('A Kraus channel needs a list of matrices.'));
	}
	requireCount(matrices.length, msg('The number of Kraus matrices'), [1, MAX_KRAUS_MATRICES]);
	const kraus = Array.from(matrices, (matrix) => Matrix.from(matrix));
	const size = kraus[0].rows;
	const numQubits = qubitCount(size);
	const odd = numQubits ? kraus.findIndex((one) => one.rows !== size || one.columns !== size) : 0;
	if (!numQubits || odd >= 0) {
		throw new QuantumError(
			'invalid-matrix',
			tr('Kraus matrices must all be 2×2, or all 4×4, and so on, but matrix {number} is {size}.', {
				number: odd + 1,
				size: `${kraus[odd].rows}×${kraus[odd].columns}`
			})
		);
	}
	requireCount(numQubits, msg('The number of qubits of a Kraus channel'), [1, MAX_KRAUS_QUBITS]);
	return new QuantumChannel('kraus', numQubits, [], { kraus });
}
