import * as v from 'valibot';
import { levelOfForm } from '../custom/exercise-form.ts';
import { DIFFICULTIES, TOPIC_NAMES } from '../practice/topics.ts';
import { goalFields, tooWide } from './goal-fields.ts';
import { levelSchema, limitEntries } from './level-schema.ts';
import { DRAWS, MAX_EXERCISE_QUBITS, type LevelSource } from './source.ts';

const { count, pairs, circuit } = goalFields;
const seed = v.optional(count);

/** Version 1 of an assignment holds a teacher's exercise as the fields of its form. */
const firstExercise = v.object({
	title: v.string(),
	instructions: v.string(),
	target: v.variant('kind', [
		v.object({ kind: v.literal('circuit'), circuit }),
		v.object({
			kind: v.literal('matrix'),
			matrix: v.pipe(v.array(pairs), v.maxLength(2 ** MAX_EXERCISE_QUBITS, tooWide))
		}),
		v.object({ kind: v.literal('state'), amplitudes: pairs }),
		v.object({ kind: v.picklist(DRAWS), numQubits: count })
	]),
	toolbox: v.array(v.string()),
	limits: v.optional(v.object(limitEntries)),
	solution: v.optional(circuit)
});

const currentSource = v.variant('kind', [
	v.object({ kind: v.literal('course'), id: v.string(), seed }),
	v.object({
		kind: v.literal('practice'),
		topic: v.picklist(TOPIC_NAMES),
		difficulty: v.picklist(DIFFICULTIES),
		seed: count
	}),
	v.object({ kind: v.literal('custom'), level: levelSchema, seed })
]);

const firstSource = v.pipe(
	v.object({ kind: v.literal('custom'), exercise: firstExercise, seed }),
	v.transform(({ exercise, ...source }): unknown => ({ ...source, level: levelOfForm(exercise) })),
	currentSource
);

/** Reads a source of any version, and gives the current shape. */
export const levelSourceSchema: v.GenericSchema<unknown, LevelSource> = v.lazy((input) =>
	typeof input === 'object' && input !== null && 'exercise' in input ? firstSource : currentSource
);
