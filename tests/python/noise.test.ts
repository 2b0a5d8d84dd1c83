// Noisy exports, run by the real Qiskit Aer and Cirq, against the plain reference.
import { describe, expect, test } from 'vitest';
import { Circuit, readCircuit, writeCircuit } from '../../src/lib/index.ts';
import { range } from '../../src/lib/math/bits.ts';
import { seededRandom } from '../../src/lib/math/random.ts';
import { randomChannel, randomNoisyCircuit, referenceRun } from '../simulator/noise/reference.ts';
import { oddsDistance } from '../simulator/reference-branches.ts';
import { expectClose } from '../support/closeness.ts';
import { inPython, python } from './peers.ts';

const SHOTS = 2000;

describe.skipIf(!python).each(['qiskit', 'cirq'])('in %s', { timeout: 600_000 }, (format) => {
	test('a noisy export has the circuit’s density matrix', () => {
		const list = range(15).map((seed) => randomNoisyCircuit(3, 12, seededRandom(seed), false));
		const flips = readCircuit(
			'OPENQASM 3;\nqubit q;\nrx(1) q;\n#pragma braket noise bit_flip(0.1) q\n#pragma braket noise phase_flip(0.2) q\n'
		);
		const jobs = [flips, ...list].map((circuit) => ({
			format,
			code: writeCircuit(circuit, format)
		}));
		const [flipped, ...found] = inPython('density', jobs);
		const [y, z] = [-0.8 * 0.6 * Math.sin(1), 0.8 * Math.cos(1)];
		expectClose(
			flipped,
			[
				[
					[(1 + z) / 2, 0],
					[0, -y / 2]
				],
				[
					[0, y / 2],
					[(1 - z) / 2, 0]
				]
			],
			1e-8
		);
		for (const [at, density] of found.entries())
			expectClose(density, referenceRun(list[at]).density, 1e-7);
	});

	test('noise under a condition happens only then', () => {
		const list = range(4).map((seed) => {
			const channel = randomChannel(1, seededRandom(seed));
			const circuit = new Circuit(2, 2).h([0, 1]).measure(0, 0).append(channel, [1]).cIf(0, 1);
			return circuit.ry(-1, 1).measure(1, 1);
		});
		const jobs = list.map((circuit) => ({
			format,
			code: writeCircuit(circuit, format),
			bits: 2,
			shots: SHOTS
		}));
		for (const [at, counts] of inPython('counts', jobs).entries()) {
			const shares = Object.fromEntries(
				Object.entries(counts).map(([key, count]) => [key, count / SHOTS])
			);
			expect(oddsDistance(shares, referenceRun(list[at]).outcomes)).toBeLessThan(0.05);
		}
	});
});
