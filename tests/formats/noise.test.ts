import { describe, expect, test } from 'vitest';
import { circuitToDocument } from '../../src/lib/circuit/document/from-circuit.ts';
import { drawnEntries } from '../../src/lib/compiler/workbench/circuit-entries.ts';
import { shareFragment } from '../../src/lib/formats/own-file.ts';
import { WRITERS } from '../../src/lib/formats/write-circuit.ts';
import {
	Circuit,
	Parameter,
	amplitudeDampingError,
	densityMatrix,
	expectationValue,
	outcomeProbabilities,
	pauliError,
	readCircuit,
	writeCircuit
} from '../../src/lib/index.ts';
import { range } from '../../src/lib/math/bits.ts';
import { seededRandom } from '../../src/lib/math/random.ts';
import { examine } from '../../src/lib/worker/services/sandbox.ts';
import { randomNoisyCircuit } from '../simulator/noise/reference.ts';
import { expectClose } from '../support/closeness.ts';

const damped = (gamma = 0.25) => new Circuit(1).x(0).append(amplitudeDampingError(gamma), [0]);

describe('a noisy circuit', () => {
	test('comes back whole from our file and link, which are version 2', () => {
		for (const seed of range(10)) {
			const circuit = randomNoisyCircuit(3, 12, seededRandom(seed), false);
			const link = shareFragment({ document: circuitToDocument(circuit) });
			for (const text of [writeCircuit(circuit, 'json'), link])
				expectClose(densityMatrix(readCircuit(text)), densityMatrix(circuit));
		}
		expect(JSON.parse(writeCircuit(damped(), 'json')).version).toBe(2);
	});

	test.each([
		[{ gate: 'channel:pauli', paulis: ['XX'], params: [1] }, /do not fit/],
		[{ gate: 'channel:pauli' }, /do not fit/],
		[{ gate: 'channel:kraus', kraus: [[[[1, 0]]]] }, /do not fit/],
		[{ gate: 'rx', paulis: ['X'], params: [1] }, /do not fit/],
		[{ gate: 'channel:bit_flip', params: [2] }, /0 to 1/],
		[{ gate: 'channel:bit_flip', params: [0.1], inverse: true }, /inverted/]
	])('is refused in a file that has %j', (placement, words) => {
		const document = {
			numQubits: 1,
			numClbits: 0,
			placements: [{ step: 0, qubits: [0], ...placement }]
		};
		const file = JSON.stringify({ format: 'gatewright/circuit', version: 2, data: { document } });
		expect(() => readCircuit(file)).toThrow(words);
	});

	test('keeps a strength as a slider, whose value the Python exports use', () => {
		const circuit = readCircuit(writeCircuit(damped(new Parameter('g')), 'json'));
		expect(expectationValue(circuit.assignParameters({ g: 0.25 }), 'Z')).toBeCloseTo(-0.5, 12);
		const document = circuitToDocument(circuit);
		expect(document.parameters).toEqual({ g: 0.1 });
		for (const format of ['qiskit', 'cirq']) {
			expect(WRITERS[format].write({ circuit, document, values: { g: 0.3 } })).toMatch(
				/amplitude_damp\w*\(0\.3\)/
			);
			expect(() => writeCircuit(circuit, format)).toThrow(/Give g a value/);
		}
	});

	test.each(['qasm2', 'qasm3', 'quirk'])('is refused by %s, by name', (format) => {
		expect(() => writeCircuit(damped(), format)).toThrow(
			expect.objectContaining({
				code: 'unsupported',
				message: expect.stringContaining('noise (Amplitude damping)')
			})
		);
	});

	test('is never read from its Qiskit program without its noise', () => {
		expect(() => readCircuit(writeCircuit(damped(), 'qiskit'))).toThrow(/noise|qiskit_aer/);
	});

	test.each(['svg', 'quantikz'])('is drawn by %s with its strengths', (format) => {
		expect(writeCircuit(damped(0.0002), format)).toMatch(/AD.*0\.0002/s);
		const pair = new Circuit(2).append(pauliError({ XI: 0.25, II: 0.75 }), [0, 1]);
		expect(writeCircuit(pair, format)).toMatch(/IX.*0\.25/s);
	});

	test('has no matrix or state to synthesize', () => {
		for (const kind of ['matrix', 'state'])
			expect(() => drawnEntries(kind, circuitToDocument(damped()))).toThrow(
				/noise \(Amplitude damping/
			);
	});

	test('is shown in the sandbox up to its noise, and then refused by name', () => {
		const document = circuitToDocument(damped().append(pauliError({ X: 1 }), [0]));
		expect(examine(document, { stepsDone: 1 }).report.bloch).toEqual([[0, 0, -1]]);
		expect(() => examine(document, {})).toThrow(/noise \(Amplitude damping\)/);
	});
});

describe('Braket’s noise pragmas', () => {
	const read = (lines) => readCircuit(`OPENQASM 3;\nqubit[2] q;\n${lines}\n`);
	const noisy = (before, pragma) => read(`${before}\n#pragma braket noise ${pragma}`);

	test.each([
		['', 'bit_flip(0.1) q[0]', 'IZ', 0.8],
		['h q[1];', 'phase_flip(0.1) q[1]', 'XI', 0.8],
		['', 'pauli_channel(0.1, 0.2, 0.3) q[0]', 'IZ', 0.4],
		['h q[0];', 'pauli_channel(0.1, 0.2, 0.3) q[0]', 'IX', 0],
		['', 'depolarizing(0.3) q[0]', 'IZ', 0.6],
		['', 'two_qubit_depolarizing(0.15) q[0], q[1]', 'ZZ', 0.84],
		['h q[0];', 'two_qubit_dephasing(0.3) q[0], q[1]', 'IX', 0.6],
		['x q[0];', 'amplitude_damping(0.1) q[0]', 'IZ', -0.8],
		['', 'generalized_amplitude_damping(0.5, 0.8) q[0]', 'IZ', 0.8],
		['h q[0];', 'phase_damping(0.36) q[0]', 'IX', 0.8],
		['', 'kraus([[0.6+0im, 0], [0, 0.6]], [[0, -0.8im], [0.8im, 0]]) q[0]', 'IZ', -0.28],
		['', 'kraus([[0,0,1,0], [0,0,0,1], [1,0,0,0], [0,1,0,0]]) q[0], q[1]', 'IZ', -1]
	])('%s %s', (before, pragma, observable, value) => {
		expect(expectationValue(noisy(before, pragma), observable)).toBeCloseTo(value, 12);
	});

	test('keep their place among measurements and conditions', () => {
		const circuit = read(
			'bit[2] c;\nh q[0];\nc[0] = measure q[0];\n#pragma braket noise bit_flip(1) q[0]\nif (c[0]) {\n#pragma braket noise bit_flip(0.2) q[1]\n}\nc[1] = measure q[1];'
		);
		const near = (chance) => expect.closeTo(chance, 12);
		expect(outcomeProbabilities(circuit)).toEqual({
			'00': near(0.5),
			'01': near(0.4),
			'11': near(0.1)
		});
	});

	test.each([
		['bit_flip(1.5) q[0]', /0 to 1/],
		['depolarizing(-1) q[0]', /0 to 1/],
		['pauli_channel(0.5, 0.5, 0.5) q[0]', /add up to 1\.5/],
		['bit_flip(0.1, 0.2) q[0]', /1 probability/],
		['bit_flip(0.1) q[0], q[1]', /1 qubit/],
		['kraus([[1, 0], [0, 0]]) q[0]', /trace-preserving/],
		['crosstalk(0.1) q[0]', /crosstalk/],
		['bit_flip 0.1 q[0]', /./]
	])('refuse %s at its line', (pragma, words) => {
		expect(() => noisy('x q[0];', pragma)).toThrow(
			expect.objectContaining({ line: 4, message: expect.stringMatching(words) })
		);
	});

	test('are refused inside a gate', () => {
		expect(() => read('gate g a {\n#pragma braket noise bit_flip(0.1) a\n}\ng q[0];')).toThrow(
			/only gates/
		);
	});
});
