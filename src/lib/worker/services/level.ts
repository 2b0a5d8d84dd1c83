import { evaluate } from '../../course/grading/evaluate.ts';
import { trace } from '../../course/grading/trace.ts';
import type { TraceFrame, Verdict } from '../../course/grading/verdict.ts';
import { isCircuit } from '../../course/model/answer.ts';
import type { Answer } from '../../course/model/goal.ts';
import type { LevelSource } from '../../course/model/source.ts';
import { describeLevel, type LevelView } from '../../course/model/view.ts';
import type { BitOrder } from '../../math/bits.ts';
import { levelOf } from '../level-cache.ts';

export async function describe(source: LevelSource): Promise<LevelView> {
	return describeLevel(await levelOf(source));
}

export interface Checked {
	verdict: Verdict;
	/** The followed row, from its input to its output. */
	frames: readonly TraceFrame[];
}

export async function check(
	source: LevelSource,
	answer: Answer,
	row: number,
	order: BitOrder
): Promise<Checked> {
	const level = await levelOf(source);
	const verdict = evaluate(level, answer, order);
	const circuit = isCircuit(answer) ? answer : level.start;
	return { verdict, frames: row < verdict.rows.length ? trace(level, circuit, row, verdict) : [] };
}
