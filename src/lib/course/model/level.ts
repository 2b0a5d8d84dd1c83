import type { CircuitDocument } from '../../circuit/document/types.ts';
import type { Goal } from '../goals/kinds.ts';
import type { Move } from './moves.ts';

/**
 * Plain Unicode with three marks: `*emphasis*`, `[[term]]` or `[[term|shown words]]` for a glossary
 * link, and a backslash before a character that is meant literally. Kets list q0 first.
 */
export type LessonMarkup = string;

/** Limits on what the student adds. Locked gates are exempt from all of them. */
export interface Rules {
	/** Gates that must stay, in this order on each wire. */
	readonly locked: readonly Move[];
	/** The first so many locked gates come before anything else on their wires. */
	readonly opening: number;
	/** The last so many locked gates come after everything else on their wires. */
	readonly closing: number;
	readonly maxGates?: number;
	readonly maxDepth?: number;
	/** How often a gate may be used, by name. */
	readonly maxUses?: Readonly<Record<string, number>>;
	/** The only wires that may be touched. */
	readonly wires?: readonly number[];
	/** The only [control, target] pairs that a gate may join. */
	readonly links?: readonly (readonly [number, number])[];
	/** Whether a gate may depend on measured bits. Measuring wire k always writes bit k. */
	readonly conditions?: boolean;
}

export type CostKind = 'gates' | 'cnots' | 'depth';

/** The cost of the worked solution. Locked gates are free; measurements and black boxes count. */
export interface Par {
	readonly value: number;
	readonly counts: CostKind;
	/** True when nothing cheaper exists; otherwise par is only the best known. */
	readonly proven: boolean;
	/** The published bound that proves it, where no search does. */
	readonly citation?: string;
}

export interface Lesson {
	readonly title: string;
	/** What to do, in a sentence. */
	readonly task: LessonMarkup;
	/** The goal in symbols, such as `|a b⟩ → |b a⟩`. */
	readonly formula?: LessonMarkup;
	/** The new idea, in two or three sentences. */
	readonly intro: LessonMarkup;
	/** Folded away until asked for. */
	readonly maths?: LessonMarkup;
	/** From a nudge to nearly the answer. */
	readonly hints: readonly LessonMarkup[];
	readonly takeaway: LessonMarkup;
}

/** How a level looks on the course map. */
export interface Tile {
	readonly title: string;
	readonly symbol: string;
	/** The standard gate whose colour the tile takes. */
	readonly gate: string;
	readonly teaser: string;
}

/**
 * An exercise, as plain data: a course level, a practice exercise or a teacher's own. Its text is
 * ready to show: ours was translated when the level was built, and a teacher's is as they typed it.
 */
export interface Level extends Lesson {
	readonly id: string;
	/** A chapter's id, or `practice` or `custom`. */
	readonly chapter: string;
	readonly tile?: Tile;
	readonly numQubits: number;
	readonly goal: Goal;
	/** Standard gate names, `measure`, and keys of `start.customGates`. */
	readonly toolbox: readonly string[];
	readonly rules: Rules;
	/** What the canvas holds at first. On a predict level, the circuit to predict. */
	readonly start: CircuitDocument;
	/** The worked solution, locked gates included. None on a predict level. */
	readonly worked?: CircuitDocument;
	readonly par?: Par;
	/** The gate built here, which later toolboxes offer. */
	readonly unlocks?: string;
	/** The gate that is met here for the first time, and so may be its own answer. */
	readonly introduces?: string;
	/** What each wire is for, such as `Alice` or `helper`. */
	readonly wireNames?: readonly string[];
	/** Present when the target is drawn at random: another seed gives another target. */
	readonly seed?: number;
	/** The largest difference between amplitudes that still counts as a match. */
	readonly tolerance: number;
}
