// The parts from which each kind of goal builds its schema.
import * as v from 'valibot';
import { documentSchema, placementSchema } from '../../circuit/document/schema.ts';
import { tr } from '../../language/translate.ts';
import { MAX_EXERCISE_QUBITS } from './source.ts';

const MAX_AMPLITUDES = 2 ** MAX_EXERCISE_QUBITS;
/** Room for the 32 rows of the widest gate, and for any built-in level's black box. */
const MAX_ROWS = 64;
const MAX_MOVES = 200;
const MAX_TEXT_LENGTH = 10_000;
/** Looser than the check on a typed state, which is made again when the level is loaded. */
const NORM_TOLERANCE = 1e-6;

export function tooWide(): string {
	return tr('An exercise has from 1 to {most} qubits.', { most: MAX_EXERCISE_QUBITS });
}

const count = v.pipe(v.number(), v.integer(), v.minValue(0));
const finite = v.pipe(v.number(), v.finite());
const text = v.pipe(v.string(), v.maxLength(MAX_TEXT_LENGTH));
const pairs = v.pipe(
	v.array(v.strictTuple([finite, finite])),
	v.maxLength(MAX_AMPLITUDES, tooWide)
);
const amplitudes = v.pipe(
	pairs,
	v.check(
		(state) => Math.abs(Math.hypot(...state.flat()) - 1) < NORM_TOLERANCE,
		() => tr('A state does not have length 1.')
	)
);
const moves = v.pipe(v.array(v.omit(placementSchema, ['step'])), v.maxLength(MAX_MOVES));

function rows<Item>(item: v.GenericSchema<unknown, Item>): v.GenericSchema<unknown, Item[]> {
	return v.pipe(v.array(item), v.minLength(1), v.maxLength(MAX_ROWS));
}

export const goalFields = {
	// Named one by one, so that the rest of the library is left out of the build.
	v: {
		array: v.array,
		boolean: v.boolean,
		literal: v.literal,
		object: v.object,
		optional: v.optional
	},
	count,
	finite,
	text,
	chance: v.pipe(v.number(), v.gtValue(0), v.maxValue(1)),
	/** Different wires, or different classical bits. */
	wires: v.pipe(
		rows(count),
		v.check(
			(wires) => new Set(wires).size === wires.length,
			() => tr('A wire is listed twice.')
		)
	),
	pairs,
	amplitudes,
	moves,
	circuit: documentSchema,
	/** A list that is not empty, and short enough to be a table. */
	rows,
	scenario: {
		label: text,
		input: v.optional(amplitudes),
		boxes: v.optional(v.record(v.string(), moves))
	}
};

export type GoalFields = typeof goalFields;
