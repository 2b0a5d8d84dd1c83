import { expect, test } from 'vitest';
import { Grader } from '../../../src/lib/ui/learn/grader.ts';

/** A grader whose worker answers only when the test says so. */
function slowGrader() {
	const calls = [];
	const latest = (method, _source, answer) =>
		new Promise((resolve, reject) => calls.push({ method, answer, resolve, reject }));
	return { grader: new Grader({ latest, call: latest }), calls };
}

const source = { id: 'swap' };
const answers = { h: { placements: [{ gate: 'h' }] }, x: { placements: [{ gate: 'x' }] } };
const about = (gate, row = 0) => [source, answers[gate], row, 'q0-first'];
const settle = () => new Promise((resolve) => setTimeout(resolve));

test('an edit that was foreseen is not graded twice', async () => {
	const { grader, calls } = slowGrader();
	grader.foresee(...about('h'));
	calls[0].resolve('verdict on h');
	expect(await grader.check(...about('h'))).toBe('verdict on h');
	expect(calls).toHaveLength(1);
});

test.each([
	['another edit', about('x')],
	['another row', about('h', 1)]
])('what was foreseen does not answer for %s', async (_, question) => {
	const { grader, calls } = slowGrader();
	grader.foresee(...about('h'));
	calls[0].resolve('foreseen');
	const checked = grader.check(...question);
	calls[1].resolve('fresh');
	expect(await checked).toBe('fresh');
});

test('a foreseen verdict that arrives after a newer edit is dropped', async () => {
	const { grader, calls } = slowGrader();
	grader.foresee(...about('h'));
	const [older, newer] = [grader.check(...about('h')), grader.check(...about('x'))];
	calls[1].resolve('verdict on x');
	calls[0].resolve('verdict on h');
	expect([await older, await newer]).toEqual([undefined, 'verdict on x']);
});

test('an edit is graded again when the look ahead failed', async () => {
	const { grader, calls } = slowGrader();
	grader.foresee(...about('h'));
	const checked = grader.check(...about('h'));
	calls[0].reject(new Error('The worker died.'));
	await settle();
	calls[1].resolve('verdict on h');
	expect(await checked).toBe('verdict on h');
});
