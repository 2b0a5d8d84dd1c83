import type { BitOrder } from '../../math/bits.ts';
import { recordOf } from '../goals/kinds.ts';
import { blankAnswer, formOf, isCircuit } from '../model/answer.ts';
import { costOf } from '../model/cost.ts';
import type { Answer } from '../model/goal.ts';
import type { Level } from '../model/level.ts';
import type { Move } from '../model/moves.ts';
import { ownMoves } from './locked.ts';
import { brokenRules, canvasFaults } from './rules.ts';
import type { BrokenRule, Table, Verdict } from './verdict.ts';

/** An answer of the wrong form counts as none. */
function inRightForm({ goal, start }: Level, answer: Answer): Answer {
	const { answerForm } = recordOf(goal);
	return formOf(answer) === answerForm ? answer : blankAnswer({ answerForm, start });
}

function tableOf(level: Level, answer: Answer, order: BitOrder): Table {
	return recordOf(level.goal).rows(level.goal, level, answer, order);
}

/** Each rule once for each gate and set of wires that breaks it. */
function distinctFaults(broken: readonly BrokenRule[]): BrokenRule[] {
	const keys = broken.map(({ rule, subject }) => `${rule} ${subject ?? ''}`);
	return broken.filter((_, at) => keys.indexOf(keys[at]) === at);
}

function verdictOf(table: Table, broken: readonly BrokenRule[]): Verdict {
	const rows = [...table.rows];
	const matchRate = rows.filter(({ status }) => status === 'match').length / rows.length;
	const solved = matchRate === 1 && broken.length === 0;
	return { ...table, solved, matchRate, rows, brokenRules: distinctFaults(broken) };
}

/** Grades any answer, however it was made. `order` is the bit order in which the table is listed. */
export function evaluate(level: Level, given: Answer, order: BitOrder = 'q0-first'): Verdict {
	const answer = inRightForm(level, given);
	const table = tableOf(level, answer, order);
	if (!isCircuit(answer)) return verdictOf(table, []);
	const { par, rules } = level;
	const moves = answer.placements;
	const cost = costOf(ownMoves(rules, moves), par?.counts ?? 'gates');
	return {
		...verdictOf(table, [...canvasFaults(level, answer), ...brokenRules(level, moves)]),
		cost,
		overPar: par && cost - par.value
	};
}

/** Whether every row matches, whatever rules are broken. */
export function rowsMatch(level: Level, moves: readonly Move[]): boolean {
	const circuit = { ...level.start, placements: moves.map((move, step) => ({ ...move, step })) };
	for (const { status } of tableOf(level, inRightForm(level, circuit), 'q0-first').rows) {
		if (status !== 'match') return false;
	}
	return true;
}

export function solves(level: Level, moves: readonly Move[]): boolean {
	return brokenRules(level, moves).length === 0 && rowsMatch(level, moves);
}
