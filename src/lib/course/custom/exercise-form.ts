// Between a teacher's level and the few fields that the authoring form asks for.
import type { CircuitDocument } from '../../circuit/document/types.ts';
import { recordOf } from '../goals/kinds.ts';
import { DEFAULT_TOLERANCE } from '../grading/compare-rows.ts';
import { literally, plainText } from '../lesson/markup.ts';
import { makeAmplitudes, matchMatrix } from '../model/goal-builders.ts';
import type { Rules } from '../model/level.ts';
import { isDraw, sortedJson, type Target, type TeacherLevel } from '../model/source.ts';

export interface ExerciseForm {
	readonly title: string;
	/** Plain text; no markup is read in it. */
	readonly instructions: string;
	readonly target: Target;
	readonly toolbox: readonly string[];
	readonly limits?: Pick<Rules, 'maxGates' | 'maxDepth' | 'maxUses' | 'links'>;
	/** When left out, as it must be for a random target, the synthesizer finds one. */
	readonly solution?: CircuitDocument;
}

function goalOf(target: Target): Pick<TeacherLevel, 'goal' | 'numQubits'> {
	if ('numQubits' in target) return { goal: { kind: target.kind }, numQubits: target.numQubits };
	const goal =
		target.kind === 'circuit'
			? ({ kind: 'gate', target: target.circuit } as const)
			: target.kind === 'matrix'
				? matchMatrix(target.matrix)
				: makeAmplitudes(target.amplitudes);
	return { goal, numQubits: recordOf(goal).canvas(goal).numQubits };
}

export function levelOfForm(form: ExerciseForm): TeacherLevel {
	const { title, instructions, target, toolbox, limits, solution } = form;
	const { goal, numQubits } = goalOf(target);
	return {
		title,
		intro: literally(instructions),
		hints: [],
		numQubits,
		goal,
		toolbox,
		rules: { locked: [], opening: 0, closing: 0, ...limits },
		start: { numQubits, numClbits: 0, placements: [] },
		...(solution && { worked: solution }),
		tolerance: DEFAULT_TOLERANCE
	};
}

/** The level's goal as one target, where it is that and nothing more. */
export function targetOf(level: TeacherLevel): Target | undefined {
	const { goal, numQubits } = level;
	return isDraw(goal) ? { kind: goal.kind, numQubits } : recordOf(goal).target?.(goal, level);
}

/** Undefined for a level that holds more than the form can show, which saving would drop. */
export function formOfLevel(level: TeacherLevel): ExerciseForm | undefined {
	const target = targetOf(level);
	if (!target) return undefined;
	const { title, intro, toolbox, worked: solution } = level;
	const { maxGates, maxDepth, maxUses, links } = level.rules;
	const limits = { maxGates, maxDepth, maxUses, links };
	const instructions = plainText(intro, 'q0-first');
	const form = { title, instructions, target, toolbox, limits, solution };
	return sortedJson(levelOfForm(form)) === sortedJson(level) ? form : undefined;
}
