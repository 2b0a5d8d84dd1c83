import { isList, show } from '../circuit/arguments.ts';
import { pauliMasks, requirePauliLetters } from '../circuit/channels/pauli-letters.ts';
import type { PauliMasks } from '../circuit/channels/pauli-letters.ts';
import { QuantumError } from '../errors.ts';
import { tr, trn } from '../language/translate.ts';
import { popcount, range } from '../math/bits.ts';

/** A Pauli string such as `ZZI`, or several with their weights. Qubit 0 is the last letter. */
export type Observable = string | Readonly<Record<string, number>>;

export interface PauliTerm extends PauliMasks {
	readonly weight: number;
}

export function readObservable(observable: Observable, numQubits: number): PauliTerm[] {
	const isTable = typeof observable === 'object' && observable !== null && !isList(observable);
	const terms: [string, number][] =
		typeof observable === 'string' ? [[observable, 1]] : isTable ? Object.entries(observable) : [];
	if (terms.length === 0) {
		throw new QuantumError(
			'invalid-parameter',
			tr('An observable must look like {string} or {sum}, but this is {value}.', {
				string: "'ZZ'",
				sum: '{ ZZ: 1, XI: 0.5 }',
				value: show(observable)
			})
		);
	}
	return terms.map(([letters, weight]) => {
		if (requirePauliLetters(letters).length !== numQubits) {
			throw new QuantumError(
				'invalid-qubits',
				trn(
					numQubits,
					'The circuit has {n} qubit, so an observable needs {n} letter, but {letters} has {count}.',
					'The circuit has {n} qubits, so an observable needs {n} letters, but {letters} has {count}.',
					{ letters: show(letters), count: letters.length }
				)
			);
		}
		if (Number.isFinite(weight)) return { ...pauliMasks(letters, range(numQubits)), weight };
		throw new QuantumError(
			'invalid-parameter',
			tr('The weight of {letters} must be a finite real number, but it is {value}.', {
				letters: show(letters),
				value: show(weight)
			})
		);
	});
}

/** ⟨ψ|P|ψ⟩, where P|j⟩ = i^|x ∧ z| · (−1)^|z ∧ j| · |j ⊕ x⟩. */
export function pauliExpectation(state: Float64Array, { x, z }: PauliMasks): number {
	let [re, im] = [0, 0];
	for (let index = 0; 2 * index < state.length; index++) {
		const from = 2 * index;
		const to = 2 * (index ^ x);
		const sign = 1 - 2 * parity(index & z);
		re += sign * (state[to] * state[from] + state[to + 1] * state[from + 1]);
		im += sign * (state[to] * state[from + 1] - state[to + 1] * state[from]);
	}
	return [re, -im, -re, im][popcount(x & z) & 3];
}

/** By folding, which takes the same few steps for any value. */
function parity(value: number): number {
	value ^= value >> 16;
	value ^= value >> 8;
	value ^= value >> 4;
	return (0x6996 >> (value & 15)) & 1;
}
