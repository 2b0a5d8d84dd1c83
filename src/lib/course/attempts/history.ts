import type { MistakeKind } from '../coach/mistakes.ts';
import { isConfirmed, isMistake, MILLISECONDS_PER_MINUTE } from './attempt.ts';
import type { Attempt, AttemptOutcome } from './attempt.ts';

export type PeriodUnit = 'hour' | 'day' | 'week' | 'month';

export interface MistakeCount {
	readonly kind: MistakeKind;
	readonly count: number;
}

/** Attempts counted by period. Periods without any are left out: lessons are days apart. */
export interface History {
	readonly unit: PeriodUnit;
	/** When each period starts, in milliseconds since 1970. */
	readonly starts: readonly number[];
	/** Whether the first period also holds everything before it. */
	readonly foldsEarlier: boolean;
	readonly solved: readonly number[];
	/** The commonest first. */
	readonly mistakes: readonly (MistakeCount & { readonly counts: readonly number[] })[];
}

/** As many columns as fit a phone. */
const MAX_PERIODS = 6;

/** How often each mistake is confirmed, the commonest first. */
export function countMistakes(attempts: readonly Attempt[]): MistakeCount[] {
	const counts = new Map<MistakeKind, number>();
	for (const [, outcome] of attempts.filter(isConfirmed)) {
		if (isMistake(outcome)) counts.set(outcome, (counts.get(outcome) ?? 0) + 1);
	}
	return [...counts].map(([kind, count]) => ({ kind, count })).sort((a, b) => b.count - a.count);
}

/** In local time; weeks start on Monday. */
function periodStart(minute: number, unit: PeriodUnit): number {
	const date = new Date(minute * MILLISECONDS_PER_MINUTE);
	date.setHours(unit === 'hour' ? date.getHours() : 0, 0, 0, 0);
	if (unit === 'week') date.setDate(date.getDate() - ((date.getDay() + 6) % 7));
	if (unit === 'month') date.setDate(1);
	return date.getTime();
}

function startsOf(minutes: readonly number[], unit: PeriodUnit): number[] {
	return [...new Set(minutes.map((minute) => periodStart(minute, unit)))].sort((a, b) => a - b);
}

function finestUnit(minutes: readonly number[]): PeriodUnit {
	const fits = (unit: PeriodUnit): boolean => startsOf(minutes, unit).length <= MAX_PERIODS;
	if (startsOf(minutes, 'day').length === 1 && fits('hour')) return 'hour';
	return (['day', 'week'] as const).find(fits) ?? 'month';
}

/** Of the solutions and the confirmed mistakes among `all`. */
export function historyOf(all: readonly Attempt[]): History {
	const attempts = all.filter((attempt) => isConfirmed(attempt) && attempt[1] !== 'other');
	const minutes = [...new Set(attempts.map(([minute]) => minute))];
	const unit = finestUnit(minutes);
	const everyStart = startsOf(minutes, unit);
	const starts = everyStart.slice(-MAX_PERIODS);
	const periods = starts.map((): Attempt[] => []);
	for (const attempt of attempts) {
		periods[Math.max(0, starts.indexOf(periodStart(attempt[0], unit)))].push(attempt);
	}
	const countsOf = (wanted: AttemptOutcome): number[] =>
		periods.map((period) => period.filter(([, outcome]) => outcome === wanted).length);
	return {
		unit,
		starts,
		foldsEarlier: everyStart.length > starts.length,
		solved: countsOf('solved'),
		mistakes: countMistakes(attempts).map((total) => ({ ...total, counts: countsOf(total.kind) }))
	};
}
