// A student's work on one exercise of an assignment, under all its revisions. The list, the player
// and the hand-in all read it here, and it is judged by the code that marks the report.
import type { Exercise, Revision } from '$lib/classroom/assignment.ts';
import { studentIdsOf } from '$lib/classroom/hand-in.ts';
import type { Judgement } from '$lib/classroom/report/mark-hand-ins.ts';
import { isForOtherTarget, isSameRevision, revisionOf } from '$lib/classroom/revision.ts';
import { isCircuit } from '$lib/course/model/answer.ts';
import type { Answer } from '$lib/course/model/goal.ts';
import { mergeProgress, UNPLAYED, withSolution, type Progress } from '$lib/course/progress.ts';
import { profiles } from '$lib/storage/profiles.svelte.ts';
import type { Received } from '$lib/storage/records/classroom.ts';
import { contentOf, draftRecords, type Draft } from '$lib/storage/records/draft.ts';
import { progressRecords } from '$lib/storage/records/progress.ts';
import { classEngine } from '../engine.ts';

/** Where the attempts at an exercise are kept, and how every key of work on it starts. */
export function exerciseKey({ assignment }: Received, { id }: Exercise): string {
	return `class/${assignment.id}/${id}`;
}

/**
 * Where the canvas and progress are kept. Each revision and each student id's target has a key of
 * its own, so that a solution to one never displaces a solution to another.
 */
function workKey(received: Received, exercise: Exercise, student: string): string {
	const base = exerciseKey(received, exercise);
	if (!exercise.revision && !exercise.perStudent) return base;
	const { number, madeAt } = revisionOf(exercise);
	return `${base}/${number}-${madeAt}${exercise.perStudent ? `-${student}` : ''}`;
}

/** What `workKey` adds to the exercise's key. */
const KEY_ENDING = /^\/(\d+)-(\d+)(?:-([^/]+))?/;

interface SavedAnswer {
	readonly key: string;
	readonly answer: Answer;
	/** On a canvas, or else a recorded solution. */
	readonly isCanvas: boolean;
	readonly savedAt: number;
	readonly revision?: Revision;
	readonly drawnFor: string;
	readonly judgement?: Judgement;
}

export interface ExerciseWork {
	/** Canvases first, and among those the newest. */
	readonly answers: readonly SavedAnswer[];
	/** The one to hand in: a solution to the current revision if there is any, or else the last try. */
	readonly counting?: SavedAnswer;
	readonly solved: boolean;
	/** Of all revisions together, without their solutions. Undefined if none was played. */
	readonly progress?: Progress;
}

/** A canvas that was only carried over still answers the revision that it was built for. */
function originalOf(copy: SavedAnswer, answers: readonly SavedAnswer[]): SavedAnswer {
	const content = contentOf(copy.answer);
	return answers
		.filter(({ answer }) => contentOf(answer) === content)
		.sort((a, b) => revisionOf(a).madeAt - revisionOf(b).madeAt)[0];
}

function countingOf(answers: readonly SavedAnswer[], exercise: Exercise): SavedAnswer | undefined {
	const rank = (saved: SavedAnswer): number =>
		2 * Number(isSameRevision(saved, exercise)) + Number(!saved.isCanvas);
	const solutions = answers.filter(({ judgement }) => judgement?.solved);
	if (solutions.length > 0) return solutions.sort((a, b) => rank(b) - rank(a))[0];
	const last = answers.find(({ judgement }) => !judgement?.untouched) ?? answers[0];
	return last && originalOf(last, answers);
}

async function readExerciseWork(
	received: Received,
	exercise: Exercise,
	profile = profiles.current.id
): Promise<ExerciseWork> {
	const base = exerciseKey(received, exercise);
	const isOwn = ({ id }: { id: string }): boolean => id === base || id.startsWith(`${base}/`);
	const [drafts, played] = await Promise.all([
		draftRecords
			.of(profile)
			.list(base)
			.then((all) => all.filter(isOwn)),
		progressRecords
			.of(profile)
			.list(base)
			.then((all) => all.filter(isOwn))
	]);
	const ids = studentIdsOf(received);

	function savedAs(key: string, answer: Answer, savedAt: number, isCanvas: boolean): SavedAnswer[] {
		const [, number, madeAt, student] = KEY_ENDING.exec(key.slice(base.length)) ?? [];
		const revision =
			Number(number) > 1 ? { number: Number(number), madeAt: Number(madeAt) } : undefined;
		// Where the key does not say whose target it was, it may have been that of any of the ids.
		const targets = ids.includes(student) ? [student] : ids;
		return (exercise.perStudent ? targets : [received.student]).map((drawnFor) => ({
			key,
			answer,
			savedAt,
			isCanvas,
			revision,
			drawnFor
		}));
	}

	const saved = [
		...drafts.flatMap(({ id, data, updatedAt }) => savedAs(id, data.answer, updatedAt, true)),
		...played.flatMap(({ id, data: { best } }) =>
			best ? savedAs(id, best.answer, best.solvedAt, false) : []
		)
	].sort((a, b) => Number(b.isCanvas) - Number(a.isCanvas) || b.savedAt - a.savedAt);
	const judgements =
		saved.length > 0 ? await classEngine.call('judgeAnswers', exercise, saved) : [];
	const answers = saved.map((one, index) => ({ ...one, judgement: judgements[index] }));
	const counting = countingOf(answers, exercise);
	const progresses = played.map(({ data }): Progress => ({ ...data, best: undefined }));
	return {
		answers,
		counting,
		solved: counting?.judgement?.solved ?? false,
		progress: progresses.length > 0 ? progresses.reduce(mergeProgress) : undefined
	};
}

/** For each exercise in order. */
export function readAssignmentWork(received: Received): Promise<ExerciseWork[]> {
	return Promise.all(
		received.assignment.exercises.map((exercise) => readExerciseWork(received, exercise))
	);
}

/** The canvas on as many wires as the exercise has, if its gates leave room for that. */
function refitted({ answer, judgement }: SavedAnswer): Answer {
	if (!judgement || !isCircuit(answer)) return answer;
	const { numQubits } = judgement;
	const fits = answer.placements.every(({ qubits }) => qubits.every((wire) => wire < numQubits));
	return fits ? { ...answer, numQubits } : answer;
}

/**
 * Readies an exercise for the player, and says under which key and with whose target. The canvas
 * and the help used carry over from earlier revisions, and so does a solution that still is one.
 */
export async function openExercise(
	received: Received,
	exercise: Exercise
): Promise<{ key: string; student: string }> {
	const profile = profiles.current.id;
	const [drafts, played] = [draftRecords.of(profile), progressRecords.of(profile)];
	const { answers, counting, solved, progress } = await readExerciseWork(
		received,
		exercise,
		profile
	);
	const student = counting?.drawnFor ?? received.student;
	const key = workKey(received, exercise, student);
	const own = answers.filter((saved) => saved.key === key);

	const canvas =
		answers.find(({ isCanvas, drawnFor }) => isCanvas && drawnFor === student) ?? counting;
	if (canvas && !own.some(({ isCanvas }) => isCanvas)) {
		const inherited = isForOtherTarget(originalOf(canvas, answers), exercise) || undefined;
		const carried: Draft = { answer: refitted(canvas), inherited };
		await drafts.update(key, (saved) => saved ?? carried, carried);
	}

	const stored = await played.read(key);
	const recorded = own.find(({ isCanvas }) => !isCanvas);
	const isOutdated = recorded?.judgement?.solved === false;
	if (stored && !isOutdated && (recorded || !solved)) return { key, student };
	// A level of the course can get stricter. What solved it before is kept, out of the player's way.
	if (stored && isOutdated) await played.write(`${key}/outdated`, stored);
	const unsolved = progress ?? UNPLAYED;
	if (solved && counting?.judgement) {
		const { answer, judgement, savedAt } = counting;
		await played.write(key, withSolution(unsolved, answer, judgement, savedAt));
	} else if (progress) await played.write(key, unsolved);
	return { key, student };
}
