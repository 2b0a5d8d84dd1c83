import type { Verdict } from '../../course/grading/verdict.ts';
import { loadLevel } from '../../course/load-level.ts';
import { isUntouched } from '../../course/model/answer.ts';
import type { Answer } from '../../course/model/goal.ts';
import type { Level } from '../../course/model/level.ts';
import { messageOf } from '../../errors.ts';
import { sourceFor, type Assignment, type Exercise } from '../assignment.ts';
import { targetIdOf, type HandIn, type Work } from '../hand-in.ts';
import { isForOtherTarget } from '../revision.ts';
import { markAnswer, verdictOn, type Mark } from './mark.ts';

/** Builds an exercise's level for a student, and again only for another target. */
function levelsOf(exercise: Exercise): (student: string) => Promise<Level> {
	let last: { student: string; level: Promise<Level> } | undefined;
	return (student) => {
		if (!last || (exercise.perStudent && last.student !== student)) {
			last = { student, level: loadLevel(sourceFor(exercise, student)) };
		}
		return last.level;
	};
}

/** Runs each distinct answer to a target once. */
function markerFor(exercise: Exercise): (student: string, work?: Work) => Promise<Mark> {
	const levelFor = levelsOf(exercise);
	const known = new Map<string, Mark>();
	return async (student, work) => {
		if (!work?.answer) return { status: 'blank' };
		const forOtherTarget = isForOtherTarget(work, exercise);
		const key = JSON.stringify([exercise.perStudent && student, forOtherTarget, work.answer]);
		const mark = known.get(key) ?? markAnswer(await levelFor(student), work.answer, forOtherTarget);
		known.set(key, mark);
		return mark;
	};
}

function unmarked(error: unknown): Mark {
	return { status: 'unmarked', reason: messageOf(error) };
}

/**
 * For each hand-in, a mark for each exercise in the assignment's order, under its current revision.
 * An answer that cannot be run is left unmarked with the reason, and spoils no other.
 */
export async function markHandIns(
	{ exercises }: Pick<Assignment, 'exercises'>,
	handIns: readonly Pick<HandIn, 'student' | 'otherIds' | 'work'>[],
	onProgress?: (fraction: number) => void
): Promise<Mark[][]> {
	const markers = exercises.map(markerFor);
	const marked: Mark[][] = [];
	for (const handIn of handIns) {
		const byExercise = new Map(handIn.work.map((work) => [work.exercise, work]));
		const marks: Mark[] = [];
		for (const [index, { id }] of exercises.entries()) {
			const work = byExercise.get(id);
			marks.push(await markers[index](targetIdOf(handIn, work), work).catch(unmarked));
		}
		marked.push(marks);
		onProgress?.(marked.length / handIns.length);
	}
	return marked;
}

export interface Judgement extends Pick<Verdict, 'solved' | 'cost' | 'overPar'> {
	readonly untouched: boolean;
	/** Of the exercise. */
	readonly numQubits: number;
}

/** What marking would find of each answer, without a diagnosis. Undefined where it cannot be run. */
export async function judgeAnswers(
	exercise: Exercise,
	answers: readonly { readonly answer: Answer; readonly drawnFor: string }[]
): Promise<(Judgement | undefined)[]> {
	const levelFor = levelsOf(exercise);
	const judge = async (answer: Answer, student: string): Promise<Judgement | undefined> => {
		const level = await levelFor(student);
		const verdict = verdictOn(level, answer);
		if (!verdict) return undefined;
		const { solved, cost, overPar } = verdict;
		const untouched = isUntouched(level, answer);
		return { solved, cost, overPar, untouched, numQubits: level.numQubits };
	};
	return Promise.all(
		answers.map(({ answer, drawnFor }) => judge(answer, drawnFor).catch(() => undefined))
	);
}
