import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { outcomeProbabilities, readCircuit, simulate, writeCircuit } from '../../src/lib/index.ts';
import { keptFraction } from '../../src/lib/index.ts';
import { inspect } from '../../src/lib/simulator/inspection/inspect.ts';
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

describe.skipIf(!casesFolder)('Quirk’s own answers at t = 0.3', () => {
	test.each(outsideCases('quirk-more.json'))('$name', ({ link, qubits, kept, chances, bloch }) => {
		const read = readCircuit(link);
		const near = (value) => expect.closeTo(value, 3);
		for (const format of [undefined, 'quirk', 'json'] as const) {
			const free = format ? readCircuit(writeCircuit(read, format)) : read;
			const circuit = free.assignParameters(free.parameters.length ? { t: 0.3 } : {});
			expect(circuit.numQubits).toBe(qubits);
			expect(keptFraction(circuit)).toEqual(near(kept));
			const report = inspect(circuit, {});
			expect(report.bloch).toEqual(bloch.map((vector) => vector.map(near)));
			for (const [index, chance] of chances) {
				const found = report.chances.entries.find((entry) => entry.index === index);
				expect(found?.probability ?? 0).toEqual(near(chance));
			}
		}
	});
});
