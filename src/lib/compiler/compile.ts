import { Circuit, Gate, QuantumChannel, requireCircuit } from '../circuit/model.ts';
import { tr } from '../language/translate.ts';
import { QuantumError } from '../errors.ts';
import { range } from '../math/bits.ts';
import type { Matrix } from '../math/matrix.ts';
import { MAX_UNITARY_QUBITS } from '../synthesis/unitary.ts';
import { isPlain, type Task } from './gate-sets/task.ts';
import { onDevice } from './layout/on-device.ts';
import { readSettings, type CompileOptions } from './options.ts';
import { compileWith } from './passes/run.ts';
import { requireCompilableSize } from './passes/size.ts';

/** An equal circuit, global phase included, of only the device's gates on only its links. */
export function compile(circuit: Circuit, options?: CompileOptions): Circuit {
	requireCircuit(circuit, 'compile');
	requireNoiseless(circuit);
	const settings = readSettings(options, circuit.numQubits);
	requireCompilableSize(circuit, settings.basis);
	if (settings.layout === 'fixed') return onDevice(taskOf(circuit), circuit.numQubits, settings);
	const { bare, wireOf } = withoutSwaps(circuit);
	const result = onDevice(taskOf(bare), bare.numQubits, settings);
	const { layout } = result.metadata;
	if (layout) layout.final = wireOf.map((wire) => layout.final[wire]);
	return result;
}

function taskOf(circuit: Circuit): Task {
	return {
		build: (settings) => compileWith(circuit, settings, 'written'),
		goal: () => matrixOf(circuit),
		written: circuit
	};
}

function matrixOf(circuit: Circuit): Matrix | undefined {
	const isAllGates = circuit.instructions.every(({ operation }) => operation instanceof Gate);
	if (!isAllGates || circuit.numQubits > MAX_UNITARY_QUBITS) return undefined;
	try {
		return circuit.toMatrix();
	} catch (error) {
		// It has a condition, a free parameter or a black box.
		if (error instanceof QuantumError) return undefined;
		throw error;
	}
}

/** Where qubits may end anywhere, a swap only renames two wires. `wireOf` says where each ends. */
function withoutSwaps(circuit: Circuit): { bare: Circuit; wireOf: number[] } {
	const { numQubits, numClbits, name, globalPhase } = circuit;
	const bare = new Circuit(numQubits, numClbits, { name, globalPhase });
	const wireOf = range(numQubits);
	for (const instruction of circuit.instructions) {
		const { operation, qubits, clbits } = instruction;
		const wires = qubits.map((qubit) => wireOf[qubit]);
		if (isPlain(instruction) && operation.name === 'swap')
			[wireOf[qubits[1]], wireOf[qubits[0]]] = wires;
		else bare.append(operation, wires, clbits);
	}
	return { bare, wireOf };
}

/** Noise belongs to the gates around it, which compiling replaces. */
function requireNoiseless({ instructions }: Circuit): void {
	for (const [index, { operation }] of instructions.entries()) {
		if (!(operation instanceof QuantumChannel)) continue;
		throw new QuantumError(
			'not-unitary',
			tr('A circuit with noise ({name}, instruction {number}) cannot be compiled.', {
				name: operation.title,
				number: index + 1
			})
		);
	}
}
