import {
	attemptAt,
	counted,
	including,
	isMistake,
	type Attempt
} from '../../course/attempts/attempt.ts';
import type { MistakeKind } from '../../course/coach/mistakes.ts';
import type { LessonMarkup } from '../../course/model/level.ts';
import { outcomeOfMark } from './describe.ts';
import { countSolved, type Result, type StudentRow } from './students.ts';

export interface MistakeTally {
	readonly kind: MistakeKind;
	/** How many students made it, in an attempt on the way or in the answer that they handed in. */
	readonly students: number;
	/** How many of those have not solved every exercise in which they made it. */
	readonly unmended: number;
}

export interface ExerciseSummary {
	readonly solved: number;
	readonly handedIn: number;
	/** The commonest first. */
	readonly mistakes: readonly MistakeTally[];
	readonly wrongRows: readonly { readonly input: LessonMarkup; readonly students: number }[];
}

/** In how many of the lists each item appears, the commonest first. */
function tally<Item>(lists: readonly (readonly Item[])[]): Map<Item, number> {
	const counts = new Map<Item, number>();
	for (const list of lists) {
		for (const item of new Set(list)) counts.set(item, (counts.get(item) ?? 0) + 1);
	}
	return new Map([...counts].sort((a, b) => b[1] - a[1]));
}

function mistakeHandedIn({ mark }: Result): MistakeKind[] {
	return mark.status === 'wrong' && mark.mistake ? [mark.mistake] : [];
}

function everyMistake(result: Result): MistakeKind[] {
	const outcomes = counted(result.work?.attempts ?? []).map(([, outcome]) => outcome);
	return [...mistakeHandedIn(result), ...outcomes.filter(isMistake)];
}

/** Solving the target of its day put a mistake right, even if the teacher has changed it since. */
function isMended({ mark, work }: Result): boolean {
	if (mark.status !== 'wrong') return mark.status === 'solved';
	const wasSolved = work?.attempts.some(([, outcome]) => outcome === 'solved') ?? false;
	return wasSolved && mark.excuse === 'other-target';
}

/** Counts students and not attempts, so that one long struggle does not look like a class's. */
export function tallyMistakes(byStudent: readonly (readonly Result[])[]): MistakeTally[] {
	const unsolved = byStudent.map((all) => all.filter((result) => !isMended(result)));
	const unmended = tally(unsolved.map((results) => results.flatMap(everyMistake)));
	return [...tally(byStudent.map((results) => results.flatMap(everyMistake)))]
		.map(([kind, students]) => ({ kind, students, unmended: unmended.get(kind) ?? 0 }))
		.sort((a, b) => b.students - a.students || b.unmended - a.unmended);
}

export function summarizeExercise(rows: readonly StudentRow[], index: number): ExerciseSummary {
	const results = rows.flatMap((row) => row.results[index] ?? []);
	const wrongRows = tally(
		results.map(({ mark }) => (mark.status === 'wrong' ? mark.wrongRows : []))
	);
	return {
		solved: countSolved(results),
		handedIn: results.length,
		mistakes: tallyMistakes(results.map((result) => [result])),
		wrongRows: [...wrongRows].map(([input, students]) => ({ input, students }))
	};
}

/** The attempts on record, and the answer that was handed in where the record lacks it. */
function attemptsIn({ mark, work }: Result, sentAt: number): readonly Attempt[] {
	const recorded = counted(work?.attempts ?? []);
	const outcome = outcomeOfMark(mark);
	return outcome ? including(recorded, attemptAt(sentAt, outcome, 'handed-in')) : recorded;
}

export function attemptsOf(rows: readonly StudentRow[]): Attempt[] {
	return rows.flatMap(({ handIn, results }) =>
		handIn ? results.flatMap((result) => attemptsIn(result, handIn.sentAt)) : []
	);
}
