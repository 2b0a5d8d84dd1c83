import { isIrreversible, isMeasurement, isPassive } from '../operations/kinds.ts';
import type { Circuit } from './circuit.ts';

export function circuitDepth({ instructions, numQubits, numClbits }: Circuit): number {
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
export function countOperations({ instructions }: Circuit): Record<string, number> {
	const counts = new Map<string, number>();
	for (const { operation } of instructions) {
		counts.set(operation.name, (counts.get(operation.name) ?? 0) + 1);
	}
	return Object.fromEntries([...counts].sort((a, b) => b[1] - a[1]));
}

/** Words for the first thing that keeps the circuit from being a unitary, if there is one. */
export function firstNonUnitary({ instructions }: Circuit): string | undefined {
	for (const [index, { operation }] of instructions.entries()) {
		if (operation.condition) return `a condition (instruction ${index + 1})`;
		if (!isIrreversible(operation)) continue;
		return `a ${isMeasurement(operation) ? 'measurement' : operation.name} (instruction ${index + 1})`;
	}
}
