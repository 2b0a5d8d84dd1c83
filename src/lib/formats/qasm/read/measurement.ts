import { trn } from '../../../language/translate.ts';
import { assign, requireWritable } from './assignment.ts';
import { evaluate } from './evaluate.ts';
import type { Interpreter } from './run.ts';
import type { Expr } from './syntax.ts';
import { arithmeticOnResults, invalid, isBit, isList, qubitsOf, register } from './values.ts';
import type { Slot, Value } from './values.ts';

/** Measures without a variable to write to, and gives the outcome. */
export function measure(run: Interpreter, operand: Expr): Value {
	const { indices, isRegister } = qubitsOf(evaluate(run, operand));
	const bits = indices.map((qubit) => run.tape.measure(qubit, run.frame.guard));
	return isRegister ? register(bits) : bits[0];
}

export function measureInto(run: Interpreter, operand: Expr, target: Slot): void {
	requireWritable(target);
	if (target.type.name === 'int' || target.type.name === 'uint')
		return assign(run, target, measure(run, operand));
	if (target.type.name !== 'bit' && target.type.name !== 'bool') throw arithmeticOnResults();
	const { indices } = qubitsOf(evaluate(run, operand));
	const slots = isList(target.value) ? target.value.slots : [target];
	if (slots.length !== indices.length) {
		throw invalid(
			trn(
				indices.length,
				'measuring {n} qubit needs {n} bit, not {given}.',
				'measuring {n} qubits needs {n} bits, not {given}.',
				{ given: slots.length }
			)
		);
	}
	slots.forEach((slot, index) => measureBit(run, indices[index], slot));
}

function measureBit(run: Interpreter, qubit: number, slot: Slot): void {
	const { guard } = run.frame;
	// Where the test fails the bit keeps its value, so the outcome has to take that value's place.
	const replaced = slot.guard !== guard && isBit(slot.value) ? slot.value : undefined;
	requireWritable(slot);
	slot.value = run.tape.measure(qubit, guard, replaced);
	if (slot.clbit !== undefined) run.tape.noteStored(slot.value, slot.clbit);
}
