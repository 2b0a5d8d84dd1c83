import { diagnose } from '../coach/diagnose.ts';
import { isUnfinished } from '../coach/unfinished.ts';
import { isCircuit } from '../model/answer.ts';
import type { Answer } from '../model/goal.ts';
import type { Level } from '../model/level.ts';
import type { AttemptOutcome } from './attempt.ts';

/** What may be recorded of an answer. Undefined for one that is unfinished, which is no mistake. */
export function outcomeOf(level: Level, answer: Answer): AttemptOutcome | undefined {
	const diagnosis = diagnose(level, answer);
	if (!diagnosis) return 'solved';
	const { kind, witness } = diagnosis;
	const unfinished = isCircuit(answer)
		? kind === 'missing-gate' || isUnfinished(level, answer.placements)
		: !witness;
	return unfinished ? undefined : (kind ?? 'other');
}
