import { expect, test } from 'vitest';
import { levels } from '$lib/course/index.ts';
import { loadLevel } from '$lib/course/load-level.ts';
import { readCode, writeCode } from '$lib/worker/services/code.ts';
import { check } from '$lib/worker/services/level.ts';

const sourceOf = (id: string) => ({ kind: 'course', id }) as const;

async function answer(id: string, text: string, language = 'qiskit') {
	const level = await loadLevel(sourceOf(id));
	return (await readCode({ text, isDrawn: false, language }, level.start, level)).document;
}

test.each(['qasm', 'qiskit'])(
	'every level with standard gates is solved in %s',
	async (language) => {
		const unsolved = [];
		let count = 0;
		for (const { id, solution } of levels) {
			const level = await loadLevel(sourceOf(id));
			if (!solution || level.start.customGates) continue;
			count++;
			try {
				const typed = await answer(id, await writeCode(level.worked, language, level), language);
				const { verdict } = await check(sourceOf(id), typed, 0, 'q0-first');
				const locked = typed.placements.filter(({ locked }) => locked);
				if (!verdict.solved || locked.length !== level.rules.locked.length) unsolved.push(id);
			} catch (error) {
				unsolved.push(`${id}: ${error}`);
			}
		}
		expect(unsolved).toEqual([]);
		expect(count).toBeGreaterThan(80);
	}
);

test.each([
	['swap', 'qc = QuantumCircuit(2)\nqc.swap(0, 1)', 'not in this level’s toolbox'],
	['swap', 'qc = QuantumCircuit(3)', '3'],
	['read-a-qubit', 'qc = QuantumCircuit(1, 2)\nqc.measure(0, 1)', 'q0 is measured into bit 0']
])('%s refuses %j', async (id, text, reason) => {
	await expect(answer(id, text)).rejects.toThrow(reason);
});

test('a locked gate cannot be typed away', async () => {
	const all = await Promise.all(levels.map(({ id }) => loadLevel(sourceOf(id))));
	const { id, numQubits } = all.find(({ rules }) => rules.locked.length > 0);
	await expect(answer(id, `qc = QuantumCircuit(${numQubits})`)).rejects.toThrow('is missing');
});

test.each([
	['qasm', 'rx(θ) q[0];'],
	['qiskit', 'circuit.rx(theta, 0)']
])('a free angle is ready to use in %s', async (language, line) => {
	const level = await loadLevel(sourceOf('turn-it-backwards'));
	const terms = { ...level, toolbox: ['rx'] };
	const text = (await writeCode(level.start, language, terms)) + line;
	const { document } = await readCode({ text, isDrawn: false, language }, level.start, terms);
	expect(document.placements).toContainEqual(
		expect.objectContaining({ gate: 'rx', params: ['θ'] })
	);
});
