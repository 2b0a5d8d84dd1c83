import type { CircuitDocument } from '../../circuit/document/types.ts';
import type { AttemptOutcome } from '../../course/attempts/attempt.ts';
import { outcomeOf } from '../../course/attempts/outcome.ts';
import { advise, type Advice } from '../../course/coach/advice.ts';
import type { Diagnosis } from '../../course/coach/diagnosis.ts';
import { explain } from '../../course/coach/explain.ts';
import { trace } from '../../course/grading/trace.ts';
import type { TraceFrame } from '../../course/grading/verdict.ts';
import type { Answer } from '../../course/model/goal.ts';
import type { LevelSource } from '../../course/model/source.ts';
import type { BitOrder } from '../../math/bits.ts';
import { levelOf } from '../level-cache.ts';

export async function diagnosis(
	source: LevelSource,
	answer: Answer,
	order: BitOrder
): Promise<Diagnosis | undefined> {
	return explain(await levelOf(source), answer, order);
}

export async function outcome(
	source: LevelSource,
	answer: Answer
): Promise<AttemptOutcome | undefined> {
	return outcomeOf(await levelOf(source), answer);
}

export async function advice(
	source: LevelSource,
	document: CircuitDocument
): Promise<Advice | undefined> {
	return advise(await levelOf(source), document);
}

/** One row of the table, followed through the worked solution or the circuit to predict. */
export async function solutionFrames(source: LevelSource, row: number): Promise<TraceFrame[]> {
	const level = await levelOf(source);
	return trace(level, level.worked ?? level.start, row);
}
