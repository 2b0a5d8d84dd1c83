import { wiresOf } from '../../circuit/document/edit-geometry.ts';
import { clbitsInUse } from '../../circuit/document/edit-tidy.ts';
import type { CircuitDocument, CustomGate } from '../../circuit/document/types.ts';
import { isMeasurement, isPassive } from '../../circuit/operations/kinds.ts';

/**
 * A circuit without its barriers and the measurements at its end, which most programs have and a
 * target cannot. A measurement that later gates depend on stays, to be refused.
 */
export function bareGates(document: CircuitDocument): CircuitDocument {
	const all = document.placements.filter(({ gate }) => !isPassive(gate));
	if (all.some(({ condition }) => condition)) return document;
	const lastGate = new Int32Array(document.numQubits).fill(-1);
	for (const placement of all) {
		if (isMeasurement(placement)) continue;
		for (const wire of wiresOf(placement)) lastGate[wire] = placement.step;
	}
	const placements = all.filter(
		({ gate, qubits, step }) => !isMeasurement(gate) || step < lastGate[qubits[0]]
	);
	return { ...document, placements, numClbits: clbitsInUse({ placements }) };
}

/** The gate that prepares a state, where the circuit is that and nothing else. */
export function loneState(document: CircuitDocument): CustomGate | undefined {
	const { numQubits, placements, customGates, startStates = [] } = document;
	if (placements.length !== 1 || startStates.some((start) => start !== '0')) return;
	const { gate, qubits, inverse, power = 1, repeat = 1 } = placements[0];
	const isWhole = qubits.length === numQubits && qubits.every((wire, at) => wire === at);
	const isPlain = !inverse && power === 1 && repeat === 1;
	const custom = customGates?.[gate];
	return isWhole && isPlain && custom?.kind === 'state' ? custom : undefined;
}
