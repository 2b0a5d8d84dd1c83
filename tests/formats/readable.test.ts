// Whatever a writer makes, the reader opens; what it could not open is refused on writing.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Circuit, Parameter, readCircuit, writeCircuit } from '../../src/lib/index.ts';
import { range } from '../../src/lib/math/bits.ts';
import { SWEEP } from '../support/sweep.ts';
import { errorOf } from './support.ts';

function nested(depth: number) {
	const wrap = (inner) => new Circuit(1).append(inner.toGate({ name: 'g' }), [0]);
	return range(depth).reduce(wrap, new Circuit(1).x(0));
}

const READABLE = ['json', 'qasm3', 'qasm2'] as const;

test.each(READABLE)('200 gates inside one another come back from %s', (format) => {
	expect(
		readCircuit(writeCircuit(nested(200), format))
			.toMatrix()
			.get(1, 0).re
	).toBe(1);
});

test.each(['qasm3', 'qasm2'] as const)('201 are refused in %s, with the reason', (format) => {
	expect(errorOf(() => writeCircuit(nested(201), format))).toMatchObject({
		code: 'too-large',
		message: expect.stringMatching(/could not open it again/)
	});
});

test('our file opens past the 10 MB that other text may have', { timeout: 60_000 }, () => {
	const count = SWEEP ? 1_000_000 : 120;
	const circuit = new Circuit(1);
	const gate = new Circuit(1).x(0).instructions[0].operation;
	const labelled = SWEEP ? gate : gate.withNotes({ label: 'x'.repeat(100_000) });
	for (let at = 0; at < count; at++) circuit.append(labelled, [0]);
	const text = writeCircuit(circuit, 'json');
	expect(text.length).toBeGreaterThan(10 * 2 ** 20);
	expect(readCircuit(new TextEncoder().encode(text)).size()).toBe(count);
});

test('our file keeps the circuit’s name', () => {
	for (const name of ['Bell “pair”', 'circuit']) {
		expect(readCircuit(writeCircuit(new Circuit(1, 0, { name }), 'json')).name).toBe(name);
	}
});

test('near every limit, a circuit is either read back or not written', () => {
	const around = (limit) => fc.integer({ min: limit - 2, max: limit + 2 });
	const sumOf = (terms) =>
		range(terms).reduce((sum, at) => sum.add(new Parameter(`a${at}`)), new Parameter('a'));
	const nearLimits = fc.oneof(
		around(200).map(nested),
		around(100_000).map((bits) => new Circuit(1, bits).measure(0, bits - 1)),
		around(100).map((terms) => new Circuit(1).rx(sumOf(terms), 0)),
		around(200).map((count) =>
			new Circuit(1).append(
				range(count).reduce(
					(gate) => gate.power(1.5, { annotated: true }),
					nested(1).instructions[0].operation
				),
				[0]
			)
		)
	);
	const isReadOrRefused = (circuit, format) => {
		let text;
		try {
			text = writeCircuit(circuit, format);
		} catch (error) {
			return expect(['too-large', 'unbound-parameter']).toContain(error.code);
		}
		expect(readCircuit(text).numClbits).toBe(circuit.numClbits);
	};
	fc.assert(
		fc.property(
			nearLimits,
			fc.constantFrom(...READABLE),
			(...args) => void isReadOrRefused(...args)
		),
		{ seed: 1, numRuns: SWEEP ? 100 : 20 }
	);
}, 60_000);
