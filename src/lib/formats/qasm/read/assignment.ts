import { tr, trn } from '../../../language/translate.ts';
import { convert } from './conversion.ts';
import type { Interpreter } from './run.ts';
import { invalid, isKind, isList, unsupported } from './values.ts';
import type { Slot, Value } from './values.ts';

export function requireWritable(slot: Slot): void {
	if (slot.isConstant) throw invalid(tr('a constant or an input cannot be changed.'));
	if (isKind(slot.value, 'qubits'))
		throw invalid(tr('expected a classical variable here, but found qubits.'));
}

/** Copies a value into a slot, element by element where the slot is a register or an array. */
export function assign(run: Interpreter, slot: Slot, value: Value): void {
	// The two sides may overlap, as in `c[0:1] = c[1:2]`, so all is read before anything is written.
	const writes: [Slot, Value][] = [];
	planWrites(slot, value, writes);
	run.spend(writes.length);
	for (const [target, content] of writes) {
		requireWritable(target);
		if (target.guard !== run.frame.guard) {
			throw unsupported(
				tr('changing a variable under a test on measurement results is not supported.')
			);
		}
		if (target.clbit !== undefined) run.tape.noteStored(content, target.clbit);
		target.value = content;
		target.isAssigned = true;
	}
}

function planWrites(slot: Slot, value: Value, writes: [Slot, Value][]): void {
	const content = convert(value, slot.type);
	const holdsList = slot.type.name === 'array' || slot.type.name === 'bit';
	if (!holdsList || !isList(slot.value) || !isList(content)) {
		writes.push([slot, content]);
		return;
	}
	const { slots } = slot.value;
	if (slots.length !== content.slots.length) {
		throw invalid(
			trn(
				slots.length,
				'expected {n} element, but found {found}.',
				'expected {n} elements, but found {found}.',
				{ found: content.slots.length }
			)
		);
	}
	slots.forEach((element, index) => planWrites(element, content.slots[index].value, writes));
}
