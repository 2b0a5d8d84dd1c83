import type { Expression } from '../../../circuit/angles/expression.ts';
import { conditionBits } from '../../../circuit/condition.ts';
import { Barrier, Circuit, Measure, ParameterExpression, Reset } from '../../../circuit/model.ts';
import type { Gate, Operation, QuantumChannel } from '../../../circuit/model.ts';
import { readCondition } from '../../../circuit/model/read-condition.ts';
import { tr } from '../../../language/translate.ts';
import { range } from '../../../math/bits.ts';
import { requireWithin } from '../../limits.ts';
import { resultBit } from './logic.ts';
import { Results } from './results.ts';
import type { GateSink } from './run.ts';
import { BIT, invalid, isKind } from './values.ts';
import type { Bit, Slot, Test, Value } from './values.ts';
import { addPhases } from './gate-source.ts';

/** The operations of a program, kept until its last line has told how many wires there are. */
export class Tape implements GateSink {
	numQubits = 0;
	readonly #spend: (steps: number) => void;
	readonly #results = new Results();
	readonly #clbits: Slot[] = [];
	readonly #operations: Operation[] = [];
	/** The qubits of all operations end to end, which takes far less memory than a list for each. */
	readonly #qubits: number[] = [];
	readonly #guards: (Test | undefined)[] = [];
	/** The result that each measurement writes, in order. */
	readonly #written: number[] = [];
	/** Measurements wait until something depends on them, so that they hold a bit only briefly. */
	readonly #waiting = new Map<number, number>();
	readonly #measure = new Measure();
	#phase: Expression = 0;
	#size = 0;
	#addressing?: 'declared' | 'physical';

	constructor(spend: (steps: number) => void) {
		this.#spend = spend;
	}

	addQubits(count: number): number[] {
		const first = this.numQubits;
		this.#widen('declared', first + count);
		return range(count).map((index) => first + index);
	}

	physicalQubit(index: number): number {
		this.#widen('physical', Math.max(this.numQubits, index + 1));
		return index;
	}

	addClbit(): Slot {
		const slot = { type: BIT, value: false, clbit: this.#clbits.length };
		requireWithin('bits', this.#clbits.push(slot));
		return slot;
	}

	addGate(gate: Gate, qubits: readonly number[], size: number, guard?: Test): void {
		this.#add(gate, qubits, guard, size);
	}

	addChannel(channel: QuantumChannel, qubits: readonly number[], guard?: Test): void {
		this.#add(channel, qubits, guard);
	}

	addBarrier(qubits: readonly number[]): void {
		this.#add(new Barrier(qubits.length), qubits);
	}

	addPhase(angle: Expression): void {
		this.#phase = addPhases(this.#phase, angle);
	}

	reset(qubit: number, guard?: Test): void {
		this.#add(new Reset(), [qubit], guard);
	}

	/** `replaced` is what the bit holds when a conditional measurement does not happen. */
	measure(qubit: number, guard?: Test, replaced?: Bit): Test {
		this.#flush(qubit);
		if (guard) this.#read(guard);
		if (typeof replaced === 'object') this.#read(replaced);
		const result = this.#results.add(qubit, replaced);
		if (guard) this.#writeResult(qubit, result, guard);
		else this.#waiting.set(qubit, result);
		return resultBit(result);
	}

	noteStored(value: Value, clbit: number): void {
		if (!isKind(value, 'test')) return;
		this.#read(value);
		this.#results.noteStored(value, clbit);
	}

	/** The circuit, and how many of its classical bits the program did not declare. */
	finish(): { circuit: Circuit; addedBits: number; presetBits: number } {
		// An outcome that is never stored or tested, on a qubit that is never used again, changes nothing.
		if (this.#clbits.length === 0) for (const qubit of this.#waiting.keys()) this.#flush(qubit);
		const { numClbits, presets } = this.#results.allocate(this.#clbits, this.#spend);
		const globalPhase = ParameterExpression.of(this.#phase);
		const circuit = new Circuit(this.numQubits, numClbits, { globalPhase });
		// Only a measurement can set a bit. Qubit 0 is still |0⟩ here, and is put back to it.
		if (presets.length > 0 && this.numQubits > 0) circuit.x(0).measure(0, presets).x(0);
		this.#replay(circuit);
		return { circuit, addedBits: numClbits - this.#clbits.length, presetBits: presets.length };
	}

	#replay(circuit: Circuit): void {
		const clbitOf = (result: number): number => this.#results.clbitsOf(result)[0];
		let [used, measured] = [0, 0];
		let [guard, condition]: [Test?, Operation['condition']?] = [];
		for (const [index, operation] of this.#operations.entries()) {
			if (this.#guards[index] !== guard) {
				guard = this.#guards[index];
				condition = guard && readCondition(guard.condition, undefined, clbitOf);
			}
			const qubits = this.#qubits.slice(used, (used += operation.numQubits));
			const clbits =
				operation.numClbits > 0 ? [this.#results.clbitsOf(this.#written[measured++])] : undefined;
			circuit.append(operation.withCondition(condition), qubits, clbits);
		}
	}

	#widen(addressing: 'declared' | 'physical', numQubits: number): void {
		if ((this.#addressing ??= addressing) !== addressing) {
			throw invalid(
				tr('a program uses either declared qubits or physical ones such as $0, not both.')
			);
		}
		requireWithin('wires', numQubits);
		this.numQubits = numQubits;
	}

	#add(operation: Operation, qubits: readonly number[], guard?: Test, size = 1): void {
		requireWithin('operations', (this.#size += size));
		if (guard) this.#read(guard);
		for (const qubit of qubits) this.#flush(qubit);
		if (guard) this.#results.noteRead(conditionBits(guard.condition), this.#operations.length);
		this.#operations.push(operation);
		this.#guards.push(guard);
		this.#qubits.push(...qubits);
	}

	#read(test: Test): void {
		this.#spend(test.size);
		for (const result of conditionBits(test.condition)) {
			const qubit = this.#results.qubitOf(result);
			if (this.#waiting.get(qubit) === result) this.#flush(qubit);
		}
	}

	#flush(qubit: number): void {
		const result = this.#waiting.get(qubit);
		if (result === undefined) return;
		this.#waiting.delete(qubit);
		this.#writeResult(qubit, result);
	}

	#writeResult(qubit: number, result: number, guard?: Test): void {
		this.#add(this.#measure, [qubit], guard);
		this.#written.push(result);
		this.#results.noteWritten(result, this.#operations.length - 1);
	}
}
