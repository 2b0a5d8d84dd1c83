import { evaluate } from '../../src/lib/course/grading/evaluate.ts';
import { courseLevels } from '../../src/lib/course/levels/all.generated.ts';
import { layOut } from '../../src/lib/course/model/layout.ts';
import type { Level } from '../../src/lib/course/model/level.ts';
import type { Move } from '../../src/lib/course/model/moves.ts';

/** Each input of a level that compares amplitudes, with the output that it asks for. */
export const targetRows = (level: Level) =>
	evaluate(level, level.start).rows.flatMap((row) =>
		row.kind === 'amplitudes' ? [{ input: row.input, output: row.target }] : []
	);

export const levelById = (id: string) => courseLevels.find((level) => level.id === id)!;

/** The verdict on exactly these gates. */
export function play(id: string, ...moves: Move[]) {
	const level = levelById(id);
	return evaluate(level, layOut(moves, level.start));
}

/** The verdict on these gates, put after the level's locked ones. */
export const playAfterLocked = (id: string, ...moves: Move[]) =>
	play(id, ...levelById(id).rules.locked, ...moves);

export const statuses = ({ rows }: ReturnType<typeof play>) => rows.map(({ status }) => status);

export const rulesBroken = ({ brokenRules }: ReturnType<typeof play>) =>
	brokenRules.map(({ rule }) => rule);
