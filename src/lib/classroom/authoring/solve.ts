import { customLevel, plainMoves } from '../../course/custom/custom-level.ts';
import { levelOfForm, type ExerciseForm } from '../../course/custom/exercise-form.ts';
import { loadLevel } from '../../course/load-level.ts';
import { layOut } from '../../course/model/layout.ts';
import type { Level } from '../../course/model/level.ts';
import { PROVED_SEEDS } from '../../course/model/source.ts';
import { messageOf } from '../../errors.ts';
import { tr } from '../../language/translate.ts';
import type { Assignment } from '../assignment.ts';

/** Where a solution came from. With `samples`, the synthesizer solved several random targets. */
export type Origin = 'teacher' | 'target' | 'synthesizer' | 'samples';

async function levelOf({ solution, ...form }: ExerciseForm, seed?: number): Promise<Level> {
	const level = levelOfForm(form);
	return customLevel(
		{ ...level, worked: solution && layOut(plainMoves(solution), level.start) },
		seed
	);
}

/** Throws, with the reason, unless the exercise has a solution inside its own rules. */
export async function solveExercise(
	exercise: ExerciseForm
): Promise<{ level: Level; origin: Origin }> {
	const { target, solution } = exercise;
	if (solution) return { level: await levelOf(exercise), origin: 'teacher' };
	if ('numQubits' in target) {
		for (let seed = 1; seed < PROVED_SEEDS; seed++) await levelOf(exercise, seed);
		return { level: await levelOf(exercise), origin: 'samples' };
	}
	if (target.kind === 'circuit') {
		const level = await levelOf({ ...exercise, solution: target.circuit }).catch(() => undefined);
		if (level) return { level, origin: 'target' };
	}
	return { level: await levelOf(exercise), origin: 'synthesizer' };
}

/** A sentence for each exercise that this device cannot open or solve. */
export async function findUnsolvable({ exercises }: Assignment): Promise<string[]> {
	const problems: string[] = [];
	for (const [index, { title, source }] of exercises.entries()) {
		await loadLevel(source).catch((error: unknown) =>
			problems.push(
				tr('Exercise {number}, “{title}”: {reason}', {
					number: index + 1,
					title,
					reason: messageOf(error)
				})
			)
		);
	}
	return problems;
}
