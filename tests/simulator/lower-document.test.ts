import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { documentToCircuit } from '../../src/lib/circuit/document/to-circuit.ts';
import type { CircuitDocument, Placement } from '../../src/lib/circuit/document/types.ts';
import { standardGates } from '../../src/lib/circuit/gates/standard.ts';
import { range } from '../../src/lib/math/bits.ts';
import { followPaths, startPath } from '../../src/lib/simulator/branching/paths.ts';
import { runCircuit, truthTable } from '../../src/lib/simulator/exact.ts';
import { lowerDocument } from '../../src/lib/simulator/lower-document.ts';
import { drawn, SEEDED } from '../circuit/document/drawn-circuits.ts';
import { distance, referenceState } from '../support/reference-simulator.ts';
import { textbookGate } from '../support/textbook-gates.ts';
import { referenceBranches } from './reference-branches.ts';

type Call = Omit<Placement, 'step'>;

const documentOf = (numQubits: number, calls: Call[], more = {}): CircuitDocument => ({
	numQubits,
	numClbits: 2,
	placements: calls.map((call, step) => ({ step, ...call })),
	...more
});

const basisState = (numQubits: number, index = 0) =>
	new Float64Array(2 << numQubits).fill(1, 2 * index, 2 * index + 1);

const pathsOf = (document: CircuitDocument, input = 0) =>
	followPaths(
		lowerDocument(document, { anyInput: true }).steps,
		startPath(basisState(document.numQubits, input))
	);

describe('a document lowers to a program', () => {
	test.each(standardGates)('$name acts as the textbook says', (record) => {
		const { name, qubits: width, params } = record;
		const call = { qubits: range(width).reverse(), params: params.map((_, at) => 0.4 + at) };
		const document = documentOf(width, [{ gate: name, ...call }]);
		// The few that no textbook has are checked against their definitions in gates.test.ts.
		const matrix = textbookGate(name, call.params, width) ? undefined : record.matrix(call.params);
		for (const input of range(2 ** width)) {
			const wanted = referenceState(
				{ numQubits: width, gates: [{ name, ...call, matrix }] },
				input
			);
			expect(distance(pathsOf(document, input)[0].state, wanted)).toBeLessThan(1e-12);
		}
	});

	test('with every modifier, at any depth, it acts as its Circuit does', () => {
		const modifiers = fc.record(
			{
				inverse: fc.boolean(),
				power: fc.constantFrom(0.5, -1, 2, 0),
				repeat: fc.constant(3),
				controls: fc.boolean().map((open) => [{ qubit: 2, open }])
			},
			{ requiredKeys: [] }
		);
		const callsOf = (...calls: Call[]) =>
			fc.array(
				fc
					.tuple(fc.constantFrom(...calls), modifiers)
					.map(([call, more]) => ({ ...call, ...more })),
				{ maxLength: 4 }
			);
		const leaves = {
			turn: {
				kind: 'matrix',
				label: 'turn',
				matrix: [
					[
						[0, 0],
						[0, 1]
					],
					[
						[1, 0],
						[0, 0]
					]
				]
			},
			tilt: {
				kind: 'state',
				label: 'tilt',
				amplitudes: [
					[0.6, 0],
					[0, 0.8]
				]
			}
		};
		const plain: Call[] = [
			{ gate: 'h', qubits: [0] },
			{ gate: 'z', qubits: [1] },
			{ gate: 'cu', qubits: [1, 0], params: [1, 'θ', 'φ', 0.3] },
			{ gate: 'scalable:qft', qubits: [1, 0] },
			{ gate: 'turn', qubits: [1] },
			{ gate: 'tilt', qubits: [0] }
		];
		const parameters = { θ: 0.7, φ: 0.2 };
		fc.assert(
			fc.property(
				callsOf(...plain),
				callsOf(...plain, { gate: 'own', qubits: [3, 0, 1] }),
				fc.boolean(),
				(inner, outer, inverse) => {
					const body = documentOf(3, inner, {
						numClbits: 0,
						customGates: leaves,
						globalPhase: 'θ',
						parameters: { θ: 9, φ: 9 }
					});
					const document = documentOf(4, [...outer, { gate: 'own', qubits: [0, 1, 3], inverse }], {
						customGates: { ...leaves, own: { kind: 'circuit', label: 'own', body } },
						startStates: ['+', 'r', '-', '0'],
						parameters
					});
					const wanted = referenceState({
						numQubits: 4,
						gates: [
							{
								name: 'all',
								qubits: range(4),
								matrix: documentToCircuit(document, { bind: true }).toMatrix()
							}
						]
					});
					expect(distance(runCircuit(document), wanted)).toBeLessThan(1e-9);
				}
			),
			SEEDED
		);
	});

	test('a reset of a fresh wire is kept when any input may come', () => {
		expect(() => truthTable(drawn('reset 0 @0', 1))).toThrow(/no single output/);
		expect([...pathsOf(drawn('reset 0 @0', 1), 1)[0].state]).toEqual([1, 0, 0, 0]);
	});

	test.each<[string, Call, string]>([
		['an unknown gate', { gate: 'toString', qubits: [0] }, 'unknown-gate'],
		['a black box', { gate: 'box', qubits: [0] }, 'unsupported'],
		['a power', { gate: 'x', qubits: [0], power: 0.5 }, 'unsupported'],
		['a matrix that is not unitary', { gate: 'flat', qubits: [0] }, 'not-unitary'],
		['an angle with no value', { gate: 'rx', qubits: [0], params: ['θ'] }, 'unbound-parameter'],
		['a missing angle', { gate: 'rx', qubits: [0] }, 'invalid-circuit'],
		['a wire off the end', { gate: 'x', qubits: [2] }, 'invalid-circuit'],
		['a wire used twice', { gate: 'cx', qubits: [1, 1] }, 'invalid-circuit'],
		['too few wires', { gate: 'cx', qubits: [1] }, 'invalid-circuit'],
		['a bit off the end', { gate: 'measure', qubits: [0], clbits: [2] }, 'invalid-circuit'],
		['an inverted reset', { gate: 'reset', qubits: [0], inverse: true }, 'invalid-circuit']
	])('%s is refused, never skipped', (_, call, code) => {
		const customGates = {
			box: { kind: 'opaque', label: 'box', numQubits: 1 },
			flat: {
				kind: 'matrix',
				label: 'flat',
				matrix: [
					[
						[1, 0],
						[1, 0]
					],
					[
						[0, 0],
						[0, 0]
					]
				]
			}
		};
		expect(() => lowerDocument(documentOf(2, [call], { customGates }))).toThrow(
			expect.objectContaining({ code })
		);
	});
});

describe('the plain runner', () => {
	const anyCalls = fc.array(
		fc
			.tuple(
				fc.constantFrom<Call>(
					{ gate: 'h', qubits: [0] },
					{ gate: 'ry', qubits: [1], params: [1.1] },
					{ gate: 'cx', qubits: [0, 1] },
					{ gate: 'measure', qubits: [0], clbits: [1] },
					{ gate: 'measure', qubits: [1], clbits: [0] },
					{ gate: 'reset', qubits: [0] },
					{ gate: 'barrier', qubits: [0, 1] }
				),
				fc.option(fc.record({ bits: fc.tuple(fc.nat(1)), value: fc.nat(1) }), {
					nil: undefined,
					freq: 2
				})
			)
			.map(([call, condition]) => ({ ...call, condition })),
		{ maxLength: 10, size: 'max' }
	);

	test('finds the branches that the reference finds', () => {
		fc.assert(
			fc.property(anyCalls, (calls) => {
				const document = documentOf(2, calls);
				const [found, wanted] = [pathsOf(document), referenceBranches(documentToCircuit(document))];
				expect(found.map(({ bits }) => Number(bits))).toEqual(
					wanted.map(({ bits }) => bits[0] + 2 * bits[1])
				);
				found.forEach(({ state, weight }, at) => {
					const weighted = state.map((part) => part * Math.sqrt(weight));
					expect(distance(weighted, wanted[at].state)).toBeLessThan(1e-12);
				});
			}),
			SEEDED
		);
	});

	test('goes on from any path, which it leaves as it was', () => {
		const half = documentOf(1, [
			{ gate: 'h', qubits: [0] },
			{ gate: 'measure', qubits: [0], clbits: [1] }
		]);
		const [, one] = pathsOf(half);
		const next = followPaths(lowerDocument(half, { anyInput: true }).steps, one);
		expect(next).toMatchObject([
			{ results: '10', bits: 0n, written: 2n, weight: expect.closeTo(0.25) },
			{ results: '11', bits: 2n, written: 2n, weight: expect.closeTo(0.25) }
		]);
		expect(
			distance(
				one.state,
				[0, 1].map((re) => ({ re, im: 0 }))
			)
		).toBeLessThan(1e-12);
	});

	test('refuses more branches than it can hold', () => {
		const tosses = range(13).flatMap(() => [
			{ gate: 'h', qubits: [0] },
			{ gate: 'measure', qubits: [0], clbits: [0] }
		]);
		expect(() => pathsOf(documentOf(1, tosses))).toThrow(
			expect.objectContaining({ code: 'too-large' })
		);
	});
});
