// The earlier versions of a saved circuit. They lie inside its record, so they are written in the
// same transaction as the edit that replaced them, and go wherever the circuit goes.
import * as v from 'valibot';
import { documentSchema } from '../../circuit/document/schema.ts';
import type { CircuitDocument } from '../../circuit/document/types.ts';
import type { CodeLanguage } from '../../formats/redraw.ts';

/** A program as it was typed or imported, with its comments and loops. */
export interface TypedCode {
	text: string;
	/** False while the text has an error, or has not been read yet. */
	isDrawn: boolean;
	/** OpenQASM when left out. */
	language?: CodeLanguage;
}

/** What is on the canvas and in the code pane. */
export interface CircuitContent {
	document: CircuitDocument;
	code?: TypedCode;
}

export const contentSchema = v.object({
	document: documentSchema,
	code: v.optional(
		v.object({
			text: v.string(),
			isDrawn: v.boolean(),
			language: v.optional(v.picklist(['qasm', 'qiskit']))
		})
	)
});

export const versionSchema = v.object({
	/** When it was replaced, in milliseconds since 1970; 0 where that is not known. */
	at: v.pipe(v.number(), v.finite()),
	/** What replaced it. `canvas` is an edit there that left typed code behind. */
	cause: v.picklist(['edit', 'removal', 'typing', 'canvas', 'restore', 'clash']),
	/** A `CircuitContent` as JSON, so that saving an edit need not check every version again. */
	json: v.string()
});

export type Version = v.InferOutput<typeof versionSchema>;

/** Ordinary editing must not push out the far side of a clash, so those have a share of their own. */
export const MAX_VERSIONS = { ordinary: 30, clashes: 20 } as const;
/** Of each share, besides its newest version: about 25,000 gates. */
const MAX_CHARACTERS = 1_000_000;

export function versionOf(
	content: CircuitContent,
	cause: Version['cause'],
	at = Date.now()
): Version {
	// The schema fixes the order of the keys, so that equal contents give equal text.
	const { output } = v.safeParse(contentSchema, { document: content.document, code: content.code });
	return { at, cause, json: JSON.stringify(output) };
}

export function isSameContent(a: CircuitContent, b: CircuitContent): boolean {
	return (
		a.document.placements.length === b.document.placements.length &&
		versionOf(a, 'edit').json === versionOf(b, 'edit').json
	);
}

/** Undefined for a damaged version, which leaves the circuit and its other versions readable. */
export function contentOf({ json }: Version): CircuitContent | undefined {
	try {
		return v.parse(contentSchema, JSON.parse(json));
	} catch {
		return undefined;
	}
}

function shareOf({ cause }: Version): keyof typeof MAX_VERSIONS {
	return cause === 'canvas' || cause === 'clash' ? 'clashes' : 'ordinary';
}

/** As many of these as the bounds allow. Both lists have the newest first. */
export function bounded(versions: readonly Version[]): Version[] {
	const share = (): { texts: Set<string>; characters: number } => ({
		texts: new Set(),
		characters: 0
	});
	const shares = { ordinary: share(), clashes: share() };
	return versions.filter((version) => {
		const kept = shares[shareOf(version)];
		const characters = kept.texts.size === 0 ? 0 : kept.characters + version.json.length;
		const isFull =
			kept.texts.size === MAX_VERSIONS[shareOf(version)] || characters > MAX_CHARACTERS;
		if (isFull || kept.texts.has(version.json)) return false;
		kept.texts.add(version.json);
		kept.characters = characters;
		return true;
	});
}
