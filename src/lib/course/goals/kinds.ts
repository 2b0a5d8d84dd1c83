import type { AnswerForm } from '../model/goal.ts';
import type { Level } from '../model/level.ts';
import { blackBoxRecord } from './black-box.ts';
import { gateRecord } from './gate.ts';
import { predictRecord } from './predict.ts';
import { protocolRecord } from './protocol.ts';
import type { CoachSupport, GoalRecord } from './record.ts';
import { stateRecord } from './state.ts';

/** Every kind of goal. */
export const GOAL_RECORDS = [
	gateRecord,
	stateRecord,
	blackBoxRecord,
	protocolRecord,
	predictRecord
] as const;

export type Goal = Parameters<(typeof GOAL_RECORDS)[number]['table']>[0];

export function recordOf({ kind }: Pick<Goal, 'kind'>): GoalRecord<Goal> {
	const record = GOAL_RECORDS.find((candidate) => candidate.kind === kind);
	if (!record) throw new Error(`No record for goals of the kind “${kind}”.`);
	return record;
}

export function supportOf(level: Level): CoachSupport {
	return recordOf(level.goal).coach(level.goal, level);
}

export function answerFormOf({ goal }: Pick<Level, 'goal'>): AnswerForm {
	return recordOf(goal).answerForm;
}
