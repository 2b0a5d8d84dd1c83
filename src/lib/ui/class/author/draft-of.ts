import type { Exercise } from '$lib/classroom/assignment.ts';
import { blankDraft, type Draft } from '$lib/classroom/authoring/draft.ts';
import { formOfLevel, type ExerciseForm } from '$lib/course/custom/exercise-form.ts';
import type { Target } from '$lib/course/model/source.ts';
import type { BitOrder } from '$lib/math/bits.ts';
import { gateText } from '../../editor/sandbox/gate-text.ts';

function targetFields(target: Target, order: BitOrder): Partial<Draft> {
	if (target.kind === 'circuit') return { circuit: target.circuit };
	if ('numQubits' in target) return { randomQubits: target.numQubits };
	return { [target.kind]: gateText({ ...target, label: '' }, order) };
}

/** Undefined unless the exercise is a teacher's own, and the form can show all of it. */
export function editableForm(exercise: Exercise | undefined): ExerciseForm | undefined {
	return exercise?.source.kind === 'custom' ? formOfLevel(exercise.source.level) : undefined;
}

/** The form for an exercise that has none stored, as in a copied assignment; blank for a new one. */
export function draftOf(existing: Exercise | undefined, order: BitOrder): Draft {
	const form = editableForm(existing);
	if (!existing || !form) return blankDraft(order);
	const { target, toolbox, limits = {}, ...rest } = form;
	return {
		...blankDraft(order),
		...rest,
		...targetFields(target, order),
		kind: target.kind,
		toolbox: [...toolbox],
		limits: {
			gates: String(limits.maxGates ?? ''),
			cnots: String(limits.maxUses?.cx ?? ''),
			depth: String(limits.maxDepth ?? '')
		},
		neighboursOnly: limits.links !== undefined,
		maxHelp: existing.maxHelp
	};
}
