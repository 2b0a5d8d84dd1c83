import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Circuit, Parameter, standardGate } from '../../src/lib/circuit/model.ts';
import { compile, synthesize, synthesizeState } from '../../src/lib/compiler/index.ts';
import { range } from '../../src/lib/math/bits.ts';
import { randomState, randomUnitary } from '../../src/lib/math/haar.ts';
import { Matrix } from '../../src/lib/math/matrix.ts';
import { seededRandom } from '../../src/lib/math/random.ts';
import { Statevector } from '../../src/lib/math/statevector.ts';
import { outcomeProbabilities, simulate } from '../../src/lib/simulator/run.ts';
import { circuits, expectRefusal } from '../circuit/support.ts';
import { expectClose } from '../support/closeness.ts';
import { referenceState, referenceUnitary } from '../support/reference-simulator.ts';
import { BASES, expectOnDevice, line, pairsOf } from './support.ts';
import { SWEEP } from '../support/sweep.ts';

const random = seededRandom(6);

const OTHER_BASES = [
	'u1 u2 u3 cx',
	'p sx cz',
	'r rxx',
	'rz h cx',
	'ry sx iswap',
	'rx t cp',
	'u1 u2 cx',
	'rz ry rzz swap',
	'u cx cz ccx crz',
	'p ry csx'
].map((names) => names.split(' '));

/** A random tree, each link one way or both, and now and then one more link. */
const maps = (numQubits) =>
	fc
		.tuple(
			fc.shuffledSubarray(range(numQubits), { minLength: numQubits }),
			fc.array(fc.nat(), { minLength: 12, maxLength: 12 })
		)
		.map(([order, dice]) =>
			[
				...order.slice(1).map((qubit, at) => [qubit, order[dice[at] % (at + 1)]]),
				...(dice[11] % 2 ? [[order[0], order.at(-1)]] : [])
			].flatMap(
				([a, b], at) =>
					[
						[[a, b]],
						[[b, a]],
						[
							[a, b],
							[b, a]
						]
					][dice[5 + at] % 3]
			)
		);

const devices = (numQubits) =>
	fc
		.record({
			basisGates: fc.constantFrom(...BASES, ...BASES, ...OTHER_BASES),
			couplingMap: fc.option(maps(numQubits), { nil: undefined }),
			errors: fc.option(
				fc.array(fc.constantFrom(0, 0.001, 0.01, 0.3, 1), { minLength: 10, maxLength: 10 })
			),
			naturalDirection: fc.constantFrom(undefined, false)
		})
		.map(({ errors, ...device }) => ({
			...device,
			gateErrors: errors && {
				cx: (device.couplingMap ?? line(numQubits)).map((link, at) => [link, errors[at]])
			}
		}));

describe('on any device, results use its gates and links and equal the input', () => {
	test('circuits', () => {
		fc.assert(
			fc.property(
				fc.oneof(circuits(5), circuits(5, { modified: true, maxLength: 2 })),
				devices(5),
				(circuit, device) => {
					const result = compile(circuit, device);
					expectOnDevice(result, device);
					expectClose(referenceUnitary(result), circuit.toMatrix());
				}
			),
			{ seed: 7, numRuns: SWEEP ? 120 : 15 }
		);
	});

	test('matrices and states', () => {
		fc.assert(
			fc.property(
				fc.integer({ min: 2, max: 4 }).chain((size) => fc.tuple(fc.constant(size), devices(size))),
				([size, device]) => {
					const [matrix, state] = [randomUnitary(size, random), randomState(size, random)];
					const [gate, preparation] = [synthesize(matrix, device), synthesizeState(state, device)];
					for (const result of [gate, preparation]) expectOnDevice(result, device);
					expectClose(referenceUnitary(gate), matrix);
					expectClose(referenceState(preparation), state);
				}
			),
			{ seed: 8, numRuns: SWEEP ? 30 : 10 }
		);
	});
});

describe.each(BASES.map((basisGates) => ({ basisGates })))(
	'on a one-way line in $basisGates',
	({ basisGates }) => {
		const on = (numQubits) => ({ basisGates, couplingMap: line(numQubits) });
		const cost = (circuit) => pairsOf(circuit).length;

		test.each([
			[2, 3],
			[3, 40],
			[4, 300]
		])('a random unitary on %i qubits takes at most %i', (size, most) => {
			expect(cost(synthesize(randomUnitary(size, random), on(size)))).toBeLessThanOrEqual(most);
		});

		test.each([
			[0, 1, 2],
			[0, 2, 1],
			[2, 1, 0]
		])('a Toffoli on %i, %i and %i takes 8', (...qubits) => {
			const circuit = new Circuit(3).ccx(...qubits);
			expect(cost(compile(circuit, on(3)))).toBeLessThanOrEqual(8);
			expect(cost(synthesize(circuit.toMatrix(), on(3)))).toBeLessThanOrEqual(8);
		});

		test.each([3, 5, 8])('GHZ on %i qubits takes one less', (size) => {
			const ghz = range(2 ** size).map((at) => (at % (2 ** size - 1) === 0 ? Math.SQRT1_2 : 0));
			const result = synthesizeState(ghz, on(size));
			expect(cost(result)).toBe(size - 1);
			expectClose(referenceState(result), Statevector.from(ghz));
		});

		test('a CNOT across two idle wires takes 8', () => {
			for (const circuit of [new Circuit(4).cx(0, 3), new Circuit(4).cx(3, 0)]) {
				expect(cost(compile(circuit, on(4)))).toBeLessThanOrEqual(8);
				expect(cost(synthesize(circuit.toMatrix(), on(4)))).toBeLessThanOrEqual(8);
			}
		});

		test('far qubits are swapped together when they have much to do', () => {
			const circuit = new Circuit(4).unitary(randomUnitary(2, random), [0, 3]);
			expect(cost(compile(circuit, on(4)))).toBeLessThanOrEqual(15);
		});

		test('measurements, resets and conditions keep their meaning', () => {
			const circuit = new Circuit(4, 3)
				.ry(1, 0)
				.h(1)
				.cx(1, 3)
				.cx(0, 1)
				.h(0)
				.barrier()
				.measure([0, 1], [0, 1]);
			circuit.reset(0).x(3).cIf(1, 1).ch(3, 0).cIf([0, 1], 2).measure(0, 2);
			const result = compile(circuit, on(4));
			expectOnDevice(result, on(4));
			const found = outcomeProbabilities(result);
			for (const [bits, chance] of Object.entries(outcomeProbabilities(circuit)))
				expect(found[bits]).toBeCloseTo(chance, 10);
		});

		test('a final measurement stays final when routing borrows its wire', () => {
			const circuit = new Circuit(3, 1).h([0, 1]).measure(1, 0).cx(0, 2);
			expectClose(simulate(compile(circuit, on(3))), simulate(circuit));
		});
	}
);

test.each([...BASES, ...OTHER_BASES].map((basisGates) => ({ basisGates })))(
	'free parameters stay free in $basisGates',
	({ basisGates }) => {
		const [a, b] = [new Parameter('a'), new Parameter('b')];
		const circuit = new Circuit(3)
			.u(a, b, 1, 0)
			.rx(a, 1)
			.ry(b, 2)
			.p(a, 1)
			.rz(b, 0)
			.cry(a.div(2), 2, 0)
			.mcp(b, [0, 1], 2);
		const device = { basisGates, couplingMap: line(3) };
		const result = compile(circuit, device);
		expectOnDevice(result, device);
		expectClose(
			referenceUnitary(result.assignParameters([0.4, -1.7])),
			circuit.assignParameters([0.4, -1.7]).toMatrix()
		);
	}
);

test('gates that undo each other go, and what the device has is left as written', () => {
	expect(compile(new Circuit(2).h(0).cx(0, 1).cx(0, 1).h(0)).size()).toBe(0);
	expect(compile(new Circuit(1).h(0).barrier().h(0)).countOps()).toEqual({ u: 2, barrier: 1 });
	const native = new Circuit(3).h(0).ccx(0, 1, 2).cz(0, 1).rz(7, 1);
	expect(compile(native, { basisGates: ['h', 'rz', 'cz', 'ccx'] }).instructions).toEqual(
		native.instructions
	);
});

test('a basis with no free angle takes the gates that it can spell exactly', () => {
	const device = { basisGates: ['h', 't', 'cx'], couplingMap: line(3) };
	const circuit = new Circuit(3)
		.ccx(0, 1, 2)
		.y(0)
		.sx(1)
		.rz(Math.PI / 4, 2)
		.swap(0, 2);
	const result = compile(circuit, device);
	expectOnDevice(result, device);
	expectClose(referenceUnitary(result), referenceUnitary(circuit));
});

test.each([
	...'cx cy cz ch ecr cp cu1 crx cry crz cu cu3 rxx ryy rzz rzx'
		.split(' ')
		.map((name) => [name, 1]),
	...'cs csdg csx iswap'.split(' ').map((name) => [name, 2])
])('%s serves as the entangler, %i to a CNOT', (name, each) => {
	const [matrix, device] = [
		randomUnitary(2, random),
		{ basisGates: ['u', name], couplingMap: [[1, 0]] }
	];
	const result = synthesize(matrix, device);
	expectOnDevice(result, device);
	expect(result.countOps()[name]).toBe(3 * each);
	expectClose(referenceUnitary(result), matrix);
});

test('a gate that only borrows a standard name is not taken for it', () => {
	const impostor = new Circuit(2).cx(1, 0).toGate({ name: 'cx' });
	const circuit = new Circuit(2)
		.append(impostor, [0, 1])
		.append(standardGate('swap').copy('u'), [0, 1]);
	expectClose(
		referenceUnitary(compile(circuit)),
		referenceUnitary(new Circuit(2).cx(1, 0).swap(0, 1))
	);
});

const generic = randomUnitary(2, random);

test.each([
	[{ basisGates: ['u'] }, 'invalid-basis', /entangles/],
	[{ basisGates: ['rz', 'cx'] }, 'invalid-basis', /\{rz, cx\} cannot express/],
	[{ basisGates: ['U', 'CX'] }, 'invalid-basis', /lower case/],
	[{ basisGates: [] }, 'invalid-basis', /one or more/],
	[{ basisGates: 'u' }, 'invalid-basis', /list/],
	[{ couplingMap: [] }, 'invalid-coupling-map', /disconnected/],
	[
		{
			couplingMap: [
				[0, 2],
				[1, 3]
			]
		},
		'invalid-coupling-map',
		/disconnected/
	],
	[{ couplingMap: [[0, 0]] }, 'invalid-coupling-map', /Link 1/],
	[{ gateErrors: { cx: { '0,1': 2 } } }, 'invalid-option', /gateErrors\.cx/],
	[{ gateLengths: { cx: 1 } }, 'invalid-option', /gateLengths/],
	[{ target: { numQubits: 1 } }, 'too-large', /2 qubits/],
	[{ tolerance: -1 }, 'invalid-option', /tolerance/],
	[{ effort: 'most' }, 'invalid-option', /effort/],
	[{ basis_gates: ['u'] }, 'invalid-option', /basisGates/],
	[{ plugin: 'nope' }, 'unknown-plugin', /“nope”.*default/]
])('%j is refused', (options, code, message) => {
	expectRefusal(() => synthesize(generic, options), code, message);
});

test('bad input is refused', () => {
	expectRefusal(() => synthesize(Matrix.identity(256)), 'too-large');
	expectRefusal(() => synthesizeState([1, 1]), 'not-normalized');
	expectRefusal(() => synthesizeState([1, 0], { method: 'x' }), 'invalid-option', /method/);
	expectRefusal(
		() =>
			compile([
				[1, 0],
				[0, 1]
			]),
		'invalid-circuit'
	);
});
