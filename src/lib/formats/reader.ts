import type { CircuitDocument } from '../circuit/document/types.ts';
import type { Circuit } from '../circuit/model.ts';

/** Something that a reader changed or left out, and that a person should know about. */
export interface Notice {
	readonly message: string;
	readonly line?: number;
}

export interface ReadOptions {
	/** Called for each thing that was left out or changed, such as a Quirk display. */
	onNotice?: (notice: Notice) => void;
}

export interface Imported {
	readonly circuit: Circuit;
	readonly notices: readonly Notice[];
	/** The layout too, where the format keeps it. */
	readonly document?: CircuitDocument;
	readonly name?: string;
	/** The other circuits of a program that builds several, the last one changed first. */
	readonly others?: readonly { readonly name?: string; readonly circuit: Circuit }[];
}

/** Decoded text, and the JSON that it is or that its link holds. */
export interface CircuitText {
	readonly text: string;
	readonly json?: unknown;
}

/** One format that circuits are read from. */
export interface CircuitReader {
	/** What people call it. */
	readonly title: string;
	recognizes(input: CircuitText): boolean;
	read(input: CircuitText): Imported;
}
