import { describe, expect, test } from 'vitest';
import type { Attempt } from '$lib/course/attempts/attempt.ts';
import type { AttemptLog } from '$lib/course/attempts/log.ts';
import { advise } from '$lib/course/coach/advice.ts';
import { evaluate } from '$lib/course/grading/evaluate.ts';
import { practiceHref, readPracticeLink } from '$lib/course/practice/link.ts';
import { practiceLevel } from '$lib/course/practice/practice-level.ts';
import { skillOf } from '$lib/course/practice/skills.ts';
import { suggestPractice, type Wishes } from '$lib/course/practice/suggest.ts';
import { DIFFICULTIES, TOPIC_NAMES } from '$lib/course/practice/topics.ts';
import { range } from '$lib/math/bits.ts';
import { seededRandom } from '$lib/math/random.ts';
import { SWEEP } from '../../support/sweep.ts';
import { searchBelowPar } from '../levels/par-search.ts';
import { targetRows } from '../../support/course.ts';

const SEEDS = range(SWEEP ? 100 : 8);

describe.each(
	TOPIC_NAMES.flatMap((topic) => DIFFICULTIES.map((difficulty) => ({ topic, difficulty })))
)('$topic, $difficulty', ({ topic, difficulty }) => {
	const drawn = SEEDS.map((seed) => practiceLevel({ topic, difficulty, seed }));

	test('can be solved, and is not solved at the start', () => {
		for (const level of drawn) {
			const { worked, start, id } = level;
			const rounded = (part: number) => Math.sign(Math.round(10 * part));
			const outputs = targetRows(level).map(({ output }) =>
				output.map(([re, im]): [number, number] => [
					rounded(re),
					re * im > 1e-9 || re * im < -1e-9 ? NaN : rounded(im)
				])
			);
			expect(evaluate(level, worked ?? { outputs }).solved, id).toBe(true);
			expect(evaluate(level, start).solved, id).toBe(false);
		}
	});

	test('is the same for the same seed, and varies with it', () => {
		expect(practiceLevel({ topic, difficulty, seed: 5 })).toEqual(drawn[5]);
		expect(
			new Set(drawn.map(({ goal, start }) => JSON.stringify([goal, start]))).size
		).toBeGreaterThan(4);
	});

	if (topic !== 'predict') {
		test('calls par optimal only where it is', () => {
			for (const level of drawn.slice(0, SWEEP ? 20 : 2).filter(({ par }) => par!.proven)) {
				expect(searchBelowPar(level, Infinity), level.id).toBe('proven');
			}
		});
	}

	if (topic === 'repair') {
		test('is one change of the coach’s from right', () => {
			for (const level of drawn) {
				expect(evaluate(level, advise(level, level.start)!.document).solved, level.id).toBe(true);
			}
		});
	}
});

describe('a link', () => {
	const spec = { topic: 'repair', difficulty: 'hard', seed: 2 ** 31 - 1 } as const;
	const query = practiceHref(spec).split('?')[1];

	test.each<Wishes>([
		{ difficulty: 'hard', topic: 'repair' },
		{ difficulty: 'hard', skill: 'angles' },
		{ difficulty: 'hard' }
	])('carries the exercise and what follows it', (wishes) => {
		expect(readPracticeLink(practiceHref(spec, wishes).split('?')[1])).toEqual({ spec, wishes });
	});

	test('that is cut short anywhere is refused', () => {
		for (const length of range(query.length)) {
			expect(() => readPracticeLink(query.slice(0, length))).toThrow('not complete');
		}
	});

	test.each([
		['v=1', 'v=2', 'newer Gatewright'],
		['seed=', 'seed=9', 'whole number'],
		['seed=', 'seed=-', 'whole number'],
		['repair', 'constructor', 'topic must be one of']
	])('with %s changed to %s is refused', (old, changed, reason) => {
		expect(() => readPracticeLink(query.replace(old, changed))).toThrow(reason);
	});
});

describe('suggestions', () => {
	const suggested = (log: AttemptLog) => {
		const random = seededRandom(1);
		return range(400).map(() => suggestPractice(log, { difficulty: 'easy' }, random));
	};
	const onAngles = (log: AttemptLog) =>
		suggested(log).filter(({ seed }) => skillOf(seed) === 'angles').length;
	const logOf = (prefix: string, count: number, attempt: Attempt) =>
		Object.fromEntries(range(count).map((at) => [`${prefix}/${at}`, [attempt]]));
	const signSlips = logOf('practice/shorten/easy', 10, [1, 'angle-sign', 'asked']);

	test('lean toward the student’s mistakes, until those are outgrown', () => {
		expect(onAngles({})).toBeLessThan(130);
		expect(onAngles(signSlips)).toBeGreaterThan(230);
		expect(onAngles({ ...signSlips, ...logOf('class', 40, [100, 'solved']) })).toBeLessThan(130);
	});

	test('take no notice of unconfirmed mistakes', () => {
		const unconfirmed = logOf('practice/shorten/easy', 10, [1, 'angle-sign']);
		expect(suggested(unconfirmed)).toEqual(suggested({}));
	});

	test('lean toward a topic that goes wrong, and leave none out', () => {
		const topics = suggested(signSlips).map(({ topic }) => topic);
		expect(topics.filter((topic) => topic === 'shorten').length).toBeGreaterThan(160);
		expect(new Set(topics).size).toBe(TOPIC_NAMES.length);
	});
});
