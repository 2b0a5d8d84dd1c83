import type { ScalableRecord } from '../operations/record.ts';
import { Circuit, Gate, standardGate } from './classes.ts';

/** The member of a scalable record's family that has this many qubits. */
export class ScalableGate extends Gate {
	readonly scalable: ScalableRecord;

	constructor(record: ScalableRecord, width: number) {
		super(record.gateName, width, [], { definition: () => scalableCircuit(record, width) });
		this.scalable = record;
		Object.freeze(this);
	}
}

function scalableCircuit(record: ScalableRecord, width: number): Circuit {
	const circuit = new Circuit(width);
	for (const { gate, qubits, params, controls = [] } of record.definition(width)) {
		const plain = standardGate(gate, params);
		const controlled = controls.length ? plain.control(controls.length) : plain;
		circuit.append(controlled, [...controls, ...qubits]);
	}
	return circuit;
}
