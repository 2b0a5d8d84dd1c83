// Qiskit's names for the standard gates, and for their arguments.
import { findGate, standardGates } from '../../../../circuit/gates/standard.ts';
import { Circuit, standardGate, type Gate } from '../../../../circuit/model.ts';
import type { GateRecord } from '../../../../circuit/operations/record.ts';
import { range } from '../../../../math/bits.ts';
import { gateClassName } from '../../class-names.ts';
import type { Value } from '../runtime/values.ts';
import { controlStateOf, labelled } from './operations.ts';
import { asAngle } from './parameters.ts';

/** Methods that older courses use, and Qiskit's own name for one gate. */
const OTHER_METHODS = new Map(
	Object.entries({
		i: 'id',
		iden: 'id',
		cnot: 'cx',
		toffoli: 'ccx',
		fredkin: 'cswap',
		rcccx: 'rc3x'
	})
);
const ANGLE_NAMES: Readonly<Record<string, string>> = {
	θ: 'theta',
	φ: 'phi',
	λ: 'lam',
	γ: 'gamma'
};

export function gateOfMethod(name: string): GateRecord | undefined {
	return findGate(OTHER_METHODS.get(name) ?? name);
}

export function gateClasses(): [name: string, record: GateRecord][] {
	return standardGates.map((record) => [gateClassName(record.name), record]);
}

export function angleSignature({ params }: GateRecord): string {
	return params.length === 1
		? 'theta|phi|lam'
		: params.map((symbol) => ANGLE_NAMES[symbol]).join(' ');
}

export function wireSignature({ qubits, controls }: GateRecord): string {
	const numbered = (stem: string, count: number): string[] =>
		range(count).map((at) => (count > 1 ? `${stem}${at + 1}` : stem));
	const targets =
		controls > 0 ? numbered('target_qubit', qubits - controls) : numbered('qubit', qubits);
	return [...numbered('control_qubit', controls), ...targets].join(' ');
}

export function gateOf(record: GateRecord, angles: Value[], label: Value, state: Value): Gate {
	const gate = standardGate(record.name, angles.map(asAngle));
	const ctrlState = controlStateOf(state);
	if (ctrlState === undefined || !record.base) return labelled(gate, label);
	const closed = '1'.repeat(record.controls);
	if (ctrlState === closed || ctrlState === 2 ** record.controls - 1) return labelled(gate, label);
	const base = standardGate(
		record.base,
		angles.slice(0, findGate(record.base)?.params.length).map(asAngle)
	);
	return labelled(
		(record.name === 'cu' ? withPhase(base, angles[3]) : base).control(record.controls, {
			ctrlState
		}),
		label
	);
}

function withPhase(gate: Gate, phase: Value): Gate {
	return new Circuit(1, 0, { name: gate.name, globalPhase: asAngle(phase) })
		.append(gate, [0])
		.toGate();
}
