import { expect, test } from 'vitest';
import {
	Circuit,
	Parameter,
	UnitaryGate,
	standardGate,
	writeCircuit
} from '../../../src/lib/index.ts';

const openControl = standardGate('h').control(2, { ctrlState: '01' });
const circuit = new Circuit(4, 2, { globalPhase: Math.PI / 2 })
	.rx(new Parameter('θ').div(2), 0)
	.cx(0, 1)
	.append(openControl, [0, 1, 2])
	.measure(0, 1)
	.x(1)
	.cIf(1, 1);

test('writes Qiskit', () => {
	expect(writeCircuit(circuit, 'qiskit')).toBe(`import numpy as np
from qiskit import QuantumCircuit
from qiskit.circuit import Parameter
from qiskit.circuit import library

theta = Parameter("θ")
circuit = QuantumCircuit(4, 2, global_phase=np.pi/2)
c = circuit.clbits

circuit.rx(theta/2, 0)
circuit.cx(0, 1)
circuit.append(library.HGate().control(2, ctrl_state="01"), [0, 1, 2])
circuit.measure(0, 1)
with circuit.if_test((c[1], 1)):
    circuit.x(1)

print(circuit)
`);
});

test('writes Cirq', () => {
	expect(writeCircuit(circuit, 'cirq')).toContain(`circuit.append(cirq.I(q[3]))
circuit.append(cirq.global_phase_operation(np.exp(1j * (np.pi/2))))
circuit.append(cirq.rx(theta/2)(q[0]))
circuit.append(cirq.CNOT(q[0], q[1]))
circuit.append(cirq.H(q[2]).controlled_by(q[0], q[1], control_values=[1, 0]))
circuit.append(cirq.measure(q[0], key="c1"))
circuit.append(cirq.X(q[1]).with_classical_controls("c1"))
`);
});

test('Cirq gets a matrix’s qubits highest first', () => {
	const matrix = new Circuit(2).unitary(standardGate('cx').toMatrix(), [0, 1]);
	expect(writeCircuit(matrix, 'cirq')).toContain('.on(q[1], q[0])');
});

test.each(['qiskit', 'cirq'] as const)('a label stays text in %s', (format) => {
	const gate = new UnitaryGate(
		[
			[0, 1],
			[1, 0]
		],
		{ label: '")\nimport os #\\' }
	);
	const code = writeCircuit(
		new Circuit(1).append(gate, [0]).rx(new Parameter('lambda'), 0),
		format
	);
	expect(code).toContain(String.raw`="\")\nimport os #\\")`);
	expect(code).not.toMatch(/^import os|^lambda =/m);
});
