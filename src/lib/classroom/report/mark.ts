import { isMistake } from '../../course/attempts/attempt.ts';
import { outcomeOf } from '../../course/attempts/outcome.ts';
import type { MistakeKind } from '../../course/coach/mistakes.ts';
import { evaluate } from '../../course/grading/evaluate.ts';
import type { Row, Verdict } from '../../course/grading/verdict.ts';
import { isCircuit, isUntouched } from '../../course/model/answer.ts';
import type { Answer } from '../../course/model/goal.ts';
import type { LessonMarkup, Level } from '../../course/model/level.ts';
import { tr } from '../../language/translate.ts';
import { formatState } from '../../math/notation.ts';
import { MAX_MARKED_GATES } from '../hand-in.ts';

/** What this device found when it ran an answer. Nothing in it is taken from a hand-in's word. */
export type Mark =
	| { readonly status: 'blank' }
	| { readonly status: 'solved'; readonly rows: number }
	| {
			readonly status: 'wrong';
			readonly rows: number;
			/** The input of each row that does not match. */
			readonly wrongRows: readonly LessonMarkup[];
			readonly mistake?: MistakeKind;
			/** Why the answer, though not a solution, is no mistake. */
			readonly excuse?: 'unfinished' | 'other-target';
			/** The first of the exercise's rules that the answer breaks. */
			readonly brokenRule?: string;
	  }
	| { readonly status: 'unmarked'; readonly reason: string };

function inputOf(row: Row): LessonMarkup {
	return row.kind === 'outcomes' ? row.label : formatState(row.input, 'q0-first');
}

/** Undefined for an answer that is too long to run. */
export function verdictOn(level: Level, answer: Answer): Verdict | undefined {
	const isTooLong = isCircuit(answer) && answer.placements.length > MAX_MARKED_GATES;
	return isTooLong ? undefined : evaluate(level, answer);
}

/** An answer that was made `forOtherTarget` is marked, but no mistake is read into it. */
export function markAnswer(level: Level, answer: Answer, forOtherTarget = false): Mark {
	const verdict = verdictOn(level, answer);
	if (!verdict) {
		const reason = tr('The circuit has over {limit} gates.', { limit: MAX_MARKED_GATES });
		return { status: 'unmarked', reason };
	}
	const { solved, rows, brokenRules } = verdict;
	if (solved) return { status: 'solved', rows: rows.length };
	if (isUntouched(level, answer)) return { status: 'blank' };
	const wrongRows = rows.filter(({ status }) => status !== 'match').map(inputOf);
	const brokenRule = brokenRules[0]?.message;
	const wrong = { status: 'wrong', rows: rows.length, wrongRows, brokenRule } as const;
	if (forOtherTarget) return { ...wrong, excuse: 'other-target' };
	if (wrongRows.length === 0) return wrong;
	const outcome = outcomeOf(level, answer);
	if (!outcome) return { ...wrong, excuse: 'unfinished' };
	return { ...wrong, mistake: isMistake(outcome) ? outcome : undefined };
}
