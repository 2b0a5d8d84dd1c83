// A row says what the circuit really does, also where the circuit breaks a rule.
import { describe, expect, test } from 'vitest';
import { evaluate } from '$lib/course/grading/evaluate.ts';
import { trace } from '$lib/course/grading/trace.ts';
import type { OutcomeRow } from '$lib/course/grading/verdict.ts';
import { grade, levels } from '$lib/course/index.ts';
import { layOut } from '$lib/course/model/layout.ts';
import { cx, each, h, measure, move, rz, x, type Move } from '$lib/course/model/moves.ts';
import { describeLevel } from '$lib/course/model/view.ts';
import { Circuit, Gate } from '$lib/index.ts';
import { levelById, play, rulesBroken, statuses } from '../../support/course.ts';

const SWAP = [cx(0, 1), cx(1, 0), cx(0, 1)];
const solutionOf = (id: string): readonly Move[] => levelById(id).worked!.placements;

describe('an operation that the level does not offer', () => {
	test('is run, if it is a reset', () => {
		const circuit = new Circuit(2).cx(0, 1).cx(1, 0).cx(0, 1).reset(0).reset(1);
		const { rows } = grade(
			levels.find(({ id }) => id === 'swap')!,
			circuit
		);
		expect(rows).toEqual(['match', 'differs', 'differs', 'differs']);
	});

	test('loses the phase between rows that a measurement tells apart', () => {
		expect(statuses(play('swap', ...SWAP, measure(1)))).toEqual([
			'match',
			'phase',
			'match',
			'phase'
		]);
		expect(statuses(play('bell', h(0), cx(0, 1), measure(0)))).toEqual(['differs']);
		expect(play('uncompute', ...solutionOf('uncompute'), measure(3)).matchRate).toBe(1);
	});

	test('is run with its added control', () => {
		const verdict = play('cnot', { ...x(1), controls: [{ qubit: 0 }] });
		expect(verdict).toMatchObject({ matchRate: 1, solved: false });
	});

	test.each<[string, Move]>([
		['swap', move('mystery', 0)],
		['swap', rz('α', 0)],
		['swap', x(2)],
		['swap', { ...x(0), repeat: 3 }],
		['deutsch', move('mystery', 1)],
		['grover-3', { ...move('oracle', 0, 1, 2), inverse: true }],
		['teleportation', move('mystery', 0)]
	])('fails every row of %s where it cannot be run: %j', (id, stranger) => {
		const verdict = play(id, ...solutionOf(id), stranger);
		expect(verdict.matchRate).toBe(0);
		expect(verdict.brokenRules).not.toEqual([]);
	});

	test('ends a trace where it cannot be run', () => {
		const level = levelById('bell');
		const frames = trace(level, layOut([h(0), move('mystery', 0), cx(0, 1)], level.start), 0);
		expect(frames.map(({ step }) => step)).toEqual([-1, 0]);
	});

	test('is not skipped in a program’s circuit', () => {
		const swap = levels.find(({ id }) => id === 'swap')!;
		expect(grade(swap, swap.solution!.append(new Gate('hidden', 1, []), [0])).matchRate).toBe(0);
	});
});

test('a start state that an answer brings is a broken rule', () => {
	const level = levelById('bell');
	const verdict = evaluate(level, { ...level.worked!, startStates: ['1', '0'] });
	expect(rulesBroken(verdict)).toEqual(['start']);
});

test('a syndrome is wrong if the data was measured to find it', () => {
	const verdict = play('find-bit-flip', ...solutionOf('find-bit-flip'), ...each(measure, 0, 1, 2));
	expect(verdict.matchRate).toBe(0);
	expect(verdict.rows[0]).toMatchObject({
		keptWires: [0, 1, 2],
		outcomes: [{ reading: 0, right: false, harmed: true }]
	});
});

describe('a level about odds', () => {
	const oneRound = [
		...each(h, 0, 1, 2),
		move('oracle', 0, 1, 2),
		move('diffuse', 0, 1, 2),
		...each(measure, 0, 1, 2)
	];

	test('gives the chance found beside the chance asked for', () => {
		// sin²(3α), where sin α = 1/√8.
		expect((play('grover-3', ...oneRound).rows[0] as OutcomeRow).odds).toEqual({
			found: expect.closeTo(25 / 32, 12),
			wanted: 0.9,
			exact: false
		});
		const [certain, even] = play('superposition-or-mixture', h(0), measure(0)).rows as OutcomeRow[];
		expect(certain.odds).toBeUndefined();
		expect(even.odds).toEqual({ found: expect.closeTo(0.5, 12), wanted: 0.5, exact: true });
	});

	test('follows the likeliest run', () => {
		const level = levelById('grover-3');
		const last = trace(level, layOut(oneRound, level.start), 7).at(-1)!;
		expect(last.chance).toBeCloseTo(25 / 32, 12);
		expect(last.readings.map(({ value }) => value)).toEqual([1, 1, 1]);
	});

	test('does not take “always” for “half of the time”', () => {
		expect(statuses(play('swap-test', x(0), measure(0))).slice(-2)).toEqual(['differs', 'differs']);
	});

	test('takes any phases, and shows none, where it asks only for chances', () => {
		expect(play('two-coins', x(0), h(0), h(1))).toMatchObject({ solved: true, globalPhase: 0 });
		expect(play('two-coins', h(0), cx(0, 1)).solved).toBe(false);
		expect(describeLevel(levelById('two-coins')).table.modes).toEqual(['chances']);
	});
});
