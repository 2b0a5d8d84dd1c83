// Pauli strings such as `XIZ`, whose last letter is on the first qubit.
import { QuantumError } from '../../errors.ts';
import { tr } from '../../language/translate.ts';
import { show } from '../arguments.ts';

/** A letter's place here has bit 0 set if it flips the qubit, and bit 1 if it turns the phase. */
export const PAULI_LETTERS = 'IXZY';

/** The qubits with an X or a Y, and those with a Z or a Y. */
export interface PauliMasks {
	readonly x: number;
	readonly z: number;
}

export function requirePauliLetters(letters: unknown): string {
	if (typeof letters === 'string' && /^[IXYZ]+$/.test(letters)) return letters;
	throw new QuantumError(
		'invalid-parameter',
		tr('A Pauli string has only the letters I, X, Y and Z, but this is {value}.', {
			value: show(letters)
		})
	);
}

/** The last letter goes on `qubits[0]`. */
export function pauliMasks(letters: string, qubits: readonly number[]): PauliMasks {
	let [x, z] = [0, 0];
	qubits.forEach((qubit, at) => {
		const place = PAULI_LETTERS.indexOf(letters[letters.length - 1 - at]);
		x |= (place & 1) << qubit;
		z |= (place >> 1) << qubit;
	});
	return { x, z };
}
