import type { CircuitDocument } from '../../circuit/document/types.ts';
import { tr } from '../../language/translate.ts';
import type { Goal } from '../goals/kinds.ts';
import type { PracticeSpec } from '../practice/topics.ts';
import type { Amplitudes } from './goal.ts';
import type { Lesson, Level } from './level.ts';

/** A table of 32 rows is as much as a student can read. */
export const MAX_EXERCISE_QUBITS = 5;

/** A random gate on one more wire takes hundreds of gates. */
export const MAX_RANDOM_QUBITS = 3;

/** An exercise with a random target is accepted once every seed below this has been solved. */
export const PROVED_SEEDS = 6;

/** The id and the chapter of every teacher's level. */
export const TEACHERS_CHAPTER = 'custom';

/** One circuit, matrix or state to match. Matrices and states are in the engine's bit order. */
export type FixedTarget =
	| { readonly kind: 'circuit'; readonly circuit: CircuitDocument }
	| { readonly kind: 'matrix'; readonly matrix: readonly Amplitudes[] }
	| { readonly kind: 'state'; readonly amplitudes: Amplitudes };

export const DRAWS = ['random-gate', 'random-state'] as const;

/** Stands in for a goal until a seed draws it. */
export interface Draw {
	readonly kind: (typeof DRAWS)[number];
}

export type Target = FixedTarget | (Draw & { readonly numQubits: number });

type Worded = 'task' | 'takeaway';
type OfTheCourse = 'id' | 'chapter' | 'tile' | 'seed' | 'unlocks' | 'introduces';

/**
 * A level as a teacher's assignment holds it. Loading fills in what is left out: our own task and
 * takeaway in the student's language, a solution where the synthesizer finds one, and its par.
 */
export interface TeacherLevel
	extends Omit<Level, 'goal' | Worded | OfTheCourse>, Partial<Pick<Lesson, Worded>> {
	readonly goal: Goal | Draw;
}

/** Plain JSON from which the same level is built on every device. */
export type LevelSource =
	| { readonly kind: 'course'; readonly id: string; readonly seed?: number }
	| ({ readonly kind: 'practice' } & PracticeSpec)
	| { readonly kind: 'custom'; readonly level: TeacherLevel; readonly seed?: number };

export function tooWideToDraw(): string {
	return tr('A random target has at most {most} qubits.', { most: MAX_RANDOM_QUBITS });
}

export function isDraw(goal: { readonly kind: string }): goal is Draw {
	return DRAWS.some((kind) => kind === goal.kind);
}

/** The same text for equal data, whatever the order of its keys. */
export function sortedJson(data: unknown): string {
	return JSON.stringify(data, (_, value: unknown) =>
		value?.constructor === Object
			? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)))
			: value
	);
}

/** What a source asks for, as text that can be compared. Its seed and its wording are left out. */
export function goalKeyOf(source: LevelSource): string {
	if (source.kind !== 'custom') return sortedJson({ ...source, seed: undefined });
	const { numQubits, goal, start } = source.level;
	return sortedJson([numQubits, goal, start]);
}

/** The same with its rules: all but the seed that decides which answers solve it. */
export function taskOf(source: LevelSource): string {
	if (source.kind !== 'custom') return goalKeyOf(source);
	const { toolbox, rules, tolerance } = source.level;
	return goalKeyOf(source) + sortedJson([[...toolbox].sort(), rules, tolerance]);
}
