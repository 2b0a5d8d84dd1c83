import { expect } from 'vitest';
import { findGate } from '../../src/lib/circuit/gates/standard.ts';
import { Circuit } from '../../src/lib/index.ts';
import { range } from '../../src/lib/math/bits.ts';
import { pick, shuffled } from '../../src/lib/math/random.ts';

export const BASES = [
	['u', 'cx'],
	['rz', 'sx', 'x', 'cx'],
	['rx', 'ry', 'cz'],
	['rz', 'sx', 'x', 'ecr']
];

/** One-way links from each qubit to the next. */
export const line = (numQubits: number) => range(numQubits - 1).map((qubit) => [qubit, qubit + 1]);

export function randomCircuit(names, numQubits, length, random) {
	const circuit = new Circuit(numQubits);
	while (circuit.size() < length) {
		const { name, params, qubits } = findGate(pick(random, names));
		const wires = shuffled(random, range(numQubits)).slice(0, qubits);
		circuit[name](...params.map(() => 6 * random()), ...wires);
	}
	return circuit;
}

export const pairsOf = (circuit) =>
	circuit.instructions
		.filter(({ qubits }) => qubits.length === 2)
		.map(({ qubits }) => String(qubits));

export function expectOnDevice(circuit, { basisGates, couplingMap = undefined }): void {
	const allowed = [...basisGates, 'measure', 'reset', 'barrier'];
	expect(Object.keys(circuit.countOps()).filter((name) => !allowed.includes(name))).toEqual([]);
	if (!couplingMap) return;
	const links = couplingMap.map(String);
	const strays = circuit.instructions.filter(
		({ operation, qubits }) =>
			qubits.length > 1 && operation.name !== 'barrier' && !links.includes(String(qubits))
	);
	expect(strays).toEqual([]);
}
