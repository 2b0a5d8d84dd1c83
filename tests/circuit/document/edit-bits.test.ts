import fc from 'fast-check';
import { expect, test } from 'vitest';
import { firstBitDoubt } from '../../../src/lib/circuit/document/edit-bits.ts';
import { copyBlock, insertBlock } from '../../../src/lib/circuit/document/edit-blocks.ts';
import { removeWire, restoreWire } from '../../../src/lib/circuit/document/edit-wires.ts';
import { anyDocument, expectValid, SEEDED, written } from './drawn-circuits.ts';

const measure = (wire, bit, step) => ({ step, gate: 'measure', qubits: [wire], clbits: [bit] });
const flipIf = (wire, bit, step) => ({
	step,
	gate: 'x',
	qubits: [wire],
	condition: { bits: [bit], value: 1 }
});
const circuit = (...placements) => ({ numQubits: 4, numClbits: 2, placements });
const bits = (placements) =>
	placements.map(({ clbits, condition }) =>
		clbits ? `write ${clbits}` : `read ${condition.bits}`
	);

test('a pasted measurement gets its own bit, and the conditions pasted with it follow', () => {
	const host = circuit(measure(0, 0, 0), flipIf(1, 0, 1));
	const { document } = insertBlock(host, copyBlock(host, host.placements), 2, [2, 3]);
	expectValid(document);
	expect(bits(document.placements)).toEqual(['write 0', 'read 0', 'write 2', 'read 2']);
});

test('a measurement that is cut and pasted still feeds the conditions that read it', () => {
	const whole = circuit(measure(0, 0, 0), flipIf(1, 0, 3));
	const cut = copyBlock(whole, whole.placements.slice(0, 1));
	const { document } = insertBlock(circuit(whole.placements[1]), cut, 1, [3]);
	expect(bits(document.placements)).toEqual(['write 0', 'read 0']);
});

test('a pasted condition with no measurement of its own reads the bit that it read', () => {
	const host = circuit(measure(0, 0, 0), flipIf(1, 0, 1));
	const { placements } = insertBlock(host, copyBlock(host, host.placements.slice(1)), 2, [2]);
	expect(bits(placements)).toEqual(['read 0']);
});

test.each([
	[[flipIf(1, 0, 0), measure(0, 0, 1)], { kind: 'unwritten', bit: 0, step: 0 }],
	[[measure(0, 1, 0), measure(1, 1, 1)], { kind: 'overwritten', bit: 1, step: 1 }],
	[[measure(0, 0, 0), flipIf(1, 0, 1), measure(1, 0, 2)], undefined]
])('a bit that is read too early or written over unread is found (%#)', (placements, doubt) => {
	expect(firstBitDoubt(circuit(...placements))).toEqual(doubt);
});

test('a wire that is put back brings every gate back to its place', () => {
	const sorted = (document) => written(document).split('; ').sort();
	const property = fc.property(anyDocument, fc.nat(3), (document, wire) => {
		const restored = restoreWire(removeWire(document, wire), document, wire);
		expectValid(restored);
		expect(sorted(restored)).toEqual(sorted(document));
	});
	fc.assert(property, SEEDED);
});

test('a wire that is put back leaves alone a bit that was taken meanwhile', () => {
	const before = circuit(measure(3, 0, 0));
	const since = { ...circuit(measure(0, 0, 1)), numQubits: 3 };
	expect(bits(restoreWire(since, before, 3).placements)).toEqual(['write 3', 'write 0']);
});
