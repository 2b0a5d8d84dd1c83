import type { Amplitudes } from '../model/goal.ts';
import type { LessonMarkup } from '../model/level.ts';

/** `phase`: not a match, though every amplitude has the right size. */
export type RowStatus = 'match' | 'phase' | 'differs';

/** A row that compares an output with its target. */
export interface AmplitudeRow {
	readonly kind: 'amplitudes';
	readonly status: RowStatus;
	readonly input: Amplitudes;
	/** As the circuit gives it, with no phase removed. All zeros where there is no output. */
	readonly trial: Amplitudes;
	readonly target: Amplitudes;
	/** Where the circuit measures or resets: the results that lead to `trial`, in order. */
	readonly results?: string;
}

/** One way in which the measurements can fall. */
export interface RowOutcome {
	/** Bit k is the k-th of the row's `bits`. */
	readonly reading: number;
	readonly probability: number;
	readonly right: boolean;
	/** Where the target is a state: that of the output wires, unless they are entangled with others. */
	readonly state?: Amplitudes;
	/** Whatever was read, the row's `keptWires` were disturbed. */
	readonly harmed?: boolean;
}

/** How often the target's readings come up, in a row that asks for less than certainty. */
export interface Odds {
	readonly found: number;
	readonly wanted: number;
	/** `wanted` is to be hit. Otherwise it is the least that is enough. */
	readonly exact: boolean;
}

/** A row that is judged by how its measurements fall. */
export interface OutcomeRow {
	readonly kind: 'outcomes';
	readonly status: RowStatus;
	readonly label: LessonMarkup;
	readonly input: Amplitudes;
	/** The classical bits that were read. */
	readonly bits: readonly number[];
	readonly outcomes: readonly RowOutcome[];
	/** The right readings, or the state due on the output wires. */
	readonly target: { readonly readings: readonly number[] } | { readonly state: Amplitudes };
	/** With odds, no single outcome is a mistake: only their sum is judged. */
	readonly odds?: Odds;
	/** The wires that must come through the reading unharmed. */
	readonly keptWires?: readonly number[];
	/** The results, in order, of the run that shows most: a wrong one where there must be none. */
	readonly results?: string;
}

export type Row = AmplitudeRow | OutcomeRow;

export interface BrokenRule {
	readonly rule:
		| 'width'
		| 'toolbox'
		| 'locked'
		| 'order'
		| 'cap'
		| 'wires'
		| 'links'
		| 'condition'
		| 'angle'
		| 'start'
		| 'measurement';
	readonly message: string;
	/** Tells apart the ways of breaking one rule: the gate, wires or limit concerned. */
	readonly subject?: string;
	/** The index of the placement at fault, where it is a single one. */
	readonly placement?: number;
}

/** The values of the free angles at which the rows were computed. */
export interface ShownAngles {
	readonly values: Readonly<Record<string, number>>;
	/** The circuit is right at the angles first tried and wrong at others, such as `values`. */
	readonly othersFail: boolean;
}

/** What a goal makes of an answer. */
export interface Table extends Pick<Verdict, 'globalPhase' | 'angles'> {
	/** May be worked out one by one, so that a search can stop at the first that fails. */
	readonly rows: Iterable<Row>;
}

export interface Verdict {
	/** Every row matches and no rule is broken. */
	readonly solved: boolean;
	/** The share of rows that match, from 0 to 1. */
	readonly matchRate: number;
	readonly rows: readonly Row[];
	/** The φ set aside, in radians: matching rows have trial = e^{iφ} · target. 0 when none was. */
	readonly globalPhase: number;
	readonly angles?: ShownAngles;
	readonly brokenRules: readonly BrokenRule[];
	/** In the unit of the level's par. None for a prediction. */
	readonly cost?: number;
	/** Cost minus par: 0 at par, and negative when par is beaten. */
	readonly overPar?: number;
}

/** The state of one row after a step. */
export interface TraceFrame {
	/** The column that has just run; −1 for the input. */
	readonly step: number;
	/** After a measurement, the state on the branch that the row's `results` name. */
	readonly amplitudes: Amplitudes;
	/** The chance of that branch so far. */
	readonly chance: number;
	/** [x, y, z] for each wire; shorter than 1 when the wire is entangled. */
	readonly bloch: readonly (readonly [number, number, number])[];
	/** What has been measured so far on that branch. */
	readonly readings: readonly { readonly bit: number; readonly value: 0 | 1 }[];
}
