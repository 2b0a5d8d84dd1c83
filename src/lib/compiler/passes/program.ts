import { Gate, standardGate, type Circuit, type Operation } from '../../circuit/model.ts';
import type { PhaseTotal } from '../../circuit/model/phase-total.ts';
import type { CompileSettings } from '../options.ts';
import type { Borrowing } from './borrowing.ts';
import type { Resynthesis } from './resynthesis.ts';

/** What the passes over one circuit share. */
export interface Compilation {
	readonly settings: CompileSettings;
	/** Takes the global phase of every rewrite. */
	readonly phase: PhaseTotal;
	readonly resynthesis: Resynthesis;
	readonly borrowing: Borrowing;
}

export interface PassStep {
	readonly operation: Operation;
	readonly qubits: readonly number[];
	readonly clbits?: readonly number[];
	/** Final: no pass changes it, or moves anything across it. */
	readonly isSealed?: boolean;
}

/** A step that passes may rewrite: a gate of one or two qubits. */
export type OpenStep = PassStep & { readonly operation: Gate };

export function step(name: string, ...qubits: number[]): PassStep {
	return { operation: standardGate(name), qubits };
}

export function isOpen(step: PassStep, width: number): step is OpenStep {
	return !step.isSealed && step.qubits.length === width && step.operation instanceof Gate;
}

export function isOpenCnot(step: PassStep): boolean {
	return isOpen(step, 2) && step.operation.record?.name === 'cx';
}

/** An open gate whose matrix is known. */
export function isNumeric(step: PassStep, width: number): step is OpenStep {
	return isOpen(step, width) && step.operation.hasMatrix && !step.operation.isParameterized();
}

/** The steps of a circuit, with its qubit k on `wires[k]`. */
export function stepsOn({ instructions }: Circuit, wires: readonly number[]): PassStep[] {
	return instructions.map(({ operation, qubits }) => ({
		operation,
		qubits: qubits.map((qubit) => wires[qubit])
	}));
}

export function countPairs(steps: readonly PassStep[]): number {
	return steps.reduce((count, { qubits }) => count + Number(qubits.length > 1), 0);
}
