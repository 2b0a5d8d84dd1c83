import { describe, expect, test } from 'vitest';
import { circuitToDocument } from '../../src/lib/circuit/document/from-circuit.ts';
import { documentToCircuit } from '../../src/lib/circuit/document/to-circuit.ts';
import type { CircuitDocument } from '../../src/lib/circuit/document/types.ts';
import { Circuit, Gate } from '../../src/lib/circuit/model.ts';
import { clbitsWritten, isPassive, isUnitary } from '../../src/lib/circuit/operations/kinds.ts';
import type { OperationRecord } from '../../src/lib/circuit/operations/record.ts';
import { operations } from '../../src/lib/circuit/operations/table.ts';
import { readCircuit, writeCircuit } from '../../src/lib/formats/index.ts';
import { range } from '../../src/lib/math/bits.ts';
import { Matrix } from '../../src/lib/math/matrix.ts';
import { truthTable } from '../../src/lib/simulator/exact.ts';
import { distance, distanceUpToPhase } from '../support/reference-simulator.ts';
import { drawn, expectValid } from './document/drawn-circuits.ts';

const CHANNEL_ARGUMENTS = {
	'channel:thermal_relaxation': { params: [50, 70, 2] },
	'channel:pauli': { paulis: ['XIZ', 'III'], params: [0.25, 0.75] },
	'channel:kraus': { kraus: [Matrix.identity(8).toArray()] }
};

function holding(record: OperationRecord): CircuitDocument {
	const numQubits = record.qubits + (record.anyWidth ? 2 : 0);
	const placement = {
		step: 0,
		gate: record.name,
		qubits: range(numQubits),
		...(record.params.length > 0 && { params: record.params.map((_, at) => 0.5 + at) }),
		...CHANNEL_ARGUMENTS[record.name],
		...(clbitsWritten(record) > 0 && { clbits: [0] })
	};
	return { numQubits, numClbits: clbitsWritten(record), placements: [placement] };
}

describe('every operation of the table', () => {
	test('has a name of its own', () => {
		expect(new Set(operations.map(({ name }) => name)).size).toBe(operations.length);
	});

	test.each(operations)('$name is kept by a document, a circuit and our file', (record) => {
		const document = holding(record);
		expectValid(document);
		const file = writeCircuit(documentToCircuit(document), 'json');
		expect(circuitToDocument(readCircuit(file))).toEqual(document);
	});

	test.each(operations.filter(isUnitary))('$name goes out as what is simulated', (record) => {
		const document = holding(record);
		const exported = readCircuit(writeCircuit(documentToCircuit(document), 'qasm3'));
		const columns = truthTable(document).map((state) => state.toArray());
		expect(distanceUpToPhase(exported.toMatrix().transpose(), columns)).toBeLessThan(1e-12);
	});
});

describe.each([1, 2, 3, 4, 5])('on %i wires', (width) => {
	const size = 2 ** width;
	const outputsOf = (name: string) =>
		truthTable(drawn(`${name} ${range(width).join(' ')} @0`, width));

	test('the Fourier transform winds each input round that many times', () => {
		for (const [input, output] of outputsOf('scalable:qft').entries()) {
			const wanted = range(size).map((index) => {
				const angle = (2 * Math.PI * input * index) / size;
				return { re: Math.cos(angle) / Math.sqrt(size), im: Math.sin(angle) / Math.sqrt(size) };
			});
			expect(distance(output, wanted)).toBeLessThan(1e-12);
		}
	});

	test('the increment adds one', () => {
		for (const [input, output] of outputsOf('scalable:increment').entries()) {
			expect(output.amplitude((input + 1) % size)).toEqual({ re: 1, im: 0 });
		}
	});
});

test('a gate of one’s own is not the operation whose name it borrows', () => {
	const own = (name: string) => new Gate(name, 1, [], { definition: new Circuit(1).x(0) });
	expect(isPassive(own('barrier'))).toBe(false);
	const document = circuitToDocument(new Circuit(1).append(own('qft'), [0]));
	expect(Object.keys(document.customGates ?? {})).toEqual(['qft']);
	expect(truthTable(document)[0].probability(1)).toBe(1);
});

test('the names that documents store for what is no standard gate stay in the table', () => {
	const stored = [
		'measure',
		'reset',
		'barrier',
		'postselect:0',
		'postselect:1',
		'scalable:qft',
		'scalable:increment'
	];
	expect(operations.map(({ name }) => name)).toEqual(expect.arrayContaining(stored));
});
