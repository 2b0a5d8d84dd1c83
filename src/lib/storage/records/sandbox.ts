import * as v from 'valibot';
import { documentSchema } from '../../circuit/document/schema.ts';
import { defineRecord } from '../record.ts';
import type { SavedCircuit } from './library.ts';

/** The id of the one record that each of these kinds has. */
export const CURRENT = 'current';

const circuitSchema = v.object({ name: v.string(), document: documentSchema });

export interface OpenCircuit {
	/** Its id in the library. */
	id: string;
	/** An empty circuit or an example, until a first edit puts it in the library. */
	unsaved?: SavedCircuit;
}

/** What the sandbox comes back to. */
export const openCircuits = defineRecord<OpenCircuit>({
	kind: 'sandbox-open',
	version: 1,
	schema: v.object({ id: v.string(), unsaved: v.optional(circuitSchema) }),
	// Anything edited is in the library, so a backup's copy of this holds no work.
	merge: (local) => local
});

/** A copy of the circuit that Compare holds others against. */
export const pinnedTargets = defineRecord<SavedCircuit>({
	kind: 'sandbox-target',
	version: 2,
	// Version 1 could hold no block, post-selection or noise.
	migrations: { 1: (data) => data },
	schema: circuitSchema
});
