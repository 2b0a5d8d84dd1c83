import { describe, expect, test } from 'vitest';
import * as library from '../../../src/lib/index.ts';
import { range } from '../../../src/lib/math/bits.ts';
import { randomState } from '../../../src/lib/math/haar.ts';
import { randomInteger, seededRandom, shuffled } from '../../../src/lib/math/random.ts';
import { sampleTrajectories } from '../../../src/lib/simulator/noise/outcomes.ts';
import { lowerNoisy } from '../../../src/lib/simulator/noise/program.ts';
import { relevantPart } from '../../../src/lib/simulator/noise/relevant.ts';
import { javascriptKernels } from '../../../src/lib/simulator/tuned/kernels/javascript.ts';
import { wasmKernels } from '../../../src/lib/simulator/tuned/kernels/wasm.ts';
import { expectClose } from '../../support/closeness.ts';
import { outsideCases } from '../../support/outside-cases.ts';
import { SWEEP } from '../../support/sweep.ts';
import { randomDynamicCircuit } from '../random-circuits.ts';
import { oddsDistance } from '../reference-branches.ts';
import { pauliString, randomLetters, randomNoisyCircuit, referenceRun } from './reference.ts';
import { traceOf, tracedTo } from './reference.ts';

const { Circuit, NoiseModel, amplitudeDampingError, depolarizingError, pauliError } = library;
const { densityMatrix, expectationValue, keptFraction, outcomeProbabilities, sample } = library;

const RUNS = SWEEP ? 400 : 60;
const READOUT = [
	[0.9, 0.1],
	[0.25, 0.75]
];
const misreading = () => new NoiseModel().addAllQubitReadoutError(READOUT);

/** Within five standard deviations, and with exactly that many shots. */
function expectDrawnFrom(counts, chances, shots) {
	expect(Object.values(counts).reduce((sum, count) => sum + count)).toBe(shots);
	for (const key of new Set([...Object.keys(counts), ...Object.keys(chances)])) {
		const p = Math.min(1, Math.max(0, chances[key] ?? 0));
		const room = 5 * Math.sqrt(shots * p * (1 - p)) + (p > 1e-12 ? 2 : 0);
		expect(Math.abs((counts[key] ?? 0) - shots * p), key).toBeLessThanOrEqual(room + 1e-6);
	}
}

function expectState(circuit, wanted, random, noiseModel?) {
	const { numQubits } = circuit;
	const qubits = shuffled(random, range(numQubits)).slice(randomInteger(random, numQubits));
	expectClose(densityMatrix(circuit, { noiseModel }), wanted);
	expectClose(densityMatrix(circuit, { qubits, noiseModel }), tracedTo(qubits, wanted));
	const letters = randomLetters(numQubits, random);
	const value = traceOf(pauliString(letters).multiply(wanted));
	expect(expectationValue(circuit, { [letters]: -2 }, { noiseModel })).toBeCloseTo(-2 * value, 9);
}

describe('against the plain reference', { timeout: 120_000 }, () => {
	test('density matrices give its states, values, outcomes and kept fraction', () => {
		for (const seed of range(RUNS)) {
			const random = seededRandom(seed);
			const circuit = randomNoisyCircuit(1 + (seed % 4), 16, random);
			const noiseModel = seed % 3 ? undefined : misreading();
			const { kept, outcomes, density } = referenceRun(circuit, noiseModel && READOUT);
			expect(keptFraction(circuit, { noiseModel })).toBeCloseTo(kept, 11);
			if (kept < 1e-4) continue;
			expect(oddsDistance(outcomeProbabilities(circuit, { noiseModel }), outcomes)).toBeLessThan(
				1e-10
			);
			expectState(circuit, density, random, noiseModel);
		}
	});

	test('circuits without noise give its states and values', () => {
		for (const seed of range(RUNS / 2)) {
			const random = seededRandom(seed);
			const circuit = randomDynamicCircuit(3, 14, random, 6);
			expectState(circuit, referenceRun(circuit).density, random);
		}
	});

	test('trajectories and exact sampling draw from its outcomes', () => {
		for (const seed of range(RUNS / 2)) {
			const random = seededRandom(`shots ${seed}`);
			const circuit = randomNoisyCircuit(1 + (seed % 4), 10, random);
			for (const qubit of range(Math.min(2, circuit.numQubits))) circuit.measure(qubit, qubit);
			const noiseModel = seed % 3 ? undefined : misreading();
			const { kept, outcomes } = referenceRun(circuit, noiseModel && READOUT);
			if (kept < 0.02) continue;
			const program = relevantPart(lowerNoisy(circuit, noiseModel), 'bits');
			expectDrawnFrom(sampleTrajectories(program, 4000, random), outcomes, 4000);
			expectDrawnFrom(sample(circuit, { shots: 4000, seed, noiseModel }), outcomes, 4000);
		}
	});
});

test('trajectories on the planner agree with the density matrix', () => {
	const circuit = new Circuit(10, 2).ry(1, range(10));
	for (const qubit of range(9))
		circuit.cx(qubit, qubit + 1).append(amplitudeDampingError(0.05), [qubit + 1]);
	circuit.swap(0, 9).append(depolarizingError(0.2, 2), [0, 4]).measure([0, 4], [0, 1]);
	const counts = sampleTrajectories(
		relevantPart(lowerNoisy(circuit), 'bits'),
		3000,
		seededRandom(1)
	);
	expectDrawnFrom(counts, outcomeProbabilities(circuit), 3000);
});

test('both kernels give the same bits for a transfer matrix', () => {
	const random = seededRandom(5);
	for (const [width, count] of [
		[2, 2],
		[4, 2],
		[6, 6],
		[10, 2],
		[10, 4],
		[12, 6]
	]) {
		const bits = shuffled(random, range(width)).slice(0, count);
		const matrix = Float64Array.from(range(4 ** count), () =>
			random() < 0.3 ? 0 : random() - 0.5
		);
		const start = range(2 ** width).map(random);
		const [wasm, plain] = [wasmKernels(width)!, javascriptKernels(width)].map((kernels) => {
			kernels.heap.set(start);
			kernels.transfer(width, bits, matrix);
			return [...kernels.heap.subarray(0, start.length)];
		});
		expect(wasm).toEqual(plain);
	}
});

test('a prepared state is noisy like any other', () => {
	for (const width of [2, 4]) {
		const state = randomState(width, seededRandom(width));
		const column = new library.Matrix(state.size, 1, state.data);
		const flipped = pauliString('X'.padStart(width, 'I')).multiply(column);
		const circuit = new Circuit(width).prepareState(state).append(pauliError({ X: 1 }), [0]);
		expectClose(densityMatrix(circuit), flipped.multiply(flipped.adjoint()));
	}
});

test('a block that permutes basis states acts on a noisy state as its definition does', () => {
	const add = library.block('add', { width: 2, a: 1 }).control(1);
	const noisy = () => randomNoisyCircuit(3, 8, seededRandom(2), false);
	const wanted = referenceRun(noisy().compose(add.definition, [1, 2, 0])).density;
	expectClose(densityMatrix(noisy().append(add, [1, 2, 0])), wanted);
});

function ghz(numQubits: number, numClbits = 0) {
	const circuit = new Circuit(numQubits, numClbits).h(0);
	for (const qubit of range(numQubits - 1)) circuit.cx(qubit, qubit + 1);
	return circuit;
}

describe('on many qubits', { timeout: 60_000 }, () => {
	const width = SWEEP ? 24 : 18;

	test('states and values without noise need no density matrix', () => {
		expect(
			expectationValue(ghz(width), { ['X'.repeat(width)]: 1, ['YY'.padEnd(width, 'X')]: 2 })
		).toBeCloseTo(-1, 12);
		const ends = densityMatrix(ghz(width), { qubits: [0, width - 1] });
		expect(ends.diagonalEntries().map(({ re }) => +re.toFixed(12))).toEqual([0.5, 0, 0, 0.5]);
	});

	test('measurements that do not fit side by side are followed one after another', () => {
		const numQubits = SWEEP ? 12 : 11;
		const circuit = ghz(numQubits, 3).append(pauliError({ X: 0.2, I: 0.8 }), [[0, 1]]);
		circuit
			.measure([0, 1], [0, 1])
			.x(numQubits - 1)
			.cIf(0, 1)
			.x(numQubits - 1)
			.cIf(1, 1);
		// The last qubit ends as the value that they shared, plus the two flips.
		const chances = {
			'000': 0.32,
			'100': 0.02,
			'011': 0.02,
			'111': 0.32,
			'101': 0.08,
			'001': 0.08,
			'110': 0.08,
			'010': 0.08
		};
		expect(
			oddsDistance(outcomeProbabilities(circuit.measure(numQubits - 1, 2)), chances)
		).toBeLessThan(1e-12);
	});

	test('past twelve, noise is sampled by seed, and refused as an exact result', () => {
		const circuit = ghz(14, 2).append(amplitudeDampingError(0.3), [13]).measure([0, 13], [0, 1]);
		const counts = sample(circuit, { shots: 2000, seed: 7 });
		expectDrawnFrom(counts, { '00': 0.5, '01': 0.15, '11': 0.35 }, 2000);
		expect(sample(circuit, { shots: 2000, seed: 7 })).toEqual(counts);
		expect(() => outcomeProbabilities(circuit)).toThrow(/at most 12 qubits.*depends on 14/);
	});

	test('only the qubits that a term depends on count', () => {
		const circuit = new Circuit(24).x(range(24)).append(amplitudeDampingError(0.25), [range(24)]);
		const everyZ = Object.fromEntries(
			range(24).map((at) => ['Z'.padStart(at + 1, 'I').padEnd(24, 'I'), 1])
		);
		expect(expectationValue(circuit, everyZ)).toBeCloseTo(-12, 12);
	});
});

test('hundreds of rounds of measuring and mending stay exact', () => {
	const circuit = new Circuit(1, 1);
	for (let round = 0; round < 300; round++)
		circuit
			.append(pauliError({ X: 0.1, I: 0.9 }), [0])
			.measure(0, 0)
			.x(0)
			.cIf(0, 1);
	expect(oddsDistance(outcomeProbabilities(circuit), { 0: 0.9, 1: 0.1 })).toBeLessThan(1e-12);
});

test('a run that is never kept is impossible, and one that is seldom kept is not', () => {
	const never = new Circuit(1, 1)
		.x(0)
		.append(amplitudeDampingError(1), [0])
		.postselect(0, 1)
		.measure(0, 0);
	expect(keptFraction(never)).toBe(0);
	const program = relevantPart(lowerNoisy(never), 'bits');
	for (const run of [
		densityMatrix,
		outcomeProbabilities,
		sample,
		() => sampleTrajectories(program, 5, Math.random)
	])
		expect(() => run(never)).toThrow(expect.objectContaining({ code: 'impossible' }));
	const seldom = new Circuit(1);
	for (let round = 0; round < 100; round++)
		seldom.append(depolarizingError(1, 1), [0]).postselect(0, 1);
	expect(keptFraction(seldom) * 2 ** 100).toBeCloseTo(1, 10);
	expect(expectationValue(seldom, 'Z')).toBeCloseTo(-1, 12);
});

test('a noisy run reports rising progress, and a throw cancels it', () => {
	const circuit = ghz(5).append(depolarizingError(0.1, 1), [range(5)]);
	const heard: number[] = [];
	densityMatrix(circuit, { onProgress: (done) => heard.push(done) });
	expect(heard.length).toBeGreaterThan(3);
	expect(heard).toEqual([...heard].sort((a, b) => a - b));
	expect(heard.at(-1)).toBe(1);
	const onProgress = () => {
		throw new Error('Stop');
	};
	expect(() => sample(circuit.measureAll(), { onProgress })).toThrow('Stop');
});

test.each(outsideCases('noise.json'))('Qiskit Aer’s answers for $name', (given) => {
	const errorOf = ([name, ...rest]) => library[name](...rest);
	const circuit = new Circuit(given.qubits);
	for (const { gate, params, error, qubits } of given.steps)
		circuit.append(error ? errorOf(error) : library.standardGate(gate, params), qubits);
	const noiseModel = given.model && new NoiseModel().addAllQubitReadoutError(given.model.readout);
	for (const { error, gates } of given.model?.errors ?? [])
		noiseModel.addAllQubitQuantumError(errorOf(error), gates);
	const { density, expectation, probabilities } = given;
	expectClose(densityMatrix(circuit, { qubits: density.qubits, noiseModel }), density.matrix, 1e-9);
	expect(expectationValue(circuit, expectation.observable, { noiseModel })).toBeCloseTo(
		expectation.value,
		9
	);
	const found = outcomeProbabilities(circuit.measureAll(), { noiseModel });
	for (const [key, chance] of Object.entries(probabilities))
		expect(found[key] ?? 0).toBeCloseTo(chance, 9);
});
