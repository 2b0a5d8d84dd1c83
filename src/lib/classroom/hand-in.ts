import * as v from 'valibot';
import { attemptsSchema, type Attempt } from '../course/attempts/attempt.ts';
import { mergeLogs } from '../course/attempts/log.ts';
import { HELP_STEPS, helpIncludes, type HelpStep } from '../course/coach/help.ts';
import { answerSchema } from '../course/model/answer-schema.ts';
import type { Answer } from '../course/model/goal.ts';
import { tr } from '../language/translate.ts';
import { MAX_EXERCISES, MAX_TITLE_LENGTH, revisionSchema, tooManyExercises } from './assignment.ts';
import type { Revision } from './assignment.ts';
import { hasUniqueIds, idSchema, textSchema, timeSchema } from './fields.ts';
import { MAX_NAME_LENGTH, tidyName } from './roster/names.ts';

/** Each comes from joining two profiles, which few students do even once. */
export const MAX_OTHER_IDS = 20;

/** Far past anything built by hand, and few enough that no hand-in can hold up the class. */
export const MAX_MARKED_GATES = 1000;

/** A student's work on one exercise. It holds no score: whoever receives it marks the answer. */
export interface Work {
	readonly exercise: string;
	readonly answer?: Answer;
	/** The revision that the answer was made for; left out for the first. */
	readonly revision?: Revision;
	/** Which of the hand-in's `otherIds` its target was drawn for, if not for `student`. */
	readonly drawnFor?: string;
	/** The furthest step of help that was asked for. */
	readonly help: HelpStep;
	readonly attempts: readonly Attempt[];
}

export interface HandIn {
	readonly assignment: string;
	/** To say what a hand-in is for on a device that does not have its assignment. */
	readonly title: string;
	/** Of the copy of the assignment that the student has. */
	readonly revisedAt?: number;
	/** Random, so that two students of one name stay apart. */
	readonly student: string;
	/** The ids of profiles that were joined to this one. */
	readonly otherIds?: readonly string[];
	readonly name: string;
	readonly sentAt: number;
	readonly work: readonly Work[];
}

const workSchema = v.object({
	exercise: idSchema,
	answer: v.optional(answerSchema),
	revision: v.optional(revisionSchema),
	drawnFor: v.optional(idSchema),
	help: v.picklist(HELP_STEPS),
	attempts: attemptsSchema
});

export const otherIdsSchema = v.optional(v.pipe(v.array(idSchema), v.maxLength(MAX_OTHER_IDS)));

export const handInSchema: v.GenericSchema<unknown, HandIn> = v.object({
	assignment: idSchema,
	title: textSchema(MAX_TITLE_LENGTH),
	revisedAt: v.optional(timeSchema),
	student: idSchema,
	otherIds: otherIdsSchema,
	name: v.pipe(
		textSchema(MAX_NAME_LENGTH),
		v.transform(tidyName),
		v.nonEmpty(() => tr('It is empty.'))
	),
	sentAt: timeSchema,
	work: v.pipe(
		v.array(workSchema),
		v.maxLength(MAX_EXERCISES, tooManyExercises),
		v.check(
			(all) => hasUniqueIds(all.map(({ exercise }) => exercise)),
			() => tr('An exercise is repeated.')
		)
	)
});

type StudentIds = Pick<HandIn, 'student' | 'otherIds'>;

export function studentIdsOf({ student, otherIds = [] }: StudentIds): string[] {
	return [student, ...otherIds];
}

/** The student id whose target an answer is marked against. */
export function targetIdOf(ids: StudentIds, work: Work | undefined): string {
	return studentIdsOf(ids).find((id) => id === work?.drawnFor) ?? ids.student;
}

/** Enough of an id for a teacher to tell namesakes apart by. */
export function studentTag(student: string): string {
	return student.slice(0, 4);
}

/** The answer of `counting`, if it has one, with the help and the attempts of both. */
export function mergeWork(other: Work, counting: Work): Work {
	return {
		...(counting.answer ? counting : other),
		help: helpIncludes(counting.help, other.help) ? counting.help : other.help,
		attempts: mergeLogs({ all: other.attempts }, { all: counting.attempts }).all ?? []
	};
}

/** Two hand-ins of one student as one. The newer counts, and the older fills its gaps. */
export function mergeHandIns(first: HandIn, second: HandIn): HandIn {
	const [older, newer] = second.sentAt > first.sentAt ? [first, second] : [second, first];
	const earlier = new Map(older.work.map((work) => [work.exercise, work]));
	const merged = newer.work.map((work) => {
		const before = earlier.get(work.exercise);
		earlier.delete(work.exercise);
		return before ? mergeWork(before, work) : work;
	});
	return { ...newer, work: [...merged, ...earlier.values()].slice(0, MAX_EXERCISES) };
}
