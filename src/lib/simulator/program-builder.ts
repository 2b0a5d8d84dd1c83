import type { Condition } from '../circuit/condition.ts';
import { QuantumError } from '../errors.ts';
import { tr } from '../language/translate.ts';
import { range } from '../math/bits.ts';
import { MAX_QUBITS, maskOf, openBlock } from './program.ts';
import type { MatrixGate, Program, Step } from './program.ts';

/** Counted with every definition opened, since a few nested gates can stand for billions. */
const MAX_OPENED = 4_000_000;

export interface LoweringOptions {
	/** Make a program that holds for every start state, and not only for |0…0⟩. */
	readonly anyInput?: boolean;
}

/** Where a part of a circuit runs: on which wires of the whole, and under what. */
export interface Surroundings {
	readonly wires: readonly number[];
	readonly controlMask: number;
	readonly controlValue: number;
	readonly condition?: Condition;
}

/** The surroundings of an operation on `qubits` of a part. Only the outermost has a condition. */
export function narrowed(
	outer: Surroundings,
	qubits: readonly number[],
	condition?: Condition
): Surroundings {
	const { controlMask, controlValue } = outer;
	const wires = qubits.map((qubit) => outer.wires[qubit]);
	return { wires, controlMask, controlValue, condition: outer.condition ?? condition };
}

/** The first wires become controls, each firing on 1 where `controls` is true and else on 0. */
export function underControls(at: Surroundings, controls: readonly boolean[]): Surroundings {
	if (controls.length === 0) return at;
	let { controlMask, controlValue } = at;
	controls.forEach((firesOnOne, index) => {
		controlMask |= 1 << at.wires[index];
		if (firesOnOne) controlValue |= 1 << at.wires[index];
	});
	const wires = at.wires.slice(controls.length);
	return { wires, controlMask, controlValue, condition: at.condition };
}

/** Collects the steps of a program, from a `Circuit` or from a document. */
export class ProgramBuilder {
	readonly program: Program;
	/** The surroundings of the outermost circuit. */
	readonly whole: Surroundings;
	readonly #steps: Step[] = [];
	#operations = 0;
	/** The qubits that are sure to be 0: no gate has changed them since the start or a reset. */
	#zeros: number;

	constructor(
		{ numQubits, numClbits }: Pick<Program, 'numQubits' | 'numClbits'>,
		{ anyInput }: LoweringOptions
	) {
		if (numQubits > MAX_QUBITS) {
			throw new QuantumError(
				'too-large',
				tr('This circuit has {count} qubits, and at most {most} can be simulated.', {
					count: numQubits,
					most: MAX_QUBITS
				})
			);
		}
		this.program = { numQubits, numClbits, steps: this.#steps };
		this.whole = { wires: range(numQubits), controlMask: 0, controlValue: 0 };
		this.#zeros = anyInput ? 0 : (1 << numQubits) - 1;
	}

	areZero(wires: readonly number[]): boolean {
		return (maskOf(wires) & ~this.#zeros) === 0;
	}

	/** With `isColumn`, `matrix` is only the first column, and the wires must be zero. */
	addMatrix(matrix: Float64Array, at: Surroundings, isColumn = false): void {
		const { wires: targets, controlMask, controlValue, condition } = at;
		const gate = { matrix, targets, controlMask, controlValue, isColumn };
		openBlock(this.#steps, condition).push(gate);
		this.#zeros &= ~maskOf(targets);
	}

	addPermutation(permute: MatrixGate['permute'], at: Surroundings): void {
		const { wires: targets, controlMask, controlValue, condition } = at;
		const gate = { matrix: new Float64Array(), targets, controlMask, controlValue, permute };
		openBlock(this.#steps, condition).push(gate);
		this.#zeros &= ~maskOf(targets);
	}

	addPhase(angle: number, at: Surroundings): void {
		if (angle === 0) return;
		this.addMatrix(Float64Array.of(Math.cos(angle), Math.sin(angle)), narrowed(at, []));
	}

	addMeasurement(clbit: number, { wires: [qubit], condition }: Surroundings): void {
		this.#steps.push({ kind: 'measure', qubit, clbit, condition });
	}

	addReset({ wires: [qubit], condition }: Surroundings): void {
		if (this.areZero([qubit])) return;
		this.#steps.push({ kind: 'reset', qubit, condition });
		if (!condition) this.#zeros |= 1 << qubit;
	}

	addPostselection(kept: 0 | 1, at: Surroundings): void {
		const { controlMask: mask, controlValue: value, condition } = underControls(at, [kept === 0]);
		this.#steps.push({ kind: 'postselect', mask, value, condition });
	}

	/** Hands over the steps so far, before something that no `Program` can hold acts on `wires`. */
	takeSteps(wires: readonly number[]): Step[] {
		this.#zeros &= ~maskOf(wires);
		return this.#steps.splice(0);
	}

	/** Call for each operation met, at any depth. Throws when there are too many. */
	countOperation(): void {
		if (++this.#operations <= MAX_OPENED) return;
		throw new QuantumError(
			'too-large',
			tr('With its gates opened, this circuit has over {millions} million operations.', {
				millions: MAX_OPENED / 1e6
			})
		);
	}
}
