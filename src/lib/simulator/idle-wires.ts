// A device's export numbers its wires as the device does, and leaves most of them idle. Past the
// simulator's limit those are dropped before lowering, whose masks have room for few wires.
import { onWires, wiresOf } from '../circuit/document/edit-geometry.ts';
import type { CircuitDocument } from '../circuit/document/types.ts';
import { Circuit, type Operation } from '../circuit/model.ts';
import { isMeasurement, isPassive } from '../circuit/operations/kinds.ts';
import { QuantumError } from '../errors.ts';
import { tr } from '../language/translate.ts';
import { range } from '../math/bits.ts';
import { MAX_QUBITS } from './program.ts';

function requireRoom(used: number, numQubits: number): void {
	// Where no wire is idle, lowering says so in plainer words.
	if (used <= MAX_QUBITS || used === numQubits) return;
	throw new QuantumError(
		'too-large',
		tr('This circuit uses {count} of its wires, and at most {most} can be simulated.', {
			count: used,
			most: MAX_QUBITS
		})
	);
}

function ranksOf(wires: Iterable<number>): Map<number, number> {
	return new Map([...wires].sort((a, b) => a - b).map((wire, rank) => [wire, rank]));
}

/** A circuit that gives the same classical bits. Wires that are only read or reset share one. */
export function withoutIdleWires(circuit: Circuit): Circuit {
	if (!(circuit instanceof Circuit) || circuit.numQubits <= MAX_QUBITS) return circuit;
	const active = circuit.instructions.filter(({ operation }) => !isPassive(operation));
	const changed = active.filter(({ operation }) => !keepsZero(operation));
	const ranks = ranksOf(new Set(changed.flatMap(({ qubits }) => qubits)));
	// Resetting a wire that is always 0 does nothing, so only a reading needs the shared wire.
	const kept = active.filter(
		({ operation, qubits }) => operation.kind !== 'reset' || ranks.has(qubits[0])
	);
	const needsShared = kept.some(({ qubits }) => qubits.some((wire) => !ranks.has(wire)));
	const width = ranks.size + Number(needsShared);
	requireRoom(width, circuit.numQubits);
	const narrow = new Circuit(Math.max(1, width), circuit.numClbits);
	for (const { operation, qubits, clbits } of kept) {
		narrow.append(
			operation,
			qubits.map((wire) => ranks.get(wire) ?? ranks.size),
			clbits
		);
	}
	return narrow;
}

function keepsZero(operation: Operation): boolean {
	return operation.kind === 'reset' || isMeasurement(operation);
}

/** The wires that are simulated, in rising order. Undefined where all are. */
export function wiresInUse(document: CircuitDocument): number[] | undefined {
	const { numQubits, placements, startStates } = document;
	if (numQubits <= MAX_QUBITS) return undefined;
	const used = new Set(placements.flatMap((gate) => (isPassive(gate) ? [] : wiresOf(gate))));
	const wires = range(numQubits).filter(
		(wire) => used.has(wire) || (startStates?.[wire] ?? '0') !== '0'
	);
	requireRoom(wires.length, numQubits);
	if (wires.length === numQubits) return undefined;
	return wires.length > 0 ? wires : [0];
}

/** The document on `wires` alone, which hold all its gates. */
export function onlyOn(document: CircuitDocument, wires: readonly number[]): CircuitDocument {
	const ranks = ranksOf(wires);
	const { placements, startStates } = document;
	return {
		...document,
		numQubits: wires.length,
		startStates: startStates && wires.map((wire) => startStates[wire]),
		placements: placements
			.filter((gate) => !isPassive(gate))
			.map((gate) =>
				onWires(
					gate,
					wiresOf(gate).map((wire) => ranks.get(wire) ?? wire)
				)
			)
	};
}
