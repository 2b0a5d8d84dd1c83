import { wiresOf } from '../../circuit/document/edit-geometry.ts';
import { documentToCircuit } from '../../circuit/document/to-circuit.ts';
import type { CircuitDocument, Placement } from '../../circuit/document/types.ts';
import type { Circuit } from '../../circuit/model.ts';
import { QuantumError } from '../../errors.ts';
import { Matrix } from '../../math/matrix.ts';
import { simulate } from '../../simulator/run.ts';
import { MAX_QUBITS } from './types.ts';
import type { InputKind } from './types.ts';

/** A circuit's matrix, or the state that it makes as one column. */
export function entriesOf(kind: InputKind, circuit: Circuit): Matrix {
	if (kind === 'matrix') return circuit.toMatrix();
	const { size, data } = simulate(circuit);
	return new Matrix(size, 1, data);
}

/** The same for a drawn circuit, before its final measurements. Start states are no part of a matrix. */
export function drawnEntries(kind: InputKind, document: CircuitDocument): Matrix {
	const { numQubits, startStates } = document;
	if (numQubits > MAX_QUBITS[kind]) {
		throw new QuantumError(
			'too-large',
			`The circuit has ${numQubits} wires, and a ${kind} here can have ${MAX_QUBITS[kind]} at most.`
		);
	}
	const placements = withoutFinalMeasurements(document.placements);
	const chancy = placements.find(
		({ gate, condition }) => condition || gate === 'measure' || gate === 'reset'
	);
	if (chancy) {
		throw new QuantumError(
			'invalid-circuit',
			`The circuit has no one ${kind}: from step ${chancy.step + 1} on, it depends on what is measured.`
		);
	}
	const unitary = {
		...document,
		placements,
		startStates: kind === 'state' ? startStates : undefined
	};
	return entriesOf(kind, documentToCircuit(unitary, { bind: true }));
}

function withoutFinalMeasurements(placements: readonly Placement[]): Placement[] {
	const lastGateAt = new Map<number, number>();
	for (const placement of placements) {
		if (placement.gate === 'measure' || placement.gate === 'barrier') continue;
		for (const wire of wiresOf(placement)) lastGateAt.set(wire, placement.step);
	}
	return placements.filter(
		({ gate, qubits, step }) => gate !== 'measure' || step < (lastGateAt.get(qubits[0]) ?? -1)
	);
}
