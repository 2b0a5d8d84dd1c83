import type { Matrix } from '../../math/matrix.ts';
import type { ChannelRecord } from './channels.ts';

/** What a gate does, for its colour: flips bits, turns phases, mixes 0 and 1, or links wires. */
type ColourFamily = 'flip' | 'phase' | 'mix' | 'multi' | 'other';

/** How the wires after the controls are drawn: a box with the symbol, ⊕, a dot, ×, and so on. */
export type Glyph = 'box' | 'plus' | 'dot' | 'swap' | 'meter' | 'barrier';

/** What every kind of operation has: its name, its arguments and how it is shown. */
export interface RecordBasics {
	/** As stored in documents, and as in Qiskit and OpenQASM where they have it. */
	readonly name: string;
	/** What people call it: "CNOT". Show it with `trStored`. */
	readonly title: string;
	/** What its box says; for a controlled gate, the box on the target. */
	readonly symbol: string;
	/** How many wires it takes; with `anyWidth`, the fewest. */
	readonly qubits: number;
	readonly anyWidth?: boolean;
	/** The names of its angles. */
	readonly params: readonly string[];
	/** How many of its first qubits are controls. */
	readonly controls: number;
	readonly glyph: Glyph;
	readonly family: ColourFamily;
	/** Show it with `trStored`. */
	readonly help: string;
}

/** A standard gate. Its matrix, inverse and definition check one another. */
export interface GateRecord extends RecordBasics {
	readonly kind: 'gate';
	/** Bit k of an index is the gate's k-th qubit. */
	readonly matrix: (angles?: readonly number[]) => Matrix;
	/** The matrix on the qubits after the controls, which applies when those are all 1. */
	readonly target: (angles: readonly number[]) => Matrix;
	/** A recipe of one standard gate, such as `rx(-θ)`; absent when there is none. */
	readonly inverse?: string;
	/** A recipe such as `h 1; cx 0 1; h 1`, exact in phase. All lead to `u` and `cx`. */
	readonly definition?: string;
	/** The gate that the controls switch on. `cu` also gives it the phase γ. */
	readonly base?: string;
}

/** One standard gate in the definition of a scalable gate. It runs when all its `controls` are 1. */
export interface DefinitionPart {
	readonly gate: string;
	readonly qubits: readonly number[];
	readonly params?: readonly number[];
	readonly controls?: readonly number[];
}

/** A family of gates, one for each width. Its first wire is the least significant. */
export interface ScalableRecord extends RecordBasics {
	readonly kind: 'scalable';
	/** Its name in a `Circuit` and in exported code. */
	readonly gateName: string;
	readonly definition: (width: number) => DefinitionPart[];
}

/** An operation whose kind says all that it does. */
export interface BareRecord<Kind extends string> extends RecordBasics {
	readonly kind: Kind;
}

/** Throws away each run in which its qubit is not found at `value`. */
export interface PostselectRecord extends RecordBasics {
	readonly kind: 'postselect';
	readonly value: 0 | 1;
}

export type OperationRecord =
	| GateRecord
	| ScalableRecord
	| ChannelRecord
	| BareRecord<'measure'>
	| BareRecord<'reset'>
	| PostselectRecord
	| BareRecord<'barrier'>;

export type OperationKind = OperationRecord['kind'];

/** One wire, no angles and a plain box, for records to start from. */
export const PLAIN_BOX = {
	qubits: 1,
	params: [],
	controls: 0,
	glyph: 'box',
	family: 'other'
} as const;

/** Documents hold its name behind a prefix, since many have a gate of their own called `qft`. */
export function defineScalable(
	gate: Pick<ScalableRecord, 'name' | 'title' | 'symbol' | 'definition' | 'help'>
): ScalableRecord {
	const names = { name: `scalable:${gate.name}`, gateName: gate.name };
	return { ...PLAIN_BOX, kind: 'scalable', anyWidth: true, family: 'multi', ...gate, ...names };
}
