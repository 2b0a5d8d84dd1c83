import { offsetsOf, popcount } from '../../../math/bits.ts';
import { div, mul } from '../../../math/complex.ts';
import type { Complex } from '../../../math/complex.ts';
import { isDiagonal, maskOf } from '../../program.ts';
import type { MatrixGate } from '../../program.ts';
import { lowestOf } from '../../renumber.ts';
import {
	HADAMARD,
	IDENTITY,
	ONE,
	ZERO,
	entryOf,
	flipsBits,
	isNear,
	keepsBits,
	oneQubitOf,
	product,
	rotationForm
} from './one-qubit.ts';
import type { OneQubit } from './one-qubit.ts';
import { denseOf, flipOf, swapOf } from './operation.ts';
import type { PlannedOperation, QubitState } from './operation.ts';
import { isFlip, isSwap } from './patterns.ts';

const MINUS_ONE: Complex = { re: -1, im: 0 };

/**
 * Rewrites gates as the operations that are cheapest to run: real rotations and phases.
 * One-qubit gates wait on their wire and multiply together until something else needs the qubit.
 */
export class Fuser {
	readonly operations: PlannedOperation[] = [];
	/** The state of each qubit when it first meets another, if the run starts from |0…0⟩. */
	readonly startStates: QubitState[] = [];
	/** A factor on the whole state. */
	factor = ONE;
	readonly #waiting: OneQubit[];
	/** Qubits that began as 0 and have met no other: their state is a column of `#waiting`. */
	#alone: number;

	constructor(numQubits: number, fromZero: boolean) {
		this.#waiting = Array<OneQubit>(numQubits).fill(IDENTITY);
		this.#alone = fromZero ? (1 << numQubits) - 1 : 0;
	}

	add(gate: MatrixGate): void {
		const controlMask = this.#undecided(gate.controlMask, gate.controlValue);
		if (controlMask === undefined) return;
		const controlValue = gate.controlValue & controlMask;
		const { matrix, targets, isColumn } = gate;
		if (isColumn) this.#emit(denseOf({ ...gate, controlMask, controlValue }));
		else if (controlMask === 0 && targets.length === 1) this.#wait(targets[0], oneQubitOf(matrix));
		else if (isDiagonal(gate)) {
			const reach = controlMask | maskOf(targets);
			offsetsOf(targets).forEach((offset, at, { length }) =>
				this.#phase(reach, controlValue | offset, entryOf(matrix, at * (length + 1)))
			);
		} else if (isFlip(gate)) this.#flip(targets[0], controlMask, controlValue);
		else if (isSwap(gate)) this.#emit(swapOf(targets[0], targets[1], controlMask, controlValue));
		else this.#emit(denseOf({ matrix, targets, controlMask, controlValue }));
	}

	finish(): void {
		this.#waiting.forEach((_, qubit) => this.#releaseAll(qubit));
	}

	/** `mask` without the qubits that are known to hold their `value`; undefined if one cannot. */
	#undecided(mask: number, value: number): number | undefined {
		let undecided = mask;
		for (let rest = mask & this.#alone; rest !== 0; rest &= rest - 1) {
			const bit = rest & -rest;
			const waiting = this.#waiting[lowestOf(bit)];
			if (isNear(waiting[value & bit ? 2 : 0], ZERO)) return undefined;
			if (isNear(waiting[value & bit ? 0 : 2], ZERO)) undecided ^= bit;
		}
		return undecided;
	}

	#wait(qubit: number, gate: OneQubit): void {
		this.#waiting[qubit] = product(gate, this.#waiting[qubit]);
	}

	/** CX = H·CZ·H, which is the better form when an H can join a gate that is there anyway. */
	#flip(qubit: number, controlMask: number, controlValue: number): void {
		const bit = 1 << qubit;
		const absorbs = (this.#alone & bit) !== 0 || !keepsBits(this.#waiting[qubit]);
		if (!absorbs || popcount(controlMask) > 1) {
			return this.#emit(flipOf(qubit, controlMask, controlValue));
		}
		this.#wait(qubit, HADAMARD);
		this.#phase(controlMask | bit, controlValue | bit, MINUS_ONE);
		this.#wait(qubit, HADAMARD);
	}

	#phase(mask: number, wanted: number, factor: Complex): void {
		const reach = isNear(factor, ONE) ? undefined : this.#undecided(mask, wanted);
		if (reach === undefined) return;
		const value = wanted & reach;
		const count = popcount(reach);
		if (count === 0) this.factor = mul(this.factor, factor);
		else if (count === 1) {
			this.#wait(lowestOf(reach), value ? [ONE, ZERO, ZERO, factor] : [factor, ZERO, ZERO, ONE]);
		} else if (count === 2 && value !== reach) {
			// Layers take phases on ones only, and f^((1 − x)·y) = f^y / f^(x·y).
			const zero = 1 << lowestOf(reach ^ value);
			this.#phase(reach ^ zero, value, factor);
			this.#phase(reach, value | zero, div(ONE, factor));
		} else this.#emit({ kind: 'phase', reach, moves: 0, value, factor });
	}

	#emit(operation: PlannedOperation): void {
		for (let rest = operation.reach; rest !== 0; rest &= rest - 1) {
			if (operation.moves & rest & -rest) this.#releaseAll(lowestOf(rest));
			else this.#release(lowestOf(rest));
		}
		this.operations.push(operation);
	}

	/** Emits what waits on a wire, but for a diagonal part, which commutes with a control. */
	#release(qubit: number): void {
		const gate = this.#waiting[qubit];
		const bit = 1 << qubit;
		if (this.#alone & bit) {
			this.#alone ^= bit;
			this.startStates[qubit] = [gate[0], gate[2]];
			this.#waiting[qubit] = IDENTITY;
		} else if (flipsBits(gate)) {
			this.operations.push(flipOf(qubit));
			this.#waiting[qubit] = [gate[1], ZERO, ZERO, gate[2]];
		} else if (!keepsBits(gate)) this.#waiting[qubit] = this.#rotate(qubit, gate);
	}

	#releaseAll(qubit: number): void {
		this.#release(qubit);
		const [zero, , , one] = this.#waiting[qubit];
		this.factor = mul(this.factor, zero);
		this.#turn(qubit, div(one, zero));
		this.#waiting[qubit] = IDENTITY;
	}

	/** Returns the diagonal that is still to be applied. */
	#rotate(qubit: number, gate: OneQubit): OneQubit {
		const form = rotationForm(gate);
		if (!form) {
			const matrix = Float64Array.from(gate.flatMap(({ re, im }) => [re, im]));
			this.operations.push(denseOf({ matrix, targets: [qubit], controlMask: 0, controlValue: 0 }));
			return IDENTITY;
		}
		const bit = 1 << qubit;
		this.#turn(qubit, form.before);
		this.operations.push({ kind: 'rotation', reach: bit, moves: bit, tangent: form.tangent });
		return form.after;
	}

	#turn(qubit: number, factor: Complex): void {
		if (isNear(factor, ONE)) return;
		const bit = 1 << qubit;
		this.operations.push({ kind: 'phase', reach: bit, moves: 0, value: bit, factor });
	}
}
