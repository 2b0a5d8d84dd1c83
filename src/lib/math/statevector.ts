import { QuantumError } from '../errors.ts';
import { tr } from '../language/translate.ts';
import { qubitCount } from './bits.ts';
import { c, readComplex, toPair } from './complex.ts';
import type { Complex, ComplexInput, ComplexPair } from './complex.ts';

export type StateInput = Statevector | readonly ComplexInput[];

/** The widest state that the simulator holds. */
export const MAX_STATEVECTOR_QUBITS = 24;

/** Refuses a state by its size, before anything is allocated for it. */
export function requireStateSize(size: number, maxQubits: number): void {
	const limit = 2 ** maxQubits;
	if (size <= limit) return;
	throw new QuantumError(
		'too-large',
		tr('The state has {size} amplitudes; the limit here is {limit} ({qubits} qubits).', {
			size,
			limit,
			qubits: maxQubits
		})
	);
}

/** The amplitudes of a state. Bit k of an index is qubit k. Its methods never change it. */
export class Statevector {
	readonly numQubits: number;
	/** @internal Real and imaginary parts interleaved. */
	readonly data: Float64Array;

	/** Reads a list of numbers, `[re, im]` pairs or `{ re, im }` objects. The norm is not checked. */
	constructor(amplitudes: StateInput);
	/** @internal Takes `data` over without copying it. */
	constructor(data: Float64Array);
	constructor(input: StateInput | Float64Array) {
		const data = input instanceof Float64Array ? input : Statevector.from(input).data;
		const numQubits = qubitCount(data.length / 2);
		if (numQubits === undefined) {
			throw new QuantumError(
				'invalid-state',
				tr('A state needs 2, 4, 8, … amplitudes (a power of two), but this one has {count}.', {
					count: data.length / 2
				})
			);
		}
		this.numQubits = numQubits;
		this.data = data;
	}

	/** As the constructor, but a Statevector is returned as it is. */
	static from(input: StateInput): Statevector {
		if (input instanceof Statevector) return input;
		if (!Array.isArray(input)) {
			throw new QuantumError('invalid-state', tr('A state must be a list of amplitudes.'));
		}
		requireStateSize(input.length, MAX_STATEVECTOR_QUBITS);
		const state = new Statevector(new Float64Array(2 * input.length));
		for (let index = 0; index < input.length; index++) {
			const amplitude = readComplex(input[index]);
			if (!amplitude) {
				throw new QuantumError(
					'invalid-state',
					tr('Amplitude {index} of {count} is not a finite number.', {
						index: index + 1,
						count: input.length
					})
				);
			}
			state.data[2 * index] = amplitude.re;
			state.data[2 * index + 1] = amplitude.im;
		}
		return state;
	}

	/** The number of amplitudes. */
	get size(): number {
		return this.data.length / 2;
	}

	amplitude(index: number): Complex {
		if (!Number.isInteger(index) || index < 0 || index >= this.size) {
			throw new QuantumError(
				'invalid-parameter',
				tr('The index of an amplitude must be a whole number from 0 to {last}.', {
					last: this.size - 1
				})
			);
		}
		return c(this.data[2 * index] + 0, this.data[2 * index + 1] + 0);
	}

	probability(index: number): number {
		const { re, im } = this.amplitude(index);
		return re * re + im * im;
	}

	norm(): number {
		let sum = 0;
		for (let at = 0; at < this.data.length; at++) sum += this.data[at] * this.data[at];
		return Math.sqrt(sum);
	}

	toArray(): ComplexPair[] {
		return Array.from({ length: this.size }, (_, index) => toPair(this.amplitude(index)));
	}
}
