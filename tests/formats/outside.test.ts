import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { outcomeProbabilities, readCircuit, simulate, writeCircuit } from '../../src/lib/index.ts';
import { oddsDistance } from '../simulator/reference-branches.ts';
import { expectCloseUpToPhase } from '../support/closeness.ts';
import { casesFolder, outsideCases } from '../support/outside-cases.ts';
import { errorOf } from './support.ts';

/** The answers are printed to 13 digits or more. */
const TOLERANCE = 1e-9;

const programs = (casesFolder ? readdirSync(join(casesFolder, 'qasm')) : [])
	.filter((name) => name.endsWith('.qasm'))
	.map((name) => ({
		name,
		input: readFileSync(join(casesFolder ?? '', 'qasm', name)),
		...outsideCases(join('qasm', name.replace(/qasm$/, 'json')))
	}));
const links = outsideCases('quirk.json').map((link) => ({ ...link, input: link.link }));
const scripts = outsideCases('python.json').map((script) => ({ ...script, input: script.text }));
const isRefused = ({ kind }) => kind === 'error' || kind === 'unsupported';

function expectAnswer(circuit, { qubits, amplitudes, probabilities }) {
	expect(circuit.numQubits).toBe(qubits);
	if (probabilities) {
		expect(oddsDistance(outcomeProbabilities(circuit), probabilities)).toBeLessThan(TOLERANCE);
		return;
	}
	const state = simulate(circuit).toArray();
	expectCloseUpToPhase(
		amplitudes.map(([index]) => state[index]),
		amplitudes.map(([, re, im]) => [re, im]),
		TOLERANCE
	);
}

describe.skipIf(!casesFolder)('outside cases', () => {
	test.each(programs.filter(isRefused))('$name is refused at its line', (answer) => {
		const { code, line } = errorOf(() => readCircuit(answer.input));
		expect([answer.line, ...(answer.other_lines ?? [])]).toContain(line);
		expect(code === 'unsupported').toBe(answer.kind === 'unsupported');
	});

	test.each(scripts.filter(({ error }) => error))(
		'$name is refused at its line',
		({ input, error }) => {
			expect(errorOf(() => readCircuit(input)).line).toBe(error.line);
		}
	);

	describe.each([
		...programs.filter((one) => !isRefused(one)),
		...links,
		...scripts.filter(({ error }) => !error)
	])('$name', (answer) => {
		test('is read', () => expectAnswer(readCircuit(answer.input), answer));

		test.each(['qasm2', 'qasm3', 'json', 'qiskit'] as const)(
			'keeps its result through %s',
			(format) => {
				expectAnswer(readCircuit(writeCircuit(readCircuit(answer.input), format)), answer);
			}
		);

		test('keeps its result through Quirk, unless it reuses a measured wire', () => {
			const circuit = readCircuit(answer.input);
			let link;
			try {
				link = writeCircuit(circuit, 'quirk');
			} catch (error) {
				expect(answer.kind).toBe('counts');
				expect(error).toMatchObject({
					code: 'unsupported',
					message: expect.stringMatching(/after it has been/)
				});
				return;
			}
			expectAnswer(readCircuit(link), answer);
		});
	});
});
