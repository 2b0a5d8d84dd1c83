import * as v from 'valibot';
import { describe, expect, test } from 'vitest';
import { circuitToDocument } from '../../../src/lib/circuit/document/from-circuit.ts';
import { documentSchema } from '../../../src/lib/circuit/document/schema.ts';
import { Circuit, Gate, standardGate, StatePreparation } from '../../../src/lib/circuit/model.ts';
import { runCircuit } from '../../../src/lib/simulator/exact.ts';
import { distance, referenceUnitary } from '../../support/reference-simulator.ts';
import { expectRefusal } from '../support.ts';

test('decompose refuses to write out a repeat of a repeat', () => {
	const once = new Circuit(1).append(standardGate('x').repeat(1e4).repeat(1e4), [0]).decompose();
	expect(once.size()).toBe(1e4);
	expectRefusal(() => once.decompose(), 'too-large', /1000000 operations/);
});

describe('a very large power', () => {
	test.each([
		['x', 1e15 + 1, ['x']],
		['x', 1e300, []],
		['h', -1e15 - 1, ['h']],
		['t', 8e14 + 3, ['t', 't', 't']],
		['z', 1e15 + 0.5, ['s']],
		['sx', 4e14 + 2, ['x']]
	])('of %s, %d, is exact', (name, exponent, names) => {
		const wanted = referenceUnitary({
			numQubits: 1,
			gates: names.map((name) => ({ name, qubits: [0] }))
		});
		expect(distance(standardGate(name).power(exponent).toMatrix(), wanted)).toBeLessThan(1e-14);
	});

	test('is refused where rounding would decide it', () => {
		const turn = standardGate('rz', [0.25]);
		const wanted = referenceUnitary({
			numQubits: 1,
			gates: [{ name: 'rz', params: [0.25e9], qubits: [0] }]
		});
		expect(distance(turn.power(1e9).toMatrix(), wanted)).toBeLessThan(1e-6);
		expectRefusal(() => turn.power(1e15), 'too-large', /lost in rounding/);
	});
});

test.each([['0+l'], ['1'], [5], [1], [2n ** 60n], [[0.6, [0, 0.8]]]])(
	'a StatePreparation of %s can be made again from its params',
	(state) => {
		const gate = new StatePreparation(state);
		const again = new StatePreparation(gate.params);
		expect([again.numQubits, again.params]).toEqual([gate.numQubits, gate.params]);
	}
);

test('a list of one amplitude is not taken for a basis state', () => {
	expectRefusal(() => new StatePreparation([1]), 'invalid-state', /at least 2/);
});

test.each([
	[standardGate('rx', [1]).cIf(2, 1), 'if(c[2]==1) rx(1)'],
	[standardGate('cx').cIf([0, 1], 2), 'if(c[0]==0 && c[1]==1) cx'],
	[
		standardGate('x')
			.repeat(2)
			.cIf({ not: { bits: [0], value: 1 } }),
		'if(!(c[0]==1)) x*2'
	],
	[
		new StatePreparation('+').cIf({ any: [{ bits: [0], value: 0 }, { all: [] }] }),
		'if((c[0]==0) || (true)) state_preparation'
	]
])('qasm() keeps the condition: %#', (gate, code) => {
	expect(gate.qasm()).toBe(code);
});

describe('gates within gates', () => {
	const nested = (depth: number, wrap: (circuit: Circuit) => Gate) => {
		let circuit = new Circuit(1).x(0);
		for (let level = 0; level < depth; level++) circuit = new Circuit(1).append(wrap(circuit), [0]);
		return circuit;
	};

	test('as deep as a circuit can hold them, make a document that reads back and runs', () => {
		const saved = JSON.stringify(circuitToDocument(nested(500, (inner) => inner.toGate())));
		expect(runCircuit(v.parse(documentSchema, JSON.parse(saved))).probability(1)).toBe(1);
	});

	test('any deeper, make no document', () => {
		const circuit = nested(501, (inner) => new Gate('lazy', 1, [], { definition: () => inner }));
		expectRefusal(() => circuitToDocument(circuit), 'too-large', /limit is 500/);
	});
});
