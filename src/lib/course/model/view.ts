import type { EditRules } from '../../circuit/document/edit-rules.ts';
import type { CircuitDocument } from '../../circuit/document/types.ts';
import { recordOf } from '../goals/kinds.ts';
import type { TableLayout } from '../goals/record.ts';
import type { AnswerForm } from './goal.ts';
import type { Level } from './level.ts';
import { ruleSentences } from './rule-sentences.ts';
import { TEACHERS_CHAPTER } from './source.ts';

/** What a screen needs to present a level: all of it but the goal's answers. */
export interface LevelView extends Omit<Level, 'goal' | 'worked' | 'tolerance'> {
	readonly answerForm: AnswerForm;
	readonly table: TableLayout;
	/** The title and the lesson are a teacher's, and may be in any language. */
	readonly byTeacher: boolean;
	readonly solution?: CircuitDocument;
	/** The free angles that the student may type, such as θ. */
	readonly parameters: readonly string[];
	/** The rules that the editor can hold the student to while they build. */
	readonly editRules: EditRules;
	/** The limits in words, to show beside the goal. */
	readonly limits: readonly string[];
}

export function describeLevel(level: Level): LevelView {
	const { goal, worked, ...shared } = level;
	const { links, wires, maxGates, maxUses, conditions } = level.rules;
	const parameters = Object.keys(level.start.parameters ?? {});
	const record = recordOf(goal);
	return {
		...shared,
		answerForm: record.answerForm,
		table: record.table(goal),
		byTeacher: level.chapter === TEACHERS_CHAPTER,
		solution: worked,
		parameters,
		editRules: { links, wires, maxGates, maxUses, conditions, symbols: parameters },
		limits: ruleSentences(level)
	};
}
