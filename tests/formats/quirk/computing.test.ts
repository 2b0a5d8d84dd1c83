// Quirk's post-selection, arithmetic and clock, read and written.
import { expect, test } from 'vitest';
import { importCircuit } from '$lib/formats/read-circuit.ts';
import { block, Circuit, keptFraction, readCircuit, simulate, writeCircuit } from '$lib/index.ts';
import { range } from '$lib/math/bits.ts';
import { readWithNotices } from '../support.ts';

const set = (letter, arg) => ({ id: `set${letter}`, arg });
const nested = (...cols) => ({ circuit: { cols } });
const columnsOf = (circuit) =>
	JSON.parse(decodeURIComponent(writeCircuit(circuit, 'quirk').split('circuit=')[1])).cols;

/** The circuit as it is read, and as it is read again from our own link. */
function bothWays(cols, input = 0) {
	const init = range(8).map((bit) => (input >> bit) & 1);
	const circuit = readCircuit(JSON.stringify({ cols, init }));
	return [circuit, readCircuit(writeCircuit(circuit, 'quirk'))];
}

test.each([
	['a register', [['inputA2', 1, '+=A3']], 3 + 4 * 2, 3 + 4 * 5],
	['a reversed register', [['revinputA2', 1, '-=A3']], 1 + 4 * 7, 1 + 4 * 5],
	['the latest constant', [[set('A', 3)], ['+=A3'], [set('A', 2)], ['+=A3']], 1, 6],
	['a register before a constant', [[set('A', 3)], ['inputA1', '+=A2']], 1, 3],
	[
		'a power',
		[
			[set('R', 7), 1, set('B', 3)],
			['inputA2', 1, '/BToAmodR3']
		],
		2 + 4 * 2,
		2 + 4
	],
	['a comparison', [[set('B', 2)], ['inputA2', 1, '^A=B']], 2, 6],
	['the old adder', [['add4']], 3 + 4 * 2, 3 + 4],
	['the old multiplier', [['c+=ab4']], 3, 7],
	['an input outside a custom gate', [['•', 'inputA1', nested(['+=A2'], ['+=A2'])]], 3, 11],
	['no input where its control is off', [['•', 'inputA1', nested(['+=A2'])]], 2, 2]
])('arithmetic takes %s', (_, cols, input, output) => {
	for (const circuit of bothWays(cols, input))
		expect(simulate(circuit).probability(output)).toBeCloseTo(1, 12);
});

test.each([
	[[['+=A2']], /disabled/],
	[[[set('A', 2)], ['*A3']], /cannot be undone/],
	[[[set('R', 9)], ['incmodR3']], /need a width of 4/],
	[
		[
			[1, 1, 'Measure'],
			['inputA2', 1, '^=A1']
		],
		/disabled/
	]
])('%j does nothing, and a notice says why', (cols, reason) => {
	const { circuit, notices } = readWithNotices(JSON.stringify({ cols }));
	expect(Object.keys(circuit.countOps()).filter((name) => name !== 'measure')).toEqual([]);
	expect(JSON.stringify(notices)).toMatch(reason);
});

test.each([
	[[['|+⟩⟨+|']], 0.5],
	[[['H'], ['Z^½'], ['|X⟩⟨X|']], 1],
	[
		[
			['H', 'H'],
			['•', nested(['|1⟩⟨1|'])]
		],
		0.75
	],
	[
		[
			['H', 'H'],
			['•', '•', '0']
		],
		0.75
	]
])('%j keeps %f', (cols, kept) => {
	for (const circuit of bothWays(cols)) expect(keptFraction(circuit)).toBeCloseTo(kept, 12);
});

test.each([
	['Counting3', 1, [1, 3, 5, 7, 0]],
	['Uncounting2', 0, [0, 3, 2, 1, 1]],
	['<<t4', 1, [1, 2, 4, 8, 8]],
	['X^⌈t⌉', 0, [0, 0, 1, 1, 1]],
	['X^⌈t-¼⌉', 0, [1, 0, 0, 1, 1]]
])('%s steps exactly on time', (id, input, outputs) => {
	for (const circuit of bothWays([[id]], input)) {
		for (const [at, t] of [0, 0.25, 0.5, 0.75, 0.999].entries()) {
			expect(simulate(circuit.assignParameters({ t })).probability(outputs[at])).toBeCloseTo(1, 12);
		}
	}
});

test('in a formula, time runs from −1 to 1, and its slider starts at the beginning', () => {
	const cols = [[{ id: 'Ryft', arg: '-t^2 + 1' }]];
	for (const circuit of bothWays(cols)) {
		const state = simulate(circuit.assignParameters({ t: 0.25 }));
		expect(state.probability(1)).toBeCloseTo(Math.sin(1.25 / 2) ** 2, 12);
	}
	expect(importCircuit(JSON.stringify({ cols })).document.parameters).toEqual({ t: 0 });
});

test('blocks are written as Quirk’s own gates', () => {
	const circuit = new Circuit(5)
		.append(block('multiply', { width: 3, a: 3, b: { width: 2 }, modulus: 7 }), range(5))
		.append(block('qft', { width: 2 }).inverse(), [0, 1]);
	expect(columnsOf(circuit).filter((column) => column.length > 0)).toEqual([
		[set('B', 3)],
		[set('R', 7)],
		['inputA2', 1, '*BToAmodR3'],
		['QFT†2']
	]);
});
