import { QuantumError } from '../../errors.ts';
import { tr } from '../../language/translate.ts';
import { range } from '../../math/bits.ts';
import { isList } from '../arguments.ts';
import { MAX_OPERATIONS } from '../limits.ts';
import type { Circuit } from './classes.ts';
import { isGate, type Operation } from './operation.ts';
import type { PhaseTotal } from './phase-total.ts';
import { readCondition } from './read-condition.ts';
import { requireWireCount, requireWires, wireList, type Wires } from './wires.ts';

export interface Instruction {
	readonly operation: Operation;
	readonly qubits: number[];
	readonly clbits: number[];
}

type Width = Pick<Circuit, 'numQubits' | 'numClbits'>;

/** Shared by every instruction that has no classical bit. */
export const NO_BITS = Object.freeze<number[]>([]) as number[];

/** With lists of its own, so that sorting one circuit's `qubits` cannot change another circuit. */
export function copyInstruction({ operation, qubits, clbits }: Instruction): Instruction {
	return { operation, qubits: qubits.slice(), clbits: clbits.length ? clbits.slice() : NO_BITS };
}

/** Takes the lists over without copying them. */
export function checkedInstruction(
	{ numQubits, numClbits }: Width,
	operation: Operation,
	qubits: number[],
	clbits = NO_BITS
): Instruction {
	requireWires(qubits, numQubits, 'qubit', operation.name);
	requireWires(clbits, numClbits, 'clbit', operation.name);
	if (operation.condition) {
		requireWires(operation.conditionBits, numClbits, 'clbit', tr('The condition'));
	}
	return { operation, qubits, clbits: clbits.length ? clbits : NO_BITS };
}

/** One instruction for each application that the lists of wires stand for. */
export function broadcastInstructions(
	width: Width,
	operation: Operation,
	qubits: readonly Wires[],
	clbits: readonly Wires[]
): Instruction[] {
	if (isPlainCall(operation, qubits, clbits)) {
		return [checkedInstruction(width, operation, qubits.slice())];
	}
	return Array.from(operation.broadcastArguments(qubits, clbits), (wires) =>
		checkedInstruction(width, operation, ...wires)
	);
}

/** A standard gate on single wires, which needs no broadcasting. */
function isPlainCall(
	operation: Operation,
	qubits: readonly Wires[],
	clbits: readonly Wires[]
): qubits is readonly number[] {
	if (!operation.record || !isList(qubits) || clbits?.length !== 0) return false;
	return qubits.length === operation.numQubits && !qubits.some(isList);
}

/** A circuit's instructions on the given wires of another, or on its first ones. */
export function placedInstructions(
	width: Width,
	{ instructions, name, numQubits, numClbits }: Circuit,
	qubits?: readonly number[],
	clbits?: readonly number[]
): Instruction[] {
	const onQubits = wireList(qubits ?? range(numQubits));
	const onClbits = wireList(clbits ?? range(numClbits));
	requireWireCount(onQubits.length, numQubits, 'qubit', name);
	requireWireCount(onClbits.length, numClbits, 'clbit', name);
	requireWires(onQubits, width.numQubits, 'qubit', name);
	requireWires(onClbits, width.numClbits, 'clbit', name);
	return instructions.map(({ operation, qubits, clbits }) => ({
		operation: operation.withCondition(
			operation.condition && readCondition(operation.condition, undefined, (bit) => onClbits[bit])
		),
		qubits: qubits.map((qubit) => onQubits[qubit]),
		clbits: clbits.length ? clbits.map((bit) => onClbits[bit]) : NO_BITS
	}));
}

/** Each gate replaced by its definition. A few repeats of repeats can stand for billions. */
export function openedInstructions(
	instructions: readonly Instruction[],
	phase: PhaseTotal
): Instruction[] {
	const most = Math.max(MAX_OPERATIONS, instructions.length);
	let count = 0;
	return instructions.flatMap((instruction) => {
		const opened = openedInstruction(instruction, phase);
		if ((count += opened.length) <= most) return opened;
		throw new QuantumError(
			'too-large',
			tr('The decomposed circuit would pass {most} operations.', { most })
		);
	});
}

/** The instructions of a gate's definition, whose global phase goes to `phase`; else a copy. */
function openedInstruction(instruction: Instruction, phase: PhaseTotal): Instruction[] {
	const { operation, qubits } = instruction;
	const body = isGate(operation) && operation.body;
	if (!body) return [copyInstruction(instruction)];
	// A phase that depends on a measurement can never be observed.
	if (!operation.condition) phase.addPhase(body.globalPhase);
	return body.instructions.map((inner) => ({
		operation: inner.operation.withCondition(operation.condition),
		qubits: inner.qubits.map((qubit) => qubits[qubit]),
		clbits: NO_BITS
	}));
}
