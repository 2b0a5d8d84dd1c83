// The same programs, read by us and run by the real Qiskit.
import { describe, expect, test } from 'vitest';
import { outcomeProbabilities, readCircuit } from '../../src/lib/index.ts';
import { range } from '../../src/lib/math/bits.ts';
import { seededRandom } from '../../src/lib/math/random.ts';
import {
	IMPORTS,
	MEASURED_PROGRAMS,
	randomProgram,
	UNITARY_PROGRAMS
} from '../formats/python/programs.ts';
import { distance } from '../support/reference-simulator.ts';
import { SWEEP } from '../support/sweep.ts';
import { inPython, python } from './peers.ts';

const SHOTS = 20_000;

describe.skipIf(!python)('a program gives the circuit that it gives in Qiskit', () => {
	test('with the same matrix, global phase included', () => {
		const generated = range(SWEEP ? 300 : 30).map((seed) => [
			`seed ${seed}`,
			randomProgram(seededRandom(seed))
		]);
		const programs = [...Object.entries(UNITARY_PROGRAMS), ...generated];
		const jobs = programs.map(([, code]) => ({
			format: 'qiskit',
			code: IMPORTS + code,
			values: {}
		}));
		for (const [at, matrix] of inPython('matrix', jobs).entries()) {
			const [name, code] = programs[at];
			const apart = (text) => distance(readCircuit(text).toMatrix(), matrix);
			expect.soft(apart(IMPORTS + code), name).toBeLessThan(1e-8);
			expect.soft(apart(code), `${name}, without its imports`).toBeLessThan(1e-8);
		}
	});

	test('with the same odds', () => {
		const programs = Object.values(MEASURED_PROGRAMS).map((code) => IMPORTS + code);
		const jobs = programs.map((code) => ({ format: 'qiskit', code, bits: 3, shots: SHOTS }));
		for (const [at, counts] of inPython('counts', jobs).entries()) {
			const ours = outcomeProbabilities(readCircuit(programs[at]));
			for (const key of Object.keys({ ...ours, ...counts })) {
				expect(Math.abs((ours[key] ?? 0) - (counts[key] ?? 0) / SHOTS), programs[at]).toBeLessThan(
					0.015
				);
			}
		}
	});
});
