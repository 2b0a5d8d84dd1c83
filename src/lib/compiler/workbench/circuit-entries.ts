import { wiresOf } from '../../circuit/document/edit-geometry.ts';
import { documentToCircuit } from '../../circuit/document/to-circuit.ts';
import type { CircuitDocument, Placement } from '../../circuit/document/types.ts';
import type { Circuit } from '../../circuit/model.ts';
import {
	isChannel,
	isIrreversible,
	isMeasurement,
	isPassive
} from '../../circuit/operations/kinds.ts';
import { QuantumError } from '../../errors.ts';
import { tr } from '../../language/translate.ts';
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
		const sizes = { wires: numQubits, most: MAX_QUBITS[kind] };
		throw new QuantumError(
			'too-large',
			kind === 'matrix'
				? tr('The circuit has {wires} wires, and a matrix here can have {most} at most.', sizes)
				: tr('The circuit has {wires} wires, and a state here can have {most} at most.', sizes)
		);
	}
	const placements = withoutFinalMeasurements(document.placements);
	// Noise is refused further on, by its name.
	const chancy = placements.find(
		(one) => !isChannel(one) && (one.condition || isIrreversible(one))
	);
	if (chancy) {
		const step = chancy.step + 1;
		throw new QuantumError(
			'invalid-circuit',
			kind === 'matrix'
				? tr(
						'The circuit has no one matrix: from step {step} on, it depends on what is measured.',
						{ step }
					)
				: tr('The circuit has no one state: from step {step} on, it depends on what is measured.', {
						step
					})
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
		if (isMeasurement(placement) || isPassive(placement)) continue;
		for (const wire of wiresOf(placement)) lastGateAt.set(wire, placement.step);
	}
	return placements.filter(
		({ gate, qubits, step }) => !isMeasurement(gate) || step < (lastGateAt.get(qubits[0]) ?? -1)
	);
}
