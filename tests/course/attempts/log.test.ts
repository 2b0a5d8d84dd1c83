import { expect, test } from 'vitest';
import type { Attempt } from '$lib/course/attempts/attempt.ts';
import { historyOf } from '$lib/course/attempts/history.ts';
import {
	attemptsAt,
	countedAttempts,
	MAX_ATTEMPTS,
	mergeLogs,
	withAttempt,
	type AttemptLog
} from '$lib/course/attempts/log.ts';
import { range } from '$lib/math/bits.ts';
import { openEnvelope } from '$lib/storage/envelope.ts';
import { attemptsRecord } from '$lib/storage/records/attempts.ts';

const NOW = 30_000_000;
const minuteOf = (month: number, day: number, hour = 10) =>
	new Date(2026, month, day, hour).getTime() / 60_000;

const allAttempts = (log: AttemptLog) =>
	Object.values(log)
		.flat()
		.sort(([a], [b]) => a - b);

const full: AttemptLog = Object.fromEntries(
	range(100).map((level) => [
		`level-${level}`,
		range(MAX_ATTEMPTS / 100).map((at): Attempt => [NOW + 20 * level + at, 'controlled-phase'])
	])
);

test('a full log drops its oldest attempt, and stays under 70 kB', () => {
	const log = withAttempt(full, 'swap', [NOW + 5000, 'solved']);
	expect(allAttempts(log)).toHaveLength(MAX_ATTEMPTS);
	expect(allAttempts(log)[0][0]).toBe(NOW + 1);
	expect(JSON.stringify(log).length).toBeLessThan(70_000);
});

test('a new attempt is kept even when the clock was set back', () => {
	expect(withAttempt(full, 'swap', [5, 'solved']).swap).toEqual([[5, 'solved']]);
});

test('one exercise keeps its newest hundred attempts', () => {
	const swap = range(100).map((minute): Attempt => [minute, 'other']);
	const log = withAttempt({ swap }, 'swap', [100, 'solved']);
	expect(log.swap.map(([minute]) => minute)).toEqual(range(101).slice(1));
	expect(attemptsAt(log, 'constructor')).toEqual([]);
});

test('a mistake or a solution counts once for each exercise', () => {
	const events: [string, Attempt][] = [
		['swap', [1, 'inverse', 'asked']],
		['swap', [2, 'inverse', 'left']],
		['cz', [3, 'inverse', 'handed-in']],
		['swap', [4, 'solved']],
		['swap', [5, 'solved']],
		['swap', [6, 'extra-gate', 'left']]
	];
	const log = events.reduce((sofar, event) => withAttempt(sofar, ...event), {});
	expect(allAttempts(log).map(([minute]) => minute)).toEqual([1, 3, 4]);
	const elsewhere = mergeLogs(log, { swap: [events[1][1], events[4][1]] });
	expect(countedAttempts(elsewhere).map(([minute]) => minute)).toEqual([1, 3, 4]);
});

test('a version 1 log is kept whole, and its mistakes count only once they are confirmed', () => {
	const swap = [
		[1, 'inverse'],
		[2, 'solved'],
		[3, 'solved']
	];
	const stored = { profile: 'p', kind: 'attempts', id: 'log', version: 1, updatedAt: 0 };
	const { data } = openEnvelope({ ...stored, data: { swap } }, attemptsRecord.definition);
	expect(data).toEqual({ swap });
	expect(countedAttempts(data)).toEqual([[2, 'solved']]);
	const later = withAttempt(data, 'swap', [4, 'inverse', 'asked']);
	expect(later.swap).toEqual([...swap, [4, 'inverse', 'asked']]);
	expect(countedAttempts(later)).toHaveLength(2);
});

test('merging counts shared attempts once, and keeps two alike in one minute', () => {
	const ours: AttemptLog = {
		a: [
			[1, 'inverse'],
			[1, 'inverse']
		]
	};
	const theirs: AttemptLog = {
		a: [
			[1, 'inverse'],
			[2, 'solved']
		],
		b: [[3, 'other']]
	};
	expect(mergeLogs(ours, theirs)).toEqual({
		a: [
			[1, 'inverse'],
			[1, 'inverse'],
			[2, 'solved']
		],
		b: [[3, 'other']]
	});
});

test('history counts each kind by period, the commonest first', () => {
	const [first, second] = [minuteOf(2, 2), minuteOf(2, 9)];
	const history = historyOf([
		[first, 'inverse', 'asked'],
		[first, 'kickback', 'left'],
		[first, 'wrong-wire'],
		[second, 'kickback', 'handed-in'],
		[second, 'solved'],
		[second, 'other', 'left']
	]);
	expect(history).toMatchObject({
		unit: 'day',
		solved: [0, 1],
		mistakes: [
			{ kind: 'kickback', counts: [1, 1] },
			{ kind: 'inverse', counts: [1, 0] }
		]
	});
});

test.each([
	['hour', [2, 1, 1], [9, 9, 10, 11].map((hour) => minuteOf(2, 2, hour))],
	['week', [7, 1], range(8).map((day) => minuteOf(2, 2 + day))],
	['month', [4, 1, 1, 1, 1, 1], range(9).map((month) => minuteOf(month, 5))]
])('history is told by %s where that fits six columns', (unit, solved, minutes) => {
	expect(historyOf(minutes.map((minute) => [minute, 'solved']))).toMatchObject({ unit, solved });
});
