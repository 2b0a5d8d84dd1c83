import { loadLevel } from '../../course/load-level.ts';
import { tr } from '../../language/translate.ts';
import type { Assignment, Exercise } from '../assignment.ts';
import type { HandIn } from '../hand-in.ts';
import { generateHandIns } from './generate-hand-ins.ts';

const STUDENTS = 30;
const LEVELS = ['cnot', 'order-matters', 'undo', 'cz', 'swap', 'controlled-s'];

export async function courseExercise(id: string): Promise<Exercise> {
	const source = { kind: 'course', id } as const;
	return { id, title: (await loadLevel(source)).title, source };
}

/** An assignment with made-up students, to show what a report looks like. */
export async function sampleClass(
	now: number
): Promise<{ assignment: Assignment; handIns: HandIn[] }> {
	const assignment: Assignment = {
		id: 'sample',
		title: tr('Sample class'),
		instructions: tr('Three lessons, from a first CNOT to a controlled phase.'),
		revisedAt: now,
		maxHelp: 'where',
		exercises: await Promise.all(LEVELS.map(courseExercise))
	};
	return { assignment, handIns: await generateHandIns(assignment, STUDENTS, now) };
}
