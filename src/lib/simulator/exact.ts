// Exact results for small circuits, with no planner and no WebAssembly to load.
import type { CircuitDocument } from '../circuit/document/types.ts';
import type { Circuit } from '../circuit/model.ts';
import { QuantumError } from '../errors.ts';
import { tr } from '../language/translate.ts';
import { range } from '../math/bits.ts';
import { Statevector } from '../math/statevector.ts';
import { applyGate } from './apply-gate.ts';
import { postselects } from './branching/postselection.ts';
import { splitFinalMeasurements } from './final-measurements.ts';
import { lowerAny } from './lower.ts';
import { withOpening, withRoomFor } from './machine.ts';
import type { MatrixGate, Program } from './program.ts';

/** The state before the final measurements, for a circuit that has no others. */
export function runCircuit(circuit: Circuit | CircuitDocument): Statevector {
	return runGates(gatesOf(lowerAny(circuit)), circuit.numQubits, 0);
}

/** The same for each basis state as the input, by its index. */
export function truthTable(circuit: Circuit | CircuitDocument): Statevector[] {
	const gates = gatesOf(lowerAny(circuit, { anyInput: true }));
	return range(2 ** circuit.numQubits).map((input) => runGates(gates, circuit.numQubits, input));
}

function gatesOf(program: Program): MatrixGate[] {
	const [opening, ...rest] = withOpening(splitFinalMeasurements(program).steps);
	if (rest.length === 0) return opening.gates;
	if (postselects(program)) {
		throw new QuantumError(
			'not-unitary',
			tr('This circuit post-selects, so it is not a gate with one output for each input.')
		);
	}
	throw new QuantumError(
		'not-unitary',
		tr('This circuit measures, resets or tests a bit along the way, so it has no single output.')
	);
}

function runGates(gates: MatrixGate[], numQubits: number, input: number): Statevector {
	const state = withRoomFor(numQubits, () => new Float64Array(2 << numQubits));
	state[2 * input] = 1;
	for (const gate of gates) applyGate(state, gate);
	return new Statevector(state);
}
