import { QuantumError } from '../../errors.ts';
import { listed, msg, tr, trn, trStored, type Values } from '../../language/translate.ts';
import { isList, requireCount, show } from '../arguments.ts';
import { MAX_CLBITS } from '../limits.ts';

/** One wire, or several to apply a gate to in turn. */
export type Wires = number | readonly number[];

/** The wires of one application of an operation. */
export type Application = [qubits: number[], clbits: number[]];

type WireKind = keyof typeof COMPLAINTS;

/** Up to here, comparing every pair is faster than building a set. */
const FEW_WIRES = 8;

const COMPLAINTS = {
	qubit: {
		notList: msg('The qubits of {name} go in a list, but this is {value}.'),
		count: msg('The number of qubits'),
		noneExist: msg('{name} cannot use qubit {wire}: the circuit has no qubits.'),
		outside: msg('{name} cannot use qubit {wire}: the circuit has qubits 0 to {last}.'),
		twice: msg('{name} is given qubit {wire} twice.'),
		wrongCount: (wanted: number, values: Values): string =>
			trn(
				wanted,
				'{name} takes {n} qubit, not {found}.',
				'{name} takes {n} qubits, not {found}.',
				values
			)
	},
	clbit: {
		notList: msg('The classical bits of {name} go in a list, but this is {value}.'),
		count: msg('The number of classical bits'),
		noneExist: msg('{name} cannot use classical bit {wire}: the circuit has no classical bits.'),
		outside: msg(
			'{name} cannot use classical bit {wire}: the circuit has classical bits 0 to {last}.'
		),
		twice: msg('{name} is given classical bit {wire} twice.'),
		wrongCount: (wanted: number, values: Values): string =>
			trn(
				wanted,
				'{name} takes {n} classical bit, not {found}.',
				'{name} takes {n} classical bits, not {found}.',
				values
			)
	}
};

function refuse(kind: WireKind, message: string): QuantumError {
	return new QuantumError(kind === 'qubit' ? 'invalid-qubits' : 'invalid-clbits', message);
}

export function wireList(wires: Wires): readonly number[] {
	if (!isList(wires)) return [wires];
	requireCount(wires.length, msg('The number of wires in a list'), [0, MAX_CLBITS]);
	return wires;
}

export function wireLists(
	lists: readonly Wires[],
	kind: WireKind,
	name: string
): (readonly number[])[] {
	if (!isList(lists))
		throw refuse(kind, trStored(COMPLAINTS[kind].notList, { name, value: show(lists) }));
	requireCount(lists.length, COMPLAINTS[kind].count, [0, MAX_CLBITS]);
	return Array.from(lists, wireList);
}

export function requireWireCount(
	found: number,
	wanted: number,
	kind: WireKind,
	name: string
): void {
	if (found === wanted) return;
	throw refuse(kind, COMPLAINTS[kind].wrongCount(wanted, { name, found }));
}

/** Checks that each wire exists among `count` and is used once. */
export function requireWires(
	wires: readonly number[],
	count: number,
	kind: WireKind,
	name: string
): void {
	const seen = wires.length > FEW_WIRES ? new Set<number>() : undefined;
	for (let at = 0; at < wires.length; at++) {
		const wire = wires[at];
		if (!Number.isInteger(wire) || wire < 0 || wire >= count) {
			const { noneExist, outside } = COMPLAINTS[kind];
			const values = { name, wire: show(wire), last: count - 1 };
			throw refuse(kind, trStored(count === 0 ? noneExist : outside, values));
		}
		if (seen ? seen.add(wire).size <= at : wires.indexOf(wire) < at) {
			throw refuse(kind, trStored(COMPLAINTS[kind].twice, { name, wire }));
		}
	}
}

/** Pairs the lists off. Of exactly two lists, one with a single wire is repeated. */
export function zipWires(lists: readonly (readonly number[])[], name: string): number[][] {
	const lengths = lists.map((list) => list.length);
	const turns = Math.max(1, ...lengths);
	if (lengths.includes(0))
		throw refuse('qubit', tr('{name} is given an empty list of wires.', { name }));
	if (lengths.some((length) => length !== turns && !(length === 1 && lists.length === 2))) {
		throw refuse(
			'qubit',
			tr('{name} cannot pair off lists of {lengths} wires.', { name, lengths: listed(lengths) })
		);
	}
	return Array.from({ length: turns }, (_, turn) => lists.map((list) => list[turn % list.length]));
}

/** All the lists joined into one application. */
export function joinWires(qargs: readonly Wires[], width: number, name: string): Application[] {
	const qubits = wireLists(qargs, 'qubit', name).flat();
	requireWireCount(qubits.length, width, 'qubit', name);
	return [[qubits, []]];
}
