import type { CircuitDocument } from '$lib/circuit/document/types.ts';
import type { CodeLanguage } from '$lib/formats/redraw.ts';
import type { TypedCode } from '$lib/storage/records/circuit-history.ts';

// Typed text belongs to the very document that it made. So an edit on the canvas, which makes a
// new document, leaves it behind, and undo, which returns to the old one, brings it back.
const typed = new WeakMap<object, { owner: CircuitDocument; code: TypedCode }>();

/** What the text says besides the gates. It does not hold the values of the sliders. */
const WRITTEN = ['numQubits', 'numClbits', 'startStates', 'customGates', 'globalPhase'] as const;

/** A copy of the document that `codeOf` gives this text for. */
export function withCode(document: CircuitDocument, code?: TypedCode): CircuitDocument {
	if (!code) return document;
	const owner = { ...document, placements: [...document.placements] };
	typed.set(owner.placements, { owner, code });
	return owner;
}

export function codeOf(document: CircuitDocument): TypedCode | undefined {
	const kept = typed.get(document.placements);
	return kept && WRITTEN.every((key) => kept.owner[key] === document[key]) ? kept.code : undefined;
}

export function languageOf({ language = 'qasm' }: TypedCode): CodeLanguage {
	return language;
}
