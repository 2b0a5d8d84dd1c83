import { toAngle } from '../../circuit/angles/angle.ts';
import { findGate } from '../../circuit/gates/standard.ts';
import { Gate, ModifiedGate, type Circuit, type Operation } from '../../circuit/model.ts';
import type { Move } from './moves.ts';

/** A program's own gate gets a name of its own, so that calling it `cx` does not make it a CNOT. */
function nameOf(operation: Operation): string {
	if (!(operation instanceof Gate)) return operation.name;
	if (operation.record) return operation.record.name;
	const isBlackBox =
		!(operation instanceof ModifiedGate) &&
		!operation.hasMatrix &&
		!operation.body &&
		!findGate(operation.name);
	return isBlackBox ? operation.name : `custom “${operation.name}”`;
}

/** One move for each instruction, in the same order. */
export function circuitMoves({ instructions }: Circuit): Move[] {
	return instructions.map(({ operation, qubits, clbits }) => {
		const angles = operation instanceof Gate && operation.record ? operation.expressions : [];
		return {
			gate: nameOf(operation),
			qubits: [...qubits],
			...(angles.length > 0 && { params: angles.map(toAngle) }),
			...(clbits.length > 0 && { clbits: [...clbits] }),
			...(operation.condition && { condition: operation.condition })
		};
	});
}
