import { evaluate } from '../../course/grading/evaluate.ts';
import type { Row } from '../../course/grading/verdict.ts';
import { loadLevel } from '../../course/load-level.ts';
import type { Answer } from '../../course/model/goal.ts';
import type { LevelSource } from '../../course/model/source.ts';
import type { BitOrder } from '../../math/bits.ts';

export { findUnsolvable } from '../../classroom/authoring/solve.ts';
export { judgeAnswers, markHandIns } from '../../classroom/report/mark-hand-ins.ts';
export { sampleClass } from '../../classroom/sample/sample-class.ts';

/** An answer's truth table beside its target's. */
export async function tableOf(
	source: LevelSource,
	answer: Answer,
	order: BitOrder
): Promise<{ rows: readonly Row[]; numQubits: number }> {
	const level = await loadLevel(source);
	return { rows: evaluate(level, answer, order).rows, numQubits: level.numQubits };
}
