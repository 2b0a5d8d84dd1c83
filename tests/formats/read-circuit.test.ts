import { expect, test } from 'vitest';
import { circuitToDocument } from '../../src/lib/circuit/document/from-circuit.ts';
import { shareFragment } from '../../src/lib/formats/own-file.ts';
import { importCircuit } from '../../src/lib/formats/read-circuit.ts';
import { Circuit, readCircuit, writeCircuit } from '../../src/lib/index.ts';
import { errorOf, listing } from './support.ts';

const circuit = new Circuit(2).rx(-1, 0).cx(0, 1);
const named = { name: 'Größe', document: circuitToDocument(circuit) };
const link = `https://example.org/app/${shareFragment(named)}`;

const sources = [
	['OpenQASM', `// Größe\n${writeCircuit(circuit, 'qasm2')}`],
	['OpenQASM', '```qasm\nqubit[2] q; rx(−1) q[0]; cx q[0], q[1];\n```'],
	['Quirk', writeCircuit(circuit, 'quirk')],
	[
		'Builder request',
		'{ "number_of_qubits": 2, "gates": [{"gate": "RX", "theta": -1}, "CNOT"], "qubit_order": [[0, 0], [0, 1]] }'
	],
	['Gatewright file', writeCircuit(circuit, 'json')],
	['Gatewright file', `// Saved for class\n${writeCircuit(circuit, 'json')}`],
	['OpenQASM', `// ${writeCircuit(new Circuit(2), 'quirk')}\n${writeCircuit(circuit, 'qasm3')}`],
	['Gatewright link', link]
];

test.each(sources)('detects %s, however it was saved', (format, text) => {
	const saved = [
		text,
		`\ufeff\r\n${text.replaceAll('\n', '\r\n').replaceAll(' ', '\u00a0')}`,
		Buffer.from(text),
		Buffer.from(`\ufeff${text}`, 'utf16le'),
		Buffer.from(text.replace('−', '-'), 'latin1')
	];
	for (const source of saved) {
		const imported = importCircuit(source);
		expect([imported.format, listing(imported.circuit)]).toEqual([format, 'rx(-1) 0; cx 0,1']);
	}
});

test('a link holds the name and the layout', () => {
	expect(importCircuit(link)).toMatchObject(named);
});

test.each([
	[' \n', 'unknown-format', /empty/],
	['Dear class', 'unknown-format', /Expected OpenQASM/],
	['import cirq\ndef bell():\n\tpass', 'unknown-format', /Cirq program/],
	['U = [0 1; 1 0];', 'unknown-format', /matrix or a state/],
	['{"cols": [[1,]]}', 'syntax', /Line 1, column 14: expected a value/],
	[link.slice(0, -12), 'invalid-file', /cut short/],
	['{"format":"gatewright/circuit","version":3,"data":{}}', 'newer-version', /Update/],
	[42, 'invalid-file', /Expected text/]
])('%j is refused', (source, code, message) => {
	expect(errorOf(() => readCircuit(source))).toMatchObject({
		code,
		message: expect.stringMatching(message)
	});
});

test('writeCircuit checks its arguments', () => {
	expect(errorOf(() => writeCircuit(circuit, 'toString')).code).toBe('unknown-format');
	expect(errorOf(() => writeCircuit({}, 'qasm3')).code).toBe('invalid-circuit');
});
