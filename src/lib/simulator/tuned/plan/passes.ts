import { popcount } from '../../../math/bits.ts';
import { abs, mul, scale } from '../../../math/complex.ts';
import type { Complex } from '../../../math/complex.ts';
import { gateWithin, maskWithin, rankWithin } from '../../renumber.ts';
import { ONE, isNear } from './one-qubit.ts';
import type {
	Growth,
	Layer,
	PlannedOperation,
	Pass,
	Phase,
	QubitState,
	RealRotation
} from './operation.ts';

/** Eight amplitudes and three tangents fill the sixteen vector registers of x86. */
const ROTATIONS_PER_PASS = 3;
/** Amplitudes grow while their scaling is put off; this keeps them far from overflow. */
const LEAST_OWED = 1e-50;
/** Phases that together touch less of the state than this are quicker one by one. */
const LAYER_WORTH = 1;

/** Packs operations into sweeps over the qubits that have joined the state so far. */
export class PassWriter {
	readonly #passes: Pass[] = [];
	readonly #startStates: readonly QubitState[];
	#joined: number;
	/** A factor not yet applied to the amplitudes. The next pass that multiplies them all applies it. */
	#owed: Complex;
	#lastPayer?: Layer | Growth;

	constructor(joined: number, startStates: readonly QubitState[], factor: Complex) {
		this.#joined = joined;
		this.#startStates = startStates;
		this.#owed = factor;
	}

	get joined(): number {
		return this.#joined;
	}

	join(qubit: number): void {
		const moves = 1 << rankWithin(this.#joined, qubit);
		const state = this.#startStates[qubit];
		this.#joined |= 1 << qubit;
		this.#pay({
			kind: 'growth',
			reach: moves,
			moves,
			width: this.#width,
			state,
			factor: this.#owed
		});
	}

	/** Takes operations that all commute with one another. */
	write(operations: readonly PlannedOperation[]): void {
		const rotations: RealRotation[] = [];
		const phases: Phase[] = [];
		for (const original of operations) {
			const operation = operationWithin(this.#joined, original);
			if (operation.kind === 'rotation') rotations.push(operation);
			else if (operation.kind === 'phase' && popcount(operation.reach) <= 2) phases.push(operation);
			else this.#passes.push({ ...operation, width: this.#width });
		}
		this.#writeRotations(rotations.sort((a, b) => a.moves - b.moves));
		if (phases.length > 0) this.#writePhases(mergePhases(phases));
	}

	finish(): Pass[] {
		if (this.#lastPayer) this.#lastPayer.factor = mul(this.#lastPayer.factor, this.#owed);
		else if (!isNear(this.#owed, ONE)) {
			const factor = this.#owed;
			this.#passes.push({
				kind: 'phase',
				reach: 0,
				moves: 0,
				value: 0,
				factor,
				width: this.#width
			});
		}
		return this.#passes;
	}

	get #width(): number {
		return popcount(this.#joined);
	}

	#writeRotations(rotations: readonly RealRotation[]): void {
		for (let at = 0; at < rotations.length; at += ROTATIONS_PER_PASS) {
			const parts = rotations.slice(at, at + ROTATIONS_PER_PASS);
			let moves = 0;
			for (const part of parts) {
				moves |= part.moves;
				this.#owed = scale(this.#owed, 1 / Math.sqrt(1 + part.tangent * part.tangent));
			}
			this.#passes.push({ kind: 'rotations', reach: moves, moves, width: this.#width, parts });
			if (abs(this.#owed) < LEAST_OWED) this.#writeLayer([]);
		}
	}

	#writePhases(phases: readonly Phase[]): void {
		const share = phases.reduce((sum, { reach }) => sum + 1 / (1 << popcount(reach)), 0);
		if (share > LAYER_WORTH) this.#writeLayer(phases);
		else for (const phase of phases) this.#passes.push({ ...phase, width: this.#width });
	}

	#writeLayer(phases: readonly Phase[]): void {
		this.#pay({
			kind: 'layer',
			reach: 0,
			moves: 0,
			width: this.#width,
			phases,
			factor: this.#owed
		});
	}

	#pay(pass: Pass & (Layer | Growth)): void {
		this.#passes.push(pass);
		this.#lastPayer = pass;
		this.#owed = ONE;
	}
}

function mergePhases(phases: readonly Phase[]): Phase[] {
	const byQubits = new Map<number, Phase>();
	for (const phase of phases) {
		const other = byQubits.get(phase.reach);
		byQubits.set(
			phase.reach,
			other ? { ...phase, factor: mul(phase.factor, other.factor) } : phase
		);
	}
	return [...byQubits.values()];
}

function operationWithin(wires: number, operation: PlannedOperation): PlannedOperation {
	if ((wires & (wires + 1)) === 0) return operation;
	const packed = (mask: number): number => maskWithin(wires, mask);
	const [reach, moves] = [packed(operation.reach), packed(operation.moves)];
	switch (operation.kind) {
		case 'rotation':
			return { ...operation, reach, moves };
		case 'phase':
			return { ...operation, reach, value: packed(operation.value) };
		case 'exchange': {
			const [first, second] = [packed(operation.first), packed(operation.second)];
			return { kind: 'exchange', reach, moves, first, second };
		}
		case 'dense':
			return { kind: 'dense', reach, moves, gate: gateWithin(wires, operation.gate) };
	}
}
