import * as v from 'valibot';
import { HELP_STEPS, type HelpStep } from '../course/coach/help.ts';
import { levelSourceSchema } from '../course/model/source-schema.ts';
import type { LevelSource } from '../course/model/source.ts';
import { DIFFICULTY_TITLES, PRACTICE_TOPICS } from '../course/practice/topics.ts';
import { tr, trStored } from '../language/translate.ts';
import { randomInteger, seededRandom } from '../math/random.ts';
import { hasUniqueIds, idSchema, textSchema, timeSchema } from './fields.ts';

export const MAX_EXERCISES = 100;
export const MAX_TITLE_LENGTH = 100;
export const MAX_INSTRUCTIONS_LENGTH = 2000;

export const revisionSchema = v.object({
	number: v.pipe(v.number(), v.safeInteger(), v.minValue(1)),
	/** Tells apart two revisions that were given one number on two devices. */
	madeAt: timeSchema
});

/** One state of what an exercise asks. Rewording it makes no new revision. */
export type Revision = v.InferOutput<typeof revisionSchema>;

export interface Exercise {
	/** Kept for life, so that work on the exercise is found under every revision. */
	readonly id: string;
	/** Left out for the first. */
	readonly revision?: Revision;
	/** The `madeAt` of the last revision that changed the target, and not only the rules. */
	readonly retargetedAt?: number;
	/** Show it with `exerciseTitle`. */
	readonly title: string;
	readonly source: LevelSource;
	/** Present when the target is drawn at random: true gives each student their own. */
	readonly perStudent?: boolean;
	/** In place of the assignment's. */
	readonly maxHelp?: HelpStep;
}

export interface Assignment {
	readonly id: string;
	readonly title: string;
	readonly instructions: string;
	/** Of two copies of an assignment, the later one counts. */
	readonly revisedAt: number;
	/** How much the coach may say. */
	readonly maxHelp: HelpStep;
	readonly exercises: readonly Exercise[];
}

export const exerciseSchema: v.GenericSchema<unknown, Exercise> = v.object({
	id: idSchema,
	revision: v.optional(revisionSchema),
	retargetedAt: v.optional(timeSchema),
	title: textSchema(MAX_TITLE_LENGTH),
	source: levelSourceSchema,
	perStudent: v.optional(v.boolean()),
	maxHelp: v.optional(v.picklist(HELP_STEPS))
});

export function tooManyExercises(): string {
	return tr('There are over {limit} exercises.', { limit: MAX_EXERCISES });
}

export const assignmentSchema: v.GenericSchema<unknown, Assignment> = v.object({
	id: idSchema,
	title: textSchema(MAX_TITLE_LENGTH),
	instructions: textSchema(MAX_INSTRUCTIONS_LENGTH),
	revisedAt: timeSchema,
	maxHelp: v.picklist(HELP_STEPS),
	exercises: v.pipe(
		v.array(exerciseSchema),
		v.maxLength(MAX_EXERCISES, tooManyExercises),
		v.check(
			(all) => hasUniqueIds(all.map(({ id }) => id)),
			() => tr('Two exercises have the same id.')
		)
	)
});

export function titleOf({ title }: Pick<Assignment, 'title'>): string {
	return title.trim() || tr('Untitled assignment');
}

/** A teacher's own title as it was typed, and any other in the reader's language. */
export function exerciseTitle({ title, source }: Exercise): string {
	if (source.kind === 'course') return trStored(title);
	if (source.kind !== 'practice' || title) return title;
	return tr('{topic} ({difficulty})', {
		topic: trStored(PRACTICE_TOPICS[source.topic].title),
		difficulty: trStored(DIFFICULTY_TITLES[source.difficulty])
	});
}

export function numberedTitle(exercise: Exercise, index: number): string {
	return `${index + 1}. ${exerciseTitle(exercise)}`;
}

/** The assignment with changes, counting as later even if the device's clock has gone back. */
export function revised(
	assignment: Assignment,
	changes: Partial<Assignment>,
	now: number
): Assignment {
	return { ...assignment, ...changes, revisedAt: Math.max(now, assignment.revisedAt + 1) };
}

export function laterCopy(a: Assignment, b: Assignment): Assignment {
	return b.revisedAt > a.revisedAt ? b : a;
}

/**
 * The exercise as one student gets it. The teacher's device works the same seed out again from
 * the two ids, so a hand-in carries no target.
 */
export function sourceFor({ id, source, perStudent }: Exercise, student: string): LevelSource {
	if (!perStudent) return source;
	return { ...source, seed: randomInteger(seededRandom(`${id}/${student}`), 2 ** 31) };
}
