// What the displays ask for and get. It is plain data, and stays small however wide the circuit.
import type { ComplexPair } from '../../math/complex.ts';
import type { Term } from '../../math/notation.ts';

/** The most entries that a display lists. */
export const MAX_LISTED = 32;
export const MAX_DENSITY_WIRES = 4;

/** Values of classical bits, by their number. */
export type Readings = Readonly<Record<number, 0 | 1>>;

export interface Questions {
	/** Look only at the runs whose measurements gave these values. */
	readonly given?: Readings;
	readonly densityOf?: readonly number[];
	readonly shots?: { readonly count: number; readonly seed: number };
}

/** The largest entries of a list, largest first. */
export interface Listing<Entry> {
	readonly entries: readonly Entry[];
	/** How many entries are not zero, listed or not. */
	readonly count: number;
}

export interface Chance {
	readonly index: number;
	readonly probability: number;
}

export interface OutcomeOdds {
	/** A digit for each of the measured bits, in their order. */
	readonly digits: string;
	readonly probability: number;
	readonly shots: number;
}

export type Amplitude = Chance & Term;

export interface StateReport extends Listing<Amplitude> {
	/**
	 * `unmeasured`: as it was just before the final measurements.
	 * `one-of-many`: the state is a mixture, and this is its likeliest part.
	 */
	readonly kind: 'whole' | 'unmeasured' | 'one-of-many';
	readonly probability: number;
}

export interface Report {
	readonly numQubits: number;
	/** The true number of each qubit here, where a wide circuit's idle wires were left out. */
	readonly wires?: readonly number[];
	/** The classical bits that are measured into, in rising order. */
	readonly bits: readonly number[];
	/** The likeliest readings of `bits`, whatever is given; of all qubits when there are none. */
	readonly outcomes: readonly OutcomeOdds[];
	/** The part of what was given that applies; empty when it cannot happen. */
	readonly given: Readings;
	/** Set when there were too many branches to follow, and this many runs were averaged. */
	readonly sampledRuns?: number;
	/** The chance that a run passes its post-selections, if it has any. All else is of those runs. */
	readonly kept?: number;
	readonly chances: Listing<Chance>;
	readonly state: StateReport;
	readonly bloch: readonly (readonly [x: number, y: number, z: number])[];
	readonly density?: {
		readonly wires: readonly number[];
		readonly matrix: ComplexPair[][];
		readonly purity: number;
	};
	readonly shots?: number;
}
