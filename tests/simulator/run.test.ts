import fc from 'fast-check';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { Circuit, Gate, Parameter, StatePreparation } from '../../src/lib/circuit/model.ts';
import { range } from '../../src/lib/math/bits.ts';
import { randomState } from '../../src/lib/math/haar.ts';
import { seededRandom } from '../../src/lib/math/random.ts';
import { outcomeProbabilities, sample, simulate } from '../../src/lib/simulator/index.ts';
import { expectClose } from '../support/closeness.ts';
import { referenceState } from '../support/reference-simulator.ts';
import { addRandomGates, randomDynamicCircuit } from './random-circuits.ts';
import { oddsDistance, referenceOutcomes } from './reference-branches.ts';

const HALF_ROOT = Math.SQRT1_2;
const bell = () => new Circuit(2, 2).h(0).cx(0, 1).measure([0, 1], [0, 1]);
const failure = (code: string) => expect.objectContaining({ name: 'QuantumError', code });
const dynamicCircuits = fc
	.tuple(fc.integer({ min: 1, max: 4 }), fc.nat(24), fc.nat())
	.map(([numQubits, length, seed]) => randomDynamicCircuit(numQubits, length, seededRandom(seed)));

function coinFlips(count: number) {
	const circuit = new Circuit(1, count);
	for (const bit of range(count)) circuit.h(0).measure(0, bit);
	return circuit;
}

afterEach(() => vi.unstubAllGlobals());

describe('simulate', () => {
	test('gives the state before the final measurements', () => {
		expectClose(simulate(bell()), [HALF_ROOT, 0, 0, HALF_ROOT]);
	});

	test('opens nested gates under controls, with their global phases', () => {
		const inner = new Circuit(1, 0, { globalPhase: Math.PI / 2 }).x(0).toGate();
		const circuit = new Circuit(2).h(0).append(inner.control(1, { ctrlState: '0' }), [0, 1]);
		expectClose(simulate(circuit), [0, HALF_ROOT, [0, HALF_ROOT], 0]);
	});

	test('collapses at an earlier measurement as the seed decides', () => {
		const circuit = new Circuit(2, 1).h(0).measure(0, 0).x(1).cIf(0, 1);
		const ones = (seed: number) => Math.round(simulate(circuit, { seed }).probability(3));
		expect(range(40).map(ones)).toEqual(range(40).map(ones));
		expect(new Set(range(40).map(ones))).toEqual(new Set([0, 1]));
	});

	test('prepares a state on wires that a reset has cleared, whatever they held', () => {
		const state = randomState(3, seededRandom(1));
		const circuit = new Circuit(3).h(range(3)).reset(range(3));
		expectClose(simulate(circuit.append(new StatePreparation(state), range(3))), state);
	});

	test('runs the definition of a state preparation on wires that are in use', () => {
		const gate = new StatePreparation(randomState(2, seededRandom(2)));
		const circuit = new Circuit(2).h(1).append(gate, [0, 1]);
		expectClose(simulate(circuit), referenceState(circuit));
	});

	test('returns states that later runs leave alone', () => {
		const first = simulate(new Circuit(1).x(0));
		simulate(new Circuit(1).h(0));
		expectClose(first, Float64Array.of(0, 0, 1, 0));
	});

	test('reports rising progress, and stops when the callback throws', () => {
		const circuit = addRandomGates(new Circuit(8), 60, seededRandom(1));
		const heard: number[] = [];
		simulate(circuit, { onProgress: (fraction) => heard.push(fraction) });
		expect(heard).toEqual([...heard].sort((a, b) => a - b));
		expect([heard.length > 5, heard.at(-1)]).toEqual([true, 1]);
		const onProgress = () => expect.unreachable('Enough');
		expect(() => simulate(circuit, { onProgress })).toThrow('Enough');
		expectClose(simulate(circuit), referenceState(circuit));
	});

	test('runs 24 qubits', () => {
		const circuit = new Circuit(24).h(0);
		for (const qubit of range(23)) circuit.cx(qubit, qubit + 1);
		expect(simulate(circuit).amplitude(2 ** 24 - 1).re).toBeCloseTo(HALF_ROOT, 12);
	});

	test('runs where there is no WebAssembly', async () => {
		vi.stubGlobal('WebAssembly', undefined);
		vi.resetModules();
		const library = await import('../../src/lib/simulator/index.ts');
		const model = await import('../../src/lib/circuit/model.ts');
		expectClose(library.simulate(new model.Circuit(2).h(0).cx(0, 1)), [HALF_ROOT, 0, 0, HALF_ROOT]);
	});

	test('says so when the device has no room', () => {
		const Memory = function () {
			throw new RangeError('could not allocate memory');
		};
		vi.stubGlobal('WebAssembly', Object.create(WebAssembly, { Memory: { value: Memory } }));
		expect(() => simulate(new Circuit(24))).toThrow(failure('out-of-memory'));
	});
});

describe('outcomeProbabilities', () => {
	test('writes bit 0 last, and leaves out what cannot happen', () => {
		const outcomes = outcomeProbabilities(new Circuit(2, 3).x(0).h(1).h(1).measure([0, 1], [0, 1]));
		expect(outcomes).toEqual({ '001': expect.closeTo(1, 14) });
	});

	test('equals splitting at every measurement', () => {
		const agrees = (circuit: Circuit) =>
			oddsDistance(outcomeProbabilities(circuit), referenceOutcomes(circuit)) < 1e-12;
		fc.assert(fc.property(dynamicCircuits, agrees), { numRuns: 400, seed: 1 });
	});

	test('equals it on circuits wide enough to be planned', () => {
		for (const seed of range(6)) {
			const circuit = randomDynamicCircuit(10, 30, seededRandom(seed), 60);
			expect(oddsDistance(outcomeProbabilities(circuit), referenceOutcomes(circuit))).toBeLessThan(
				1e-12
			);
		}
	});

	test('follows 300 resets of an entangled qubit', () => {
		const circuit = new Circuit(3, 1).x(0);
		// Each round is amplitude damping: it keeps cos²(θ/2) of the chance of 1.
		for (let round = 0; round < 300; round++) circuit.cry(0.1, 0, 1).cx(1, 0).reset(1);
		expect(outcomeProbabilities(circuit.measure(0, 0))[1]).toBeCloseTo(Math.cos(0.05) ** 600, 11);
	});

	test('follows 300 random measurements into one bit', () => {
		const circuit = new Circuit(1, 1);
		for (let round = 0; round < 300; round++) circuit.ry(0.1, 0).measure(0, 0);
		expect(outcomeProbabilities(circuit)[0]).toBeCloseTo((1 + Math.cos(0.1) ** 300) / 2, 11);
	});

	test('keeps registers wider than 64 bits', () => {
		const circuit = new Circuit(1, 100).x(0).measure(0, 99).x(0).cIf(99, 1).measure(0, 0);
		expect(Object.keys(outcomeProbabilities(circuit))).toEqual(['1'.padEnd(100, '0')]);
	});

	test('branches on a state too large to copy', () => {
		const circuit = new Circuit(22, 2).ry(1, 0);
		for (const qubit of range(21)) circuit.cx(qubit, qubit + 1);
		circuit.measure(21, 0).x(21).cIf(0, 1).measure(21, 1);
		const expected = { '00': Math.cos(0.5) ** 2, '01': Math.sin(0.5) ** 2 };
		expect(oddsDistance(outcomeProbabilities(circuit), expected)).toBeLessThan(1e-12);
	});

	test('refuses more outcomes than it can list', () => {
		expect(() => outcomeProbabilities(coinFlips(60))).toThrow(failure('too-large'));
	});
});

describe('sample', () => {
	test('gives the same counts for the same seed only', () => {
		const counts = sample(bell(), { shots: 1000, seed: 7 });
		expect(counts['00'] + counts['11']).toBe(1000);
		expect(sample(bell(), { shots: 1000, seed: 7 })).toEqual(counts);
		expect(sample(bell(), { shots: 1000, seed: 8 })).not.toEqual(counts);
	});

	test('comes near the exact odds', () => {
		const isNear = (circuit: Circuit) =>
			oddsDistance(sample(circuit, { shots: 4000, seed: 1 }), referenceOutcomes(circuit), 4000) <
			0.04;
		fc.assert(fc.property(dynamicCircuits, isNear), { numRuns: 60, seed: 2 });
	});

	test('works when there are too many branches to list', () => {
		const counts = sample(coinFlips(60), { shots: 200, seed: 1 });
		expect(Object.keys(counts)).toHaveLength(200);
		expect(Object.keys(counts).join('').replaceAll('0', '').length / 12_000).toBeCloseTo(0.5, 1);
	});
});

const endless = new Gate('endless', 1, [], {
	definition: () => new Circuit(1).append(endless, [0])
});
const wideRegister = () => new Circuit(10, 1e6).h(range(10)).measure(range(10), range(10));

test.each([
	['too-large', () => simulate(new Circuit(25))],
	['too-large', () => sample(bell(), { shots: 1e9 })],
	['too-large', () => simulate(new Circuit(1).append(endless, [0]))],
	['too-large', () => outcomeProbabilities(wideRegister())],
	['too-large', () => sample(wideRegister(), { seed: 1 })],
	['invalid-circuit', () => simulate({} as Circuit)],
	['invalid-option', () => sample(bell(), { shots: 0.5 })],
	['invalid-option', () => sample(bell(), { seed: NaN })],
	['invalid-option', () => simulate(bell(), null as never)],
	['unknown-gate', () => simulate(new Circuit(1).append(new Gate('box', 1), [0]))],
	['unbound-parameter', () => simulate(new Circuit(1).rx(new Parameter('θ'), 0))]
])('bad input is refused as %s (%#)', (code, run) => {
	expect(run).toThrow(failure(code));
});

test('Qiskit’s spelling of an option is refused, not ignored', () => {
	expect(() => sample(new Circuit(1, 1).measure(0, 0), { seed_simulator: 1 })).toThrow(
		/no option seed_simulator/
	);
});
