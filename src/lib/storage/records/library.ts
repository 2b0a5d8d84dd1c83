import * as v from 'valibot';
import { documentSchema } from '../../circuit/document/schema.ts';
import type { CustomGate } from '../../circuit/document/types.ts';
import { readStoredRange } from '../database.ts';
import { keyOf } from '../envelope.ts';
import { newId } from '../ids.ts';
import { saveAll } from '../outbox.ts';
import { defineRecord } from '../record.ts';
import { bounded, contentSchema, versionOf, versionSchema } from './circuit-history.ts';
import type { CircuitContent, Version } from './circuit-history.ts';

export const MAX_CIRCUIT_NAME_LENGTH = 80;
/** A gate's name has to fit on its box. */
export const MAX_GATE_NAME_LENGTH = 20;

export interface SavedCircuit extends CircuitContent {
	name: string;
	/** When the user last chose its name. */
	namedAt?: number;
	/** Which edit made this content, as `<writer>.<count>`. A tab knows another's edit by it. */
	stamp?: string;
	/** The newest first. */
	history?: Version[];
}

export interface SavedGate {
	/** Its key in a document. Each change gets a new one, so circuits keep the version they have. */
	key: string;
	gate: CustomGate;
}

const firstCircuitSchema = v.object({
	name: v.string(),
	...contentSchema.entries,
	replacedCode: v.optional(v.string())
});

/** Version 1 kept one text that the canvas had replaced, without its circuit or its date. */
function withHistory(data: unknown): SavedCircuit {
	const { replacedCode: text, ...circuit } = v.parse(firstCircuitSchema, data);
	if (text === undefined) return circuit;
	const replaced = { document: circuit.document, code: { text, isDrawn: false } };
	return { ...circuit, history: [versionOf(replaced, 'canvas', 0)] };
}

/** Whether one writer made both, and `later` no sooner than `earlier`. */
function isContinuationOf(later: SavedCircuit, earlier: SavedCircuit): boolean {
	if (!later.stamp || !earlier.stamp) return false;
	const [[writer, count], [earlierWriter, earlierCount]] = [
		later.stamp.split('.'),
		earlier.stamp.split('.')
	];
	return writer === earlierWriter && Number(count) >= Number(earlierCount);
}

function keepBoth(kept: SavedCircuit, other: SavedCircuit): SavedCircuit {
	const known = [...(kept.history ?? []), ...(other.history ?? [])].sort((a, b) => b.at - a.at);
	const side = versionOf(other, 'clash');
	const isNew =
		!isContinuationOf(kept, other) &&
		[versionOf(kept, 'clash'), ...known].every(({ json }) => json !== side.json);
	const history = bounded(isNew ? [side, ...known] : known);
	// A rename is no edit of the gates, so the later name stands whichever side has it.
	const { name, namedAt = 0 } = other;
	const named = namedAt > (kept.namedAt ?? 0) ? { ...kept, name, namedAt } : kept;
	return history.length > 0 ? { ...named, history } : named;
}

export const savedCircuits = defineRecord<SavedCircuit>({
	kind: 'circuit',
	version: 2,
	schema: v.object({
		name: v.string(),
		...contentSchema.entries,
		namedAt: v.optional(v.pipe(v.number(), v.finite())),
		stamp: v.optional(v.string()),
		history: v.optional(v.array(versionSchema))
	}),
	migrations: { 1: withHistory },
	keepBoth
});

export function renamedCircuit(circuit: SavedCircuit, name: string): SavedCircuit {
	return { ...circuit, name, namedAt: Date.now() };
}

/** Without checking each circuit, which in a large library would hold up every New. */
export async function circuitNames(): Promise<string[]> {
	const prefix = keyOf(savedCircuits.address(''));
	await saveAll();
	const stored = await readStoredRange(prefix).catch(() => []);
	const named = v.object({ data: v.object({ name: v.string() }) });
	return stored.flatMap(([, record]) => (v.is(named, record) ? record.data.name : []));
}

/** A gate is valid when a document that holds it is. */
const gateSchema = v.pipe(
	v.unknown(),
	v.transform((gate): unknown => ({
		numQubits: 1,
		numClbits: 0,
		placements: [],
		customGates: { gate }
	})),
	documentSchema,
	v.transform(({ customGates = {} }) => customGates.gate)
);

export const savedGates = defineRecord<SavedGate>({
	kind: 'gate',
	version: 2,
	// Version 1 could hold no block.
	migrations: { 1: (data) => data },
	schema: v.object({ key: v.pipe(v.string(), v.nonEmpty()), gate: gateSchema })
});

/** Readable in exported code, and never the name of a standard gate. */
export function newGateKey(label: string): string {
	const words = label.toLowerCase().match(/[a-z][a-z\d]*/g) ?? ['gate'];
	return [...words, newId().slice(0, 5)].join('_');
}

export function savedGate(gate: CustomGate, key = newGateKey(gate.label)): SavedGate {
	return { key, gate };
}
