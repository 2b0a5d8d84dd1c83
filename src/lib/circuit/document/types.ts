import type { ComplexPair } from '../../math/complex.ts';
import type { BlockSettings } from '../blocks/settings.ts';
import type { Condition } from '../condition.ts';

/** Radians, or an expression in named parameters such as `θ/2`. */
export type Angle = number | string;

/** The six Pauli states, by the letters of a StatePreparation label. */
export type StartState = '0' | '1' | '+' | '-' | 'r' | 'l';

export interface Control {
	readonly qubit: number;
	/** An open control fires on 0. */
	readonly open?: boolean;
}

/** One gate on the canvas. Modifiers apply in the order inverse, power, repeat, controls. */
export interface Placement {
	/** The column, from 0. Gates of one step never share a wire. */
	readonly step: number;
	/** A name in the table of operations, or a key of `customGates`. */
	readonly gate: string;
	/** In the gate's argument order: for `cx`, control then target. */
	readonly qubits: readonly number[];
	readonly params?: readonly Angle[];
	/** Of a Pauli error: the string that each of `params` is the chance of. Its last letter is on `qubits[0]`. */
	readonly paulis?: readonly string[];
	/** The matrices of a Kraus channel. */
	readonly kraus?: readonly (readonly (readonly ComplexPair[])[])[];
	/** Controls added on top of those that the gate has itself. */
	readonly controls?: readonly Control[];
	readonly inverse?: boolean;
	readonly power?: number;
	readonly repeat?: number;
	/** Where a measurement writes. */
	readonly clbits?: readonly number[];
	readonly condition?: Condition;
	readonly label?: string;
	/** A level put it there, and the student cannot change it. */
	readonly locked?: boolean;
}

/** A gate that is not standard. Matrices and states are in the engine's bit order. */
export type CustomGate = { readonly label: string } & (
	| { readonly kind: 'matrix'; readonly matrix: readonly (readonly ComplexPair[])[] }
	| { readonly kind: 'state'; readonly amplitudes: readonly ComplexPair[] }
	| { readonly kind: 'circuit'; readonly body: CircuitDocument }
	/** A family of `circuit/blocks`. Its settings decide its width, which is here for drawing. */
	| {
			readonly kind: 'block';
			readonly family: string;
			readonly settings: BlockSettings;
			readonly numQubits: number;
	  }
	/** A black box: the level knows what is inside, and the document does not. */
	| { readonly kind: 'opaque'; readonly numQubits: number }
);

/**
 * A circuit as plain, immutable JSON: what the editor draws, the worker receives and storage keeps.
 * It holds its own copy of each custom gate, so no change elsewhere can break it.
 */
export interface CircuitDocument {
	readonly numQubits: number;
	readonly numClbits: number;
	/** Sorted by step, which is also the order in which they run. */
	readonly placements: readonly Placement[];
	/** One for each wire; all `0` when left out. */
	readonly startStates?: readonly StartState[];
	readonly customGates?: Readonly<Record<string, CustomGate>>;
	/** The current value of each named parameter. */
	readonly parameters?: Readonly<Record<string, number>>;
	readonly globalPhase?: Angle;
}
