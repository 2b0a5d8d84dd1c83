import type { CircuitDocument } from '../../circuit/document/types.ts';
import type { ComplexPair } from '../../math/complex.ts';
import type { LessonMarkup } from './level.ts';
import type { Move } from './moves.ts';

/** A state in the engine's order: bit k of an index is qubit k. */
export type Amplitudes = readonly ComplexPair[];

/** One member of the family that a circuit must cope with. */
export interface Scenario {
	readonly label: LessonMarkup;
	/** What goes in place of each `{name}` in the label of a built-in level. */
	readonly values?: Readonly<Record<string, string | number>>;
	/** |0…0⟩ when left out. */
	readonly input?: Amplitudes;
	/** What each black box does this time, on its own wires 0, 1, … */
	readonly boxes?: Readonly<Record<string, readonly Move[]>>;
}

/** The answer to a predict level: one output for each input. Each is normalized before grading. */
export interface Prediction {
	readonly outputs: readonly Amplitudes[];
}

/** What a student can give, by the name of its form. Several kinds of goal may share one. */
export interface Answers {
	circuit: CircuitDocument;
	prediction: Prediction;
}

export type AnswerForm = keyof Answers;

export type Answer = Answers[AnswerForm];
