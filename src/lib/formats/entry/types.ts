import type { SynthesisInput } from '../../compiler/workbench/types.ts';
import type { BitOrder } from '../../math/bits.ts';
import type { ColumnRole } from '../typed/state-table/headings.ts';

/** Free text, or the text of each cell of a grid. A state's grid has one column. */
export type Written = string | string[][];

/** A matrix or state as the user wrote it. */
export interface Entry {
	written: Written;
	order: BitOrder;
	/** Until it is edited, where it came from: an example's id, `random`, `plain` or `circuit`. */
	origin?: string;
	/** That of the circuit that it came from. */
	name?: string;
	/** What the user says that the columns of a state's table hold. */
	columns?: ColumnRole[];
	/** The nearest unitary or the normalized state stands in for what is written. */
	mended?: boolean;
}

/** Why an entry is not a unitary or has no length 1, and what mending it changes. */
export interface Repair {
	reason: string;
	/** The size of the largest change. */
	largest: number;
	numChanged: number;
	/** The few largest, at their places as written, counted from 0. */
	changes: { row: number; column: number; from: string; to: string }[];
}

export interface CheckedEntry {
	/** After the repair, if one is needed. */
	goal: SynthesisInput;
	repair?: Repair;
	/** What was left out of the text, or assumed about it. */
	notices: string[];
}

/** The columns of a state's table, each with what we take it to hold. */
export interface TableColumns {
	columns: { number: number; heading: string; samples: string[]; role: ColumnRole }[];
	/** Why the user must choose. */
	doubt?: string;
}
