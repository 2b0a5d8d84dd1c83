import { describe, expect, test } from 'vitest';
import { circuitToDocument } from '$lib/circuit/document/from-circuit.ts';
import { Circuit, compile, keptFraction, outcomeProbabilities } from '$lib/index.ts';
import { readCircuit, sample, simulate, writeCircuit } from '$lib/index.ts';
import { range } from '$lib/math/bits.ts';
import { inspect } from '$lib/simulator/inspection/inspect.ts';

const impossible = expect.objectContaining({ code: 'impossible' });

/** A coin is read. After heads, half of the runs are thrown away. */
function biasedCoin() {
	const circuit = new Circuit(2, 1).h(0).measure(0, 0).ch(0, 1).h(0);
	return circuit.postselect(1, 0);
}

describe('post-selection', () => {
	test('leaves the state of the runs that are kept', () => {
		const circuit = new Circuit(2)
			.ry(Math.PI / 3, 0)
			.cx(0, 1)
			.postselect(0, 1);
		expect(keptFraction(circuit)).toBeCloseTo(0.25, 12);
		expect(simulate(circuit).amplitude(3).re).toBeCloseTo(1, 12);
		expect(keptFraction(new Circuit(1).h(0))).toBe(1);
	});

	test.each([
		['1', '01'],
		['0', '00']
	])('under a control on %s throws away only %s', (ctrlState, lost) => {
		const circuit = new Circuit(2)
			.h([0, 1])
			.postselect(1, 1, { controls: [0], ctrlState })
			.measureAll();
		const kept = ['00', '01', '10', '11'].filter((key) => key !== lost);
		const wanted = Object.fromEntries(kept.map((key) => [key, expect.closeTo(1 / 3, 12)]));
		const saved = readCircuit(writeCircuit(circuit, 'json'));
		const compiled = compile(circuit, { couplingMap: [[0, 1]] });
		for (const one of [circuit, saved, compiled]) expect(outcomeProbabilities(one)).toEqual(wanted);
		expect(inspect(circuitToDocument(circuit), {}).kept).toBeCloseTo(0.75, 12);
	});

	test('changes the odds of an earlier measurement, and loses no shot', () => {
		expect(outcomeProbabilities(biasedCoin())['1']).toBeCloseTo(1 / 3, 12);
		const counts = sample(biasedCoin(), { shots: 9000, seed: 1 });
		expect(counts['0'] + counts['1']).toBe(9000);
		expect(Math.abs(counts['1'] - 3000)).toBeLessThan(200);
	});

	test('gives the same when the branches are too many to hold', () => {
		const circuit = new Circuit(12, 11).h(range(11)).measure(range(11), range(11));
		circuit.ch(0, 11).h(range(11)).postselect(11, 0);
		const counts = Object.entries(sample(circuit, { shots: 600, seed: 2 }));
		const shotsWith = (bit) =>
			counts.reduce((sum, [key, n]) => sum + (key.endsWith(bit) ? n : 0), 0);
		expect(shotsWith('0') + shotsWith('1')).toBe(600);
		expect(Math.abs(shotsWith('1') - 200)).toBeLessThan(45);
		expect(keptFraction(circuit)).toBeCloseTo(0.75, 10);
	});

	test('may keep a tiny fraction', () => {
		const circuit = new Circuit(1, 1);
		for (let round = 0; round < 70; round++) circuit.h(0).postselect(0, 1);
		expect(keptFraction(circuit) * 2 ** 70).toBeCloseTo(1, 9);
		expect(sample(circuit.measure(0, 0), { shots: 5 })).toEqual({ '1': 5 });
	});

	test('that keeps nothing is an error', () => {
		const circuit = new Circuit(2, 1).h(0).t(0).tdg(0).h(0).postselect(0, 1).measure(1, 0);
		for (const run of [simulate, outcomeProbabilities, sample])
			expect(() => run(circuit)).toThrow(impossible);
		expect(() => inspect(circuit, {})).toThrow(impossible);
		expect(keptFraction(circuit)).toBe(0);
	});

	test.each([
		['qasm2', 'OpenQASM'],
		['qasm3', 'OpenQASM'],
		['qiskit', 'Qiskit'],
		['cirq', 'Cirq']
	])('is refused by name in %s', (format, name) => {
		expect(() => writeCircuit(biasedCoin(), format)).toThrow(`${name} has no post-selection`);
	});

	test('is drawn, and raises the version of only the files that hold it', () => {
		expect(writeCircuit(biasedCoin(), 'svg')).toContain('|0⟩⟨0|');
		const versionOf = (circuit) => JSON.parse(writeCircuit(circuit, 'json')).version;
		expect([biasedCoin(), new Circuit(1).h(0)].map(versionOf)).toEqual([2, 1]);
	});
});

test('a measurement in X or Y tells that axis’s two states apart, and leaves them be', () => {
	const circuit = new Circuit(4, 4).prepareState('lr-+');
	circuit.measure([0, 1], [0, 1], { basis: 'X' }).measure([2, 3], [2, 3], { basis: 'Y' });
	expect(outcomeProbabilities(circuit)).toEqual({ '1010': expect.closeTo(1, 12) });
	circuit.sdg([2, 3]).h([0, 1, 2, 3]);
	expect(simulate(circuit).probability(0b1010)).toBeCloseTo(1, 12);
});
