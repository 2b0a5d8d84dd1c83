import * as v from 'valibot';
import { documentSchema } from '../../circuit/document/schema.ts';
import type { CircuitDocument } from '../../circuit/document/types.ts';
import { HELP_STEPS } from '../../course/coach/help.ts';
import { msg } from '../../language/translate.ts';
import type { BitOrder } from '../../math/bits.ts';

/** The form for a teacher's own exercise, as far as it has been filled in. */
export const draftSchema = v.object({
	title: v.string(),
	instructions: v.string(),
	/** Each kind of target keeps its own field, so that looking at another loses nothing. */
	kind: v.picklist(['circuit', 'matrix', 'state', 'random-gate', 'random-state']),
	circuit: documentSchema,
	matrix: v.string(),
	state: v.string(),
	/** Of the typed matrix and state. */
	bitOrder: v.picklist(['q0-first', 'q0-last']),
	/** Take the nearest unitary, or scale the state to length 1, instead of refusing. */
	mend: v.boolean(),
	randomQubits: v.number(),
	toolbox: v.array(v.string()),
	/** As typed; empty for no limit. */
	limits: v.object({ gates: v.string(), cnots: v.string(), depth: v.string() }),
	neighboursOnly: v.boolean(),
	maxHelp: v.optional(v.picklist(HELP_STEPS)),
	/** Present once the teacher has chosen to build the solution. */
	solution: v.optional(documentSchema)
});

export type Draft = v.InferOutput<typeof draftSchema>;

export function emptyCircuit(numQubits: number): CircuitDocument {
	return { numQubits, numClbits: 0, placements: [] };
}

export function blankDraft(bitOrder: BitOrder): Draft {
	return {
		title: '',
		instructions: '',
		kind: 'circuit',
		circuit: emptyCircuit(2),
		matrix: '',
		state: '',
		bitOrder,
		mend: false,
		randomQubits: 1,
		toolbox: ['x', 'h', 'z', 's', 't', 'rz', 'ry', 'cx'],
		limits: { gates: '', cnots: '', depth: '' },
		neighboursOnly: false
	};
}

export function isRandom({ kind }: Pick<Draft, 'kind'>): boolean {
	return kind === 'random-gate' || kind === 'random-state';
}

/** For an exercise that the teacher gave no title. */
export const DEFAULT_TITLES: Readonly<Record<Draft['kind'], string>> = {
	circuit: msg('Match the table'),
	matrix: msg('Build the matrix'),
	state: msg('Make the state'),
	'random-gate': msg('Build a random gate'),
	'random-state': msg('Make a random state')
};
