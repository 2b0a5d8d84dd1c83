import { isPassive } from '../operations/kinds.ts';
import { withOwnBits } from './edit-bits.ts';
import { onWires, wiresOf } from './edit-geometry.ts';
import { clbitsInUse } from './edit-tidy.ts';
import { insertPlacement } from './edit.ts';
import type { CircuitDocument, Placement, StartState } from './types.ts';

function startStatesOf({ startStates, numQubits }: CircuitDocument): StartState[] {
	return Array.from({ length: numQubits }, (_, qubit) => startStates?.[qubit] ?? '0');
}

function withStartStates(
	document: CircuitDocument,
	states: readonly StartState[]
): CircuitDocument {
	const changed = {
		...document,
		numQubits: states.length,
		startStates: states as typeof document.startStates
	};
	if (states.every((state) => state === '0')) delete changed.startStates;
	return changed;
}

function shiftWires(placement: Placement, first: number, distance: number): Placement {
	const wires = wiresOf(placement);
	if (wires.every((wire) => wire < first)) return placement;
	return onWires(
		placement,
		wires.map((wire) => (wire < first ? wire : wire + distance))
	);
}

export function setStartState(
	document: CircuitDocument,
	qubit: number,
	state: StartState
): CircuitDocument {
	return withStartStates(
		document,
		startStatesOf(document).map((old, at) => (at === qubit ? state : old))
	);
}

/** The new wire becomes number `qubit`, and those from there on move down. */
export function insertWire(document: CircuitDocument, qubit: number): CircuitDocument {
	const states = startStatesOf(document);
	states.splice(qubit, 0, '0');
	const placements = document.placements.map((placement) => shiftWires(placement, qubit, 1));
	return withStartStates({ ...document, placements }, states);
}

/** Every gate on the wire goes with it; a barrier only gets shorter. */
export function removeWire(document: CircuitDocument, qubit: number): CircuitDocument {
	const placements = document.placements.flatMap((placement) => {
		if (!wiresOf(placement).includes(qubit)) return shiftWires(placement, qubit, -1);
		const qubits = placement.qubits.filter((wire) => wire !== qubit);
		const survives = isPassive(placement) && qubits.length > 0;
		return survives ? shiftWires({ ...placement, qubits }, qubit, -1) : [];
	});
	const states = startStatesOf(document).filter((_, at) => at !== qubit);
	return withStartStates({ ...document, placements }, states);
}

/**
 * Takes back `removeWire(before, qubit)` in `current`, and keeps the edits made since. `current`
 * must have the wires that the removal left.
 */
export function restoreWire(
	current: CircuitDocument,
	before: CircuitDocument,
	qubit: number
): CircuitDocument {
	const wider = setStartState(insertWire(current, qubit), qubit, startStatesOf(before)[qubit]);
	const touched = before.placements.filter((placement) => wiresOf(placement).includes(qubit));
	const isShortened = (now: Placement): boolean =>
		touched.some(({ gate, step }) => isPassive(gate) && gate === now.gate && step === now.step);
	const host: CircuitDocument = {
		...wider,
		placements: wider.placements.filter((placement) => !isShortened(placement)),
		...(before.customGates && { customGates: { ...before.customGates, ...current.customGates } }),
		...(before.parameters && { parameters: { ...before.parameters, ...current.parameters } })
	};
	// From the last, so that a gate which has to push others aside takes the later ones along.
	const restored = withOwnBits(host, touched).reduceRight(insertPlacement, host);
	return { ...restored, numClbits: Math.max(current.numClbits, clbitsInUse(restored)) };
}
