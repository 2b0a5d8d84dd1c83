// A synthesis as the Synthesize screen asks for it, and the result with its figures and stages.
import type { CircuitDocument } from '../../circuit/document/types.ts';
import type { DeviceDescription } from '../devices/description.ts';
import type { Estimate } from '../devices/target.ts';
import type { ComplexPair } from '../../math/complex.ts';

export type InputKind = 'matrix' | 'state';

/** The limits of the exact methods, repeated so that the page need not load them. A test compares. */
export const MAX_QUBITS: Record<InputKind, number> = { matrix: 7, state: 12 };

/** A unitary, or a normalized state as one column, in the engine's bit order. */
export interface SynthesisInput {
	kind: InputKind;
	numQubits: number;
	entries: ComplexPair[][];
	/** What was written, where `entries` only stand in for it. */
	typed?: ComplexPair[][];
}

export type MethodId =
	'exact' | 'search' | 'approximate' | 'clifford-t' | 'multiplexor' | 'isometry';

export interface SynthesisJob {
	goal: SynthesisInput;
	method: MethodId;
	/** Left out for the ideal device. */
	device?: DeviceDescription;
	/** For the methods that approximate. */
	tolerance: number;
}

/** A part of a circuit that is being unfolded. With no title it is a turn, or a CNOT. */
export interface StoryPiece {
	qubits: number[];
	title?: string;
	cnots?: number;
	/** For a turn that is a named gate. */
	letter?: string;
	/** It came from the stage that was just unfolded. */
	isNew: boolean;
}

/** One page of "How it was made". */
export interface StoryPage {
	title: string;
	text: string;
	/** What this stage did here, in figures. */
	tally: string;
	pieces: StoryPiece[];
	/** How many more pieces there are than are listed. */
	numHidden: number;
}

export interface SynthesisResult {
	document: CircuitDocument;
	counts: Record<string, number>;
	/** Gates on two qubits, and the layers that they alone take. */
	pairs: number;
	pairDepth: number;
	depth: number;
	/** What almost every input of this size needs. */
	bound: { pairs: number; pairDepth: number };
	/** How many gates each pair of qubits takes, keyed by the lower and the higher: `0,1`. */
	linkUses: Record<string, number>;
	/** The largest difference from any entry as written, global phase included. */
	error: number;
	/** The same from the nearest unitary or the normalized state, where one stood in. */
	standInError?: number;
	/** Left out when the circuit is not for a device with ratings. */
	estimate?: Estimate;
	story: StoryPage[];
}
