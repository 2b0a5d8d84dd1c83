import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { documentToCircuit } from '$lib/circuit/document/to-circuit.ts';
import { outcomeProbabilities, readCircuit, simulate } from '$lib/index.ts';
import { readAnything } from '$lib/worker/services/importing.ts';

test.each(['circuit-1.json', 'circuit-link-1.txt'])(
	'%s still opens, and runs as it did',
	async (file) => {
		const text = readFileSync(`tests/promises/samples/${file}`, 'utf8');
		const { name, document } = await readAnything(text, { order: 'q0-first', mend: false });
		expect(name).toBe('Schrödinger’s sample');
		expect(document.placements.map(({ step }) => step)).toEqual([0, 0, 1, 2, 4, 5, 6]);
		// Ry(π/3) gives q0 = 1 a quarter of the time. Either way, exactly one gate flips q2 back to 0.
		expect(outcomeProbabilities(documentToCircuit(document, { bind: true }))).toEqual({
			'00': expect.closeTo(0.75),
			'01': expect.closeTo(0.25)
		});
	}
);

test('circuit-2.json still opens, and runs as it did', () => {
	const circuit = readCircuit(readFileSync('tests/promises/samples/circuit-2.json'));
	const third = expect.closeTo(1 / 3);
	expect(outcomeProbabilities(circuit)).toEqual({ '00': third, '10': third, '11': third });
});

test('circuit-blocks-2.json still opens, and multiplies 2 by 7', () => {
	const circuit = readCircuit(readFileSync('tests/promises/samples/circuit-blocks-2.json'));
	expect(simulate(circuit).probability(1 + 2 * 14)).toBe(1);
});
