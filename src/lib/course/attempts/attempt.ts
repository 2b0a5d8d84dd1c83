import * as v from 'valibot';
import { MISTAKE_KINDS } from '../coach/mistakes.ts';
import type { MistakeKind } from '../coach/mistakes.ts';

/** `other` is a wrong answer in which the coach named no mistake. */
export type AttemptOutcome = MistakeKind | 'solved' | 'other';

const OCCASIONS = ['asked', 'handed-in', 'left'] as const;

/** What the student did with a wrong answer that makes it count. */
export type Occasion = (typeof OCCASIONS)[number];

/**
 * Minutes since 1970, and how an answer went. A wrong answer with no occasion comes from a version 1
 * record, which also counted pauses and unfinished circuits, and so is unconfirmed.
 */
export type Attempt =
	| readonly [minute: number, outcome: AttemptOutcome]
	| readonly [minute: number, outcome: AttemptOutcome, occasion: Occasion];

/** So that one long struggle cannot crowd out the rest, nor swell a hand-in. */
export const MAX_ATTEMPTS_PER_EXERCISE = 100;

export const MILLISECONDS_PER_MINUTE = 60_000;

/** The last minute of the year 9999, so that every stored time makes a valid date. */
const LAST_MINUTE = 4_223_371_679;

const minuteSchema = v.pipe(v.number(), v.integer(), v.minValue(0), v.maxValue(LAST_MINUTE));
const outcomeSchema = v.picklist<AttemptOutcome[]>([...MISTAKE_KINDS, 'solved', 'other']);
const bareSchema = v.strictTuple([minuteSchema, outcomeSchema]);
const occasionedSchema = v.strictTuple([minuteSchema, outcomeSchema, v.picklist(OCCASIONS)]);

/** Not a union, so that the error for a damaged attempt names the part at fault. */
const attemptSchema: v.GenericSchema<Attempt> = v.lazy((input) =>
	Array.isArray(input) && input.length > 2 ? occasionedSchema : bareSchema
);

export const attemptsSchema: v.GenericSchema<readonly Attempt[]> = v.pipe(
	v.array(attemptSchema),
	v.maxLength(MAX_ATTEMPTS_PER_EXERCISE)
);

export function isMistake(outcome: AttemptOutcome): outcome is MistakeKind {
	return outcome !== 'solved' && outcome !== 'other';
}

/** `time` is in milliseconds since 1970. A solution counts whatever the occasion, so it keeps none. */
export function attemptAt(time: number, outcome: AttemptOutcome, occasion?: Occasion): Attempt {
	const minute = Math.floor(time / MILLISECONDS_PER_MINUTE);
	return occasion && outcome !== 'solved' ? [minute, outcome, occasion] : [minute, outcome];
}

export function isConfirmed([, outcome, occasion]: Attempt): boolean {
	return outcome === 'solved' || occasion !== undefined;
}

/** Those of one exercise's attempts that count: the first confirmed one of each outcome. */
export function counted(attempts: readonly Attempt[]): Attempt[] {
	const confirmed = attempts.filter(isConfirmed);
	return confirmed.filter(
		([, outcome], at) => confirmed.findIndex(([, other]) => other === outcome) === at
	);
}

/**
 * One exercise's attempts with one more, or the same list if that one would not count.
 * What a student leaves on the canvas after solving an exercise is play, and not their answer.
 */
export function including(attempts: readonly Attempt[], attempt: Attempt): readonly Attempt[] {
	const [, outcome, occasion] = attempt;
	const known = counted(attempts).map(([, earlier]) => earlier);
	if (known.includes(outcome) || (occasion === 'left' && known.includes('solved'))) return attempts;
	return [...attempts, attempt].slice(-MAX_ATTEMPTS_PER_EXERCISE);
}
