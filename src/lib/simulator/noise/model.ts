import { isList, requireCount, requireText, show } from '../../circuit/arguments.ts';
import { depolarizingError } from '../../circuit/channels/errors.ts';
import { findGate } from '../../circuit/gates/standard.ts';
import { MAX_WIRES } from '../../circuit/limits.ts';
import { QuantumChannel } from '../../circuit/model.ts';
import { QuantumError } from '../../errors.ts';
import { msg, tr } from '../../language/translate.ts';

/** The chances that a true 0 is read as 1, and that a true 1 is read as 0. */
export type Misreading = readonly [number, number];

/** The part of a `Target` that noise is made from. */
interface RatedDevice {
	readonly gateErrors: Readonly<Record<string, Readonly<Record<string, number>>>>;
}

const EVERY_QUBIT = '*';
const ROW_TOLERANCE = 1e-8;

/** Noise that goes with gates by their names, as in Qiskit Aer. The add methods return the model. */
export class NoiseModel {
	/** By the gate's name, then by its qubits. */
	readonly #errors = new Map<string, Map<string, QuantumChannel[]>>();
	readonly #misreadings = new Map<string, Misreading>();

	/**
	 * As Aer reads a device: a gate's error is its average infidelity, made up by depolarizing noise,
	 * and that of `measure` is the chance of reading the wrong value.
	 */
	static fromTarget(target: RatedDevice): NoiseModel {
		if (typeof target?.gateErrors !== 'object' || target.gateErrors === null) {
			refuse(tr('fromTarget needs a Target, not {value}.', { value: show(target) }));
		}
		const model = new NoiseModel();
		for (const [gate, rates] of Object.entries(target.gateErrors)) {
			for (const [key, rate] of Object.entries(rates ?? {})) {
				if (!isChance(rate)) {
					const values = { name: show(gate), value: show(rate) };
					refuse(tr('The error of {name} must be from 0 to 1, but it is {value}.', values));
				}
				if (rate === 0) continue;
				const qubits = key.split(',').map(Number);
				const strength = Math.min(1, rate / (1 - 2 ** -qubits.length));
				if (gate === 'measure') model.#misreadings.set(key, [rate, rate]);
				else model.addQuantumError(depolarizingError(strength, qubits.length), gate, qubits);
			}
		}
		return model;
	}

	/** After each gate of these names, on its qubits. With `measure`, the error comes before. */
	addAllQubitQuantumError(error: QuantumChannel, gates: string | readonly string[]): this {
		return this.#add(requireChannel(error), gates, EVERY_QUBIT);
	}

	/** The same on just these qubits, in this order. There it replaces the errors for all qubits. */
	addQuantumError(
		error: QuantumChannel,
		gates: string | readonly string[],
		qubits: readonly number[]
	): this {
		const { numQubits } = requireChannel(error);
		if (!isList(qubits) || qubits.length !== numQubits || new Set(qubits).size < numQubits) {
			throw new QuantumError(
				'invalid-qubits',
				tr('This error needs a list of different qubits, {count} in all.', { count: numQubits })
			);
		}
		for (const qubit of qubits)
			requireCount(qubit, msg('A qubit'), [0, MAX_WIRES - 1], 'invalid-qubits');
		return this.#add(error, gates, qubits.join());
	}

	/** `chances[true value][value read]`. It replaces an earlier one. */
	addAllQubitReadoutError(chances: readonly (readonly number[])[]): this {
		const isPair = (list: unknown): boolean => isList(list) && list.length === 2;
		if (!isPair(chances) || ![...chances].every(isPair)) {
			const example = '[[0.98, 0.02], [0.07, 0.93]]';
			refuse(tr('A readout error must look like {example}.', { example }));
		}
		for (const [at, [zero, one]] of chances.entries()) {
			if (isChance(zero) && isChance(one) && Math.abs(zero + one - 1) <= ROW_TOLERANCE) continue;
			refuse(
				tr(
					'Row {row} of a readout error must be probabilities from 0 to 1 that add up to 1, but it is {zero} and {one}.',
					{ row: at + 1, zero: show(zero), one: show(one) }
				)
			);
		}
		this.#misreadings.set(EVERY_QUBIT, [chances[0][1], chances[1][0]]);
		return this;
	}

	/** @internal In the order in which they were added. Undefined if no error has that gate's name. */
	errorsOf(gate: string, qubits: readonly number[]): readonly QuantumChannel[] | undefined {
		const byQubits = this.#errors.get(gate);
		if (!byQubits) return undefined;
		const errors = byQubits.get(qubits.join()) ?? byQubits.get(EVERY_QUBIT) ?? [];
		for (const error of errors) requireSameWidth(error, gate, qubits.length);
		return errors;
	}

	/** @internal */
	misreadingOf(qubit: number): Misreading | undefined {
		const chances = this.#misreadings.get(String(qubit)) ?? this.#misreadings.get(EVERY_QUBIT);
		return chances?.some((chance) => chance > 0) ? chances : undefined;
	}

	#add(error: QuantumChannel, gates: string | readonly string[], key: string): this {
		const given = isList(gates) ? Array.from(gates) : [gates];
		const names = new Set(given.map((name) => requireText(name, msg('The name of a gate'))));
		for (const name of names) requireSameWidth(error, name, findGate(name)?.qubits);
		for (const name of names) {
			const byQubits = this.#errors.get(name) ?? new Map<string, QuantumChannel[]>();
			this.#errors.set(name, byQubits.set(key, [...(byQubits.get(key) ?? []), error]));
		}
		return this;
	}
}

function requireChannel(error: unknown): QuantumChannel {
	if (error instanceof QuantumChannel && !error.condition) return error;
	refuse(
		tr('A noise model takes errors such as {example}, with no condition, but this is {value}.', {
			example: 'depolarizingError(0.01, 1)',
			value: show(error)
		})
	);
}

function requireSameWidth({ numQubits }: QuantumChannel, gate: string, width = numQubits): void {
	if (width === numQubits) return;
	throw new QuantumError(
		'invalid-qubits',
		tr('A {count}-qubit error cannot go with {name}, which is a {width}-qubit operation.', {
			count: numQubits,
			name: show(gate),
			width
		})
	);
}

function isChance(value: unknown): boolean {
	return typeof value === 'number' && value >= 0 && value <= 1;
}

function refuse(message: string): never {
	throw new QuantumError('invalid-parameter', message);
}
