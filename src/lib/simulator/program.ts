import type { Condition } from '../circuit/condition.ts';

/** One statevector of this many qubits is 256 MB. */
export const MAX_QUBITS = 24;

/** A matrix on `targets`, applied where `index & controlMask` equals `controlValue`. */
export interface MatrixGate {
	/** Row by row, interleaved; bit k of its index is `targets[k]`. With no target, a phase. */
	readonly matrix: Float64Array;
	readonly targets: readonly number[];
	readonly controlMask: number;
	readonly controlValue: number;
	/** The targets are known to be 0, and `matrix` is only its first column. */
	readonly isColumn?: boolean;
	/** Applies a gate that only moves amplitudes and changes signs. `matrix` is then empty. */
	readonly permute?: (state: Float64Array, gate: MatrixGate) => void;
}

export interface GateBlock {
	readonly kind: 'gates';
	readonly gates: MatrixGate[];
	readonly condition?: Condition;
}

export type Collapse = { readonly qubit: number; readonly condition?: Condition } & (
	{ readonly kind: 'measure'; readonly clbit: number } | { readonly kind: 'reset' }
);

/** Throws the run away where `index & mask` equals `value`. */
export interface Postselection {
	readonly kind: 'postselect';
	readonly mask: number;
	readonly value: number;
	readonly condition?: Condition;
}

export type Step = GateBlock | Collapse | Postselection;

/** A circuit as the simulator sees it: matrices, measurements, resets and post-selections. */
export interface Program {
	readonly numQubits: number;
	readonly numClbits: number;
	readonly steps: readonly Step[];
}

export function maskOf(qubits: readonly number[]): number {
	let mask = 0;
	for (const qubit of qubits) mask |= 1 << qubit;
	return mask;
}

/** The qubits that a gate reads or changes, as a mask. */
export function reachOf(gate: MatrixGate): number {
	return maskOf(gate.targets) | gate.controlMask;
}

export function isDiagonal({ matrix, targets, isColumn, permute }: MatrixGate): boolean {
	if (isColumn || permute) return false;
	const stride = (1 << targets.length) + 1;
	for (let entry = 0; 2 * entry < matrix.length; entry++) {
		if (entry % stride !== 0 && (matrix[2 * entry] !== 0 || matrix[2 * entry + 1] !== 0)) {
			return false;
		}
	}
	return true;
}

/** The list that the next gate under `condition` joins: that of the last step, if it fits. */
export function openBlock(steps: Step[], condition: Condition | undefined): MatrixGate[] {
	const last = steps.at(-1);
	if (last?.kind === 'gates' && last.condition === condition) return last.gates;
	const gates: MatrixGate[] = [];
	steps.push({ kind: 'gates', gates, condition });
	return gates;
}

/** The steps with neighbouring blocks joined, so that the planner sees long runs of gates. */
export function joinBlocks(steps: readonly Step[]): Step[] {
	const joined: Step[] = [];
	for (const step of steps) {
		if (step.kind !== 'gates') joined.push(step);
		else for (const gate of step.gates) openBlock(joined, step.condition).push(gate);
	}
	return joined;
}

export function programSize({ steps }: Program): number {
	return steps.reduce((sum, step) => sum + (step.kind === 'gates' ? step.gates.length : 1), 0);
}
