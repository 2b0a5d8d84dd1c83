import { requireWithin } from '../../limits.ts';
import { tr } from '../../../language/translate.ts';
import { widthOf } from './conversion.ts';
import { bitsOfInteger, invalid, isKind, isList, register } from './values.ts';
import type { List, Slot, Value } from './values.ts';

/** What stands between the brackets, worked out. A range includes its end. */
export type Selection =
	| number
	| readonly number[]
	| { readonly start?: number; readonly step: number; readonly end?: number };

/** An integer or angle of a variable, as the bits that indexing it picks from. */
export function asIndexable(slot: Slot): Value {
	if (isKind(slot.value, 'angle'))
		return register(bitsOfInteger(slot.value.steps, slot.value.width));
	return typeof slot.value === 'bigint'
		? register(bitsOfInteger(slot.value, widthOf(slot.type)))
		: slot.value;
}

/** The slot of one element, or a new slot that shares those of several. */
export function select(whole: Slot, [selection, ...deeper]: readonly Selection[]): Slot {
	if (selection === undefined) return whole;
	const value = asIndexable(whole);
	if (isKind(value, 'qubits')) {
		const indices = positions(selection, value.indices.length).map((at) => value.indices[at]);
		const isRegister = typeof selection !== 'number';
		return select(
			{ type: { name: 'qubit' }, value: { kind: 'qubits', indices, isRegister } },
			deeper
		);
	}
	const list: List = isList(value) ? value : { kind: 'bits', slots: [requireBit(whole)] };
	const slots = positions(selection, list.slots.length).map((at) => select(list.slots[at], deeper));
	if (typeof selection === 'number') return slots[0];
	return listSlot({ kind: list.kind, slots });
}

export function listSlot(list: List): Slot {
	return {
		type: { name: list.kind === 'bits' ? 'bit' : 'array', size: list.slots.length },
		value: list
	};
}

function requireBit(slot: Slot): Slot {
	if (slot.type.name === 'bit') return slot;
	throw invalid(tr('a value of type {name} cannot be indexed.', { name: slot.type.name }));
}

function positions(selection: Selection, length: number): readonly number[] {
	if (typeof selection === 'number') return [position(selection, length)];
	if ('length' in selection) return selection.map((index) => position(index, length));
	const { step, start = step > 0 ? 0 : -1, end = step > 0 ? -1 : 0 } = selection;
	const first = position(start, length);
	const count = rangeLength(first, step, position(end, length));
	if (count === 0) throw invalid(tr('this range is empty.'));
	requireWithin('entries', count);
	return Array.from({ length: count }, (_, index) => first + index * step);
}

function position(index: number, length: number): number {
	if (index >= -length && index < length) return index < 0 ? index + length : index;
	throw invalid(
		tr('index {index} is out of range: the indices here run from 0 to {last}.', {
			index,
			last: length - 1
		})
	);
}

export function rangeLength(start: number, step: number, end: number): number {
	if (step === 0) throw invalid(tr('the step of a range cannot be 0.'));
	return Math.max(0, Math.floor((end - start) / step) + 1);
}
