import { expect, test } from 'vitest';
import type { CircuitDocument } from '$lib/circuit/document/types.ts';
import { listOffers, write } from '$lib/worker/services/exporting.ts';
import { readAnything, readLink } from '$lib/worker/services/importing.ts';
import { drawn, written } from '../../circuit/document/drawn-circuits.ts';
import { SAMPLES } from '../../formats/figures/samples.ts';

const read = (text: string, options = {}) =>
	readAnything(text, { order: 'q0-first', mend: false, ...options });
const exported = (document: CircuitDocument, format) =>
	write({ name: 'Mine', document }, format, 'q0-first');

test.each([
	['OpenQASM', 'OPENQASM 2.0; include "qelib1.inc"; qreg q[2]; h q[0]; cx q[0],q[1];'],
	['OpenQASM', '```qasm\r\nqubit[2] q;\r\nh q[0];\r\ncx q[0], q[1];\r\n```'],
	['Quirk', 'https://algassert.com/quirk#circuit={"cols":[["H"],["•","X"]]}'],
	['Builder', '{"number_of_qubits":2,"gates":["H","CNOT"],"qubit_order":[[0,0],[0,1]]}']
])('a Bell pair is detected as %s', async (format, text) => {
	const found = await read(text);
	expect(found.format).toContain(format);
	expect(written(found.document)).toBe('h 0 @0; cx 0 1 @1');
});

test('OpenQASM keeps its text, without the fence of a chat message', async () => {
	expect((await read('```\r\n// Hello\r\nqubit q;\r\n```')).code).toBe('// Hello\nqubit q;\n');
});

test.each([
	['matrix', '[[0, 1], [1, 0]]'],
	['matrix', 'U = [0 1; 1 0];'],
	['matrix', '{{0, 1}, {1, 0}}'],
	['matrix', '0;1\n1;0'],
	['matrix', String.raw`\begin{pmatrix} 0 & 1 \\ 1 & 0 \end{pmatrix}`],
	['state', '(|00⟩ + |11⟩)/√2'],
	['state', 'Amplitudes\n0.6, 0.8'],
	['state', 'psi = [0.6; 0.8];'],
	['state', 'array([0.6+0.j, 0.+0.8j])']
])('a %s is detected in %s', async (kind, text) => {
	expect((await read(text)).kind).toBe(kind);
});

test('a typed state follows the chosen bit order', async () => {
	const amplitudes = async (order) => (await read('|10>', { order })).document.customGates?.state;
	expect(await amplitudes('q0-first')).toMatchObject({
		amplitudes: [
			[0, 0],
			[1, 0],
			[0, 0],
			[0, 0]
		]
	});
	expect(await amplitudes('q0-last')).toMatchObject({
		amplitudes: [
			[0, 0],
			[0, 0],
			[1, 0],
			[0, 0]
		]
	});
});

test('a rounded matrix is refused until the nearest unitary is asked for', async () => {
	const text = '0.707 0.707\n0.707 -0.707';
	await expect(read(text)).rejects.toThrow(expect.objectContaining({ code: 'not-unitary' }));
	expect((await read(text, { mend: true })).document.numQubits).toBe(1);
});

test.each([
	['qubit q;\nhh q;', { line: 2, column: 1 }],
	['qubit q;\nrx(\n1 +) q;', { line: 3 }],
	['h q[0];', { message: expect.stringContaining('“q”') }],
	['U = [0 1;\n1 oops];', { line: 2, column: 3 }],
	['oops,-0.8\n0.8,0.6', { line: 1, column: 1 }],
	['0.6|0> + oops|1>', { line: 1, column: 10 }],
	['import cirq', { message: expect.stringContaining('Cirq') }],
	['from qiskit import QuantumCircuit', { message: expect.stringContaining('no circuit') }],
	['Dear class,\nsee you on Monday', { code: 'unknown-format' }],
	['OPENQASM 3;', { message: 'This circuit has no qubits.' }],
	['qubit[1001] q;', { code: 'too-large' }]
])('%j gets the error of the format that it resembles', async (text, error) => {
	await expect(read(text)).rejects.toThrow(expect.objectContaining(error));
});

test.each(['link', 'json'])('our own %s keeps the name and the whole document', async (format) => {
	expect(await read(exported(SAMPLES.features, format))).toMatchObject({
		name: 'Mine',
		document: SAMPLES.features
	});
});

test.each(['#/open', '#/open?circuit=', exported(drawn('h 0 @0'), 'link').slice(0, -12)])(
	'the link %s is called damaged',
	(fragment) => expect(() => readLink(fragment)).toThrow(/cut short or damaged/)
);

test('every offer is written, with the sliders’ values where it has no parameters', () => {
	const document: CircuitDocument = {
		numQubits: 1,
		numClbits: 1,
		parameters: { θ: 0.25 },
		placements: [
			{ step: 0, gate: 'rx', qubits: [0], params: ['θ'] },
			{ step: 1, gate: 'measure', qubits: [0], clbits: [0] }
		]
	};
	const offers = listOffers();
	expect(new Set(offers.map(({ format }) => format)).size).toBe(14);
	for (const { format } of offers) expect(exported(document, format)).not.toBe('');
	expect(exported(document, 'qasm2')).toContain('rx(0.25)');
	expect(exported(document, 'qasm3')).toContain('rx(θ)');
});

test('a short program that is too large to save is refused as it is read', async () => {
	const name = 'g'.repeat(10_000);
	const text = `qubit[100] q; gate ${name} a { h a; } for int i in [1:110] { ${name} q; }`;
	await expect(read(text)).rejects.toThrow(
		'too large for Gatewright to save. It would take more than 100 MB.'
	);
});

const TWO =
	'bell = QuantumCircuit(2)\nbell.h(0)\nbell.cx(0, 1)\nflip = QuantumCircuit(1)\nflip.x(0)\n';

test('a Qiskit program offers its circuits, and keeps its text for the one that it ends on', async () => {
	const [last, other] = [await read(TWO), await read(TWO, { choice: 1 })];
	expect(last).toMatchObject({ name: 'flip', code: TWO, language: 'qiskit' });
	expect(last.choices).toEqual([
		{ name: 'flip', numQubits: 1, numGates: 1 },
		{ name: 'bell', numQubits: 2, numGates: 2 }
	]);
	expect([written(other.document), other.code]).toEqual(['h 0 @0; cx 0 1 @1', undefined]);
});

test('a notebook is read, and its JSON stays out of the code pane', async () => {
	const found = await read(JSON.stringify({ cells: [{ cell_type: 'code', source: TWO }] }));
	expect([written(found.document), found.code]).toEqual(['x 0 @0', undefined]);
});
