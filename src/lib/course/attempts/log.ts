import { counted, including, MAX_ATTEMPTS_PER_EXERCISE } from './attempt.ts';
import type { Attempt } from './attempt.ts';

/** Each exercise's attempts, oldest first, by its attempt key. */
export type AttemptLog = Readonly<Record<string, readonly Attempt[]>>;

/** Years of weekly lessons. */
export const MAX_ATTEMPTS = 2000;

export function attemptsAt(log: AttemptLog, key: string): readonly Attempt[] {
	return Object.hasOwn(log, key) ? log[key] : [];
}

const byTime = (a: Attempt, b: Attempt): number => a[0] - b[0];

/** The attempts that count, at every exercise whose key starts with `prefix`, oldest first. */
export function countedAttempts(log: AttemptLog, prefix = ''): Attempt[] {
	return Object.entries(log)
		.flatMap(([key, attempts]) => (key.startsWith(prefix) ? counted(attempts) : []))
		.sort(byTime);
}

function newest(log: AttemptLog, count: number): AttemptLog {
	const entries = Object.entries(log)
		.flatMap(([key, attempts]) => attempts.map((attempt) => ({ key, attempt })))
		.sort((a, b) => byTime(a.attempt, b.attempt));
	const kept = new Map<string, Attempt[]>();
	for (const { key, attempt } of entries.slice(-count)) {
		kept.set(key, [...(kept.get(key) ?? []), attempt].slice(-MAX_ATTEMPTS_PER_EXERCISE));
	}
	return Object.fromEntries(kept);
}

/** The log with one more attempt if it counts, and without the oldest ones that no longer fit. */
export function withAttempt(log: AttemptLog, key: string, attempt: Attempt): AttemptLog {
	const before = attemptsAt(log, key);
	if (including(before, attempt) === before) return log;
	// Room is made first: a tablet's clock may be set back, and the new attempt must stay even then.
	const kept = newest(log, MAX_ATTEMPTS - 1);
	return { ...kept, [key]: including(attemptsAt(kept, key), attempt) };
}

function union(ours: readonly Attempt[], theirs: readonly Attempt[]): Attempt[] {
	const unmatched = ours.map(String);
	const added = theirs.filter((attempt) => {
		const twin = unmatched.indexOf(String(attempt));
		if (twin >= 0) unmatched.splice(twin, 1);
		return twin < 0;
	});
	return [...ours, ...added];
}

/** The attempts of both logs, with those that they share counted once. */
export function mergeLogs(ours: AttemptLog, theirs: AttemptLog): AttemptLog {
	const keys = Object.keys({ ...ours, ...theirs });
	const both = keys.map((key) => [key, union(attemptsAt(ours, key), attemptsAt(theirs, key))]);
	return newest(Object.fromEntries(both), MAX_ATTEMPTS);
}
