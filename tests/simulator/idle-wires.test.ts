import { expect, test } from 'vitest';
import { circuitToDocument } from '$lib/circuit/document/from-circuit.ts';
import { Circuit } from '$lib/circuit/model.ts';
import { range } from '$lib/math/bits.ts';
import { outcomeProbabilities, sample } from '$lib/simulator/run.ts';
import { examine } from '$lib/worker/services/sandbox.ts';

const bell = () => new Circuit(103, 3).h(40).cx(40, 102).barrier();

test('only the wires in use count toward the limit', () => {
	const circuit = bell().measure(102, 0).x(7).cIf(0, 1).measure(7, 2);
	expect(outcomeProbabilities(circuit)).toEqual({
		'000': expect.closeTo(0.5),
		'101': expect.closeTo(0.5)
	});
	expect(Object.keys(sample(circuit, { seed: 1 })).sort()).toEqual(['000', '101']);
});

test('wires that are only reset and read give 0', () => {
	const circuit = new Circuit(50).reset(range(50)).x(33).measureAll();
	expect(outcomeProbabilities(circuit)).toEqual({ [`${'0'.repeat(16)}1${'0'.repeat(33)}`]: 1 });
});

test('too many wires in use are counted in the refusal', () => {
	const circuit = new Circuit(103, 1).h(range(25)).measure(0, 0);
	expect(() => sample(circuit)).toThrow('uses 25 of its wires');
	expect(() => examine(circuitToDocument(circuit), {})).toThrow('uses 25 of its wires');
});

test('the sandbox reports on the wires in use under their true numbers, at every step', () => {
	const document = circuitToDocument(bell());
	const { report } = examine(document, { densityOf: [0, 102] });
	expect(report).toMatchObject({
		wires: [40, 102],
		density: { wires: [102], purity: expect.closeTo(0.5) }
	});
	const early = examine(document, { stepsDone: 1 }).report;
	expect(early.wires).toEqual([40, 102]);
	expect(early.chances.entries.map(({ index }) => index).sort()).toEqual([0, 1]);
});
