import { QuantumError } from '../../errors.ts';
import { msg, trStored } from '../../language/translate.ts';
import { isIrreversible, isPassive } from '../operations/kinds.ts';
import { QuantumChannel } from './channel.ts';
import type { CircuitBase } from './circuit-base.ts';
import type { Operation } from './operation.ts';

export function circuitDepth({ instructions, numQubits, numClbits }: CircuitBase): number {
	const levels = new Uint32Array(numQubits + numClbits);
	let depth = 0;
	for (const { operation, qubits, clbits } of instructions) {
		const bits = operation.condition ? [...clbits, ...operation.conditionBits] : clbits;
		const wires = bits.length ? [...qubits, ...bits.map((bit) => numQubits + bit)] : qubits;
		const before = wires.reduce((latest, wire) => Math.max(latest, levels[wire]), 0);
		const level = before + (isPassive(operation) ? 0 : 1);
		for (const wire of wires) levels[wire] = level;
		depth = Math.max(depth, level);
	}
	return depth;
}

/** By name, the most frequent first. */
export function countOperations({ instructions }: CircuitBase): Record<string, number> {
	const counts = new Map<string, number>();
	for (const { operation } of instructions) {
		counts.set(operation.name, (counts.get(operation.name) ?? 0) + 1);
	}
	return Object.fromEntries([...counts].sort((a, b) => b[1] - a[1]));
}

/** The index of the first instruction that keeps the circuit from being a unitary, or −1. */
export function firstNonUnitary({ instructions }: CircuitBase): number {
	return instructions.findIndex(
		({ operation }) => operation.condition || isIrreversible(operation)
	);
}

/** What a circuit must be a unitary for. */
export type UnitaryUse = 'matrix' | 'inverse' | 'gate';

type Obstacle = 'condition' | Exclude<Operation['kind'], 'gate' | 'barrier'>;

const REFUSALS: Record<UnitaryUse, Record<Obstacle, string>> = {
	matrix: {
		condition: msg('A circuit with a condition (instruction {number}) cannot have a matrix.'),
		measure: msg('A circuit with a measurement (instruction {number}) cannot have a matrix.'),
		reset: msg('A circuit with a reset (instruction {number}) cannot have a matrix.'),
		postselect: msg('A circuit with a post-selection (instruction {number}) cannot have a matrix.'),
		channel: msg('A circuit with noise ({name}, instruction {number}) cannot have a matrix.')
	},
	inverse: {
		condition: msg('A circuit with a condition (instruction {number}) cannot be inverted.'),
		measure: msg('A circuit with a measurement (instruction {number}) cannot be inverted.'),
		reset: msg('A circuit with a reset (instruction {number}) cannot be inverted.'),
		postselect: msg('A circuit with a post-selection (instruction {number}) cannot be inverted.'),
		channel: msg('A circuit with noise ({name}, instruction {number}) cannot be inverted.')
	},
	gate: {
		condition: msg('A circuit with a condition (instruction {number}) cannot become a gate.'),
		measure: msg('A circuit with a measurement (instruction {number}) cannot become a gate.'),
		reset: msg('A circuit with a reset (instruction {number}) cannot become a gate.'),
		postselect: msg('A circuit with a post-selection (instruction {number}) cannot become a gate.'),
		channel: msg('A circuit with noise ({name}, instruction {number}) cannot become a gate.')
	}
};

/** The error for what `firstNonUnitary` found. */
export function notUnitary(operation: Operation, index: number, use: UnitaryUse): QuantumError {
	const obstacle = operation.condition ? 'condition' : (operation.kind as Obstacle);
	const name = operation instanceof QuantumChannel ? operation.title : operation.name;
	return new QuantumError(
		'not-unitary',
		trStored(REFUSALS[use][obstacle], { name, number: index + 1 })
	);
}
