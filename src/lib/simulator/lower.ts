import { Circuit, Gate, StatePreparation, splitControls } from '../circuit/model.ts';
import { unhandledKind } from '../circuit/operations/kinds.ts';
import { QuantumError } from '../errors.ts';
import { range } from '../math/bits.ts';
import { MAX_QUBITS, maskOf, openBlock } from './program.ts';
import type { MatrixGate, Program, Step } from './program.ts';

/** Counted with every definition opened, since a few nested gates can stand for billions. */
const MAX_OPENED = 4_000_000;

/** Deeper than any finished gate, so that only one that is defined by itself comes here. */
const MAX_DEPTH = 1500;

/** The controls that surround a gate. */
type Scope = Pick<MatrixGate, 'controlMask' | 'controlValue'>;
const UNCONTROLLED: Scope = { controlMask: 0, controlValue: 0 };

/**
 * Opens every definition of a circuit until only controlled matrices are left. With `anyInput` the
 * program holds for every start state, and not only for |0…0⟩.
 */
export function lower(circuit: Circuit, { anyInput = false } = {}): Program {
	requireRunnable(circuit);
	const lowering = new Lowering(anyInput ? 0 : (1 << circuit.numQubits) - 1);
	lowering.addCircuit(circuit, range(circuit.numQubits), UNCONTROLLED);
	return { numQubits: circuit.numQubits, numClbits: circuit.numClbits, steps: lowering.steps };
}

function requireRunnable(circuit: Circuit): void {
	if (!(circuit instanceof Circuit)) {
		throw new QuantumError('invalid-circuit', 'Only a Circuit can be simulated.');
	}
	if (circuit.numQubits > MAX_QUBITS) {
		throw new QuantumError(
			'too-large',
			`This circuit has ${circuit.numQubits} qubits, and at most ${MAX_QUBITS} can be simulated.`
		);
	}
}

/** The amplitudes that a gate makes of |0…0⟩, if it holds them and so needs no synthesis. */
function preparedBy(gate: Gate): Float64Array | undefined {
	if (!(gate instanceof StatePreparation) || gate.isInverse) return undefined;
	return typeof gate.state === 'string' ? undefined : gate.state.data;
}

class Lowering {
	readonly steps: Step[] = [];
	readonly #matrices = new Map<Gate, Float64Array>();
	#operations = 0;
	#depth = 0;
	/** The qubits that are sure to be 0: no gate has changed them since the start or a reset. */
	#zeros: number;

	constructor(zeros: number) {
		this.#zeros = zeros;
	}

	addCircuit(
		circuit: Circuit,
		wires: readonly number[],
		scope: Scope,
		outer?: Step['condition']
	): void {
		if (++this.#depth > MAX_DEPTH) {
			throw new QuantumError('too-large', `Gates lie within gates more than ${MAX_DEPTH} deep.`);
		}
		this.#addPhase(circuit.phaseValue(), scope, outer);
		for (const { operation, qubits, clbits } of circuit.instructions) {
			this.#count();
			const condition = outer ?? operation.condition;
			const mapped = qubits.map((qubit) => wires[qubit]);
			switch (operation.kind) {
				case 'gate':
					this.#addGate(operation as Gate, mapped, scope, condition);
					break;
				case 'measure':
					this.steps.push({ kind: 'measure', qubit: mapped[0], clbit: clbits[0], condition });
					break;
				case 'reset':
					this.#addReset(mapped[0], condition);
					break;
				case 'barrier':
					break;
				default:
					unhandledKind(operation.kind);
			}
		}
		this.#depth--;
	}

	#addReset(qubit: number, condition: Step['condition']): void {
		if (this.#zeros & (1 << qubit)) return;
		this.steps.push({ kind: 'reset', qubit, condition });
		if (!condition) this.#zeros |= 1 << qubit;
	}

	#addGate(gate: Gate, qubits: number[], scope: Scope, condition: Step['condition']): void {
		const { controls, base } = splitControls(gate);
		let { controlMask, controlValue } = scope;
		controls.forEach((firesOnOne, at) => {
			controlMask |= 1 << qubits[at];
			if (firesOnOne) controlValue |= 1 << qubits[at];
		});
		const targets = qubits.slice(controls.length);
		const column = maskOf(targets) & ~this.#zeros ? undefined : preparedBy(base);
		if (!column && !base.hasMatrix) {
			return this.addCircuit(base.requireBody(), targets, { controlMask, controlValue }, condition);
		}
		const [matrix, isColumn] = [column ?? this.#matrixOf(base), column !== undefined];
		openBlock(this.steps, condition).push({ matrix, targets, controlMask, controlValue, isColumn });
		this.#zeros &= ~maskOf(targets);
	}

	#matrixOf(gate: Gate): Float64Array {
		let matrix = this.#matrices.get(gate);
		if (!matrix) this.#matrices.set(gate, (matrix = gate.toMatrix().data));
		return matrix;
	}

	#addPhase(angle: number, scope: Scope, condition: Step['condition']): void {
		if (angle === 0) return;
		const matrix = Float64Array.of(Math.cos(angle), Math.sin(angle));
		openBlock(this.steps, condition).push({ matrix, targets: [], ...scope });
	}

	#count(): void {
		if (++this.#operations <= MAX_OPENED) return;
		throw new QuantumError(
			'too-large',
			`With its gates opened, this circuit has over ${MAX_OPENED / 1e6} million operations.`
		);
	}
}
