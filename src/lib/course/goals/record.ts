import type { GenericSchema } from 'valibot';
import type { CircuitDocument } from '../../circuit/document/types.ts';
import type { BitOrder } from '../../math/bits.ts';
import type { BrokenRule, Table } from '../grading/verdict.ts';
import type { Amplitudes, AnswerForm, Answers, Scenario } from '../model/goal.ts';
import type { GoalFields } from '../model/goal-fields.ts';
import type { Lesson, LessonMarkup, Level } from '../model/level.ts';
import type { Move } from '../model/moves.ts';
import type { FixedTarget } from '../model/source.ts';

/** How the screen shows a goal's rows. */
export interface TableLayout {
	/** The views on offer, the first shown first. None where the rows have one view only. */
	readonly modes: readonly ('amplitudes' | 'chances' | 'matrix')[];
	/** Row k has basis state k as its input, so the rows are listed in the student's bit order. */
	readonly everyInput: boolean;
}

/** One row that is judged by how its measurements fall. */
export interface Experiment {
	readonly label: LessonMarkup;
	readonly input: Amplitudes;
	readonly boxes?: Scenario['boxes'];
	/** The least chance of ending right that is enough: 1 where it must be certain. */
	readonly chance: number;
	/** The chance is to be hit, and a higher one is wrong too. */
	readonly exact?: boolean;
	/** What must be read. Bit k of each answer is the k-th of `bits`. */
	readonly readings?: { readonly bits: readonly number[]; readonly answers: readonly number[] };
	/** The state that must be left on some wires. */
	readonly due?: { readonly wires: readonly number[]; readonly state: Amplitudes };
}

/** What the coach's checks and searches need to know of a goal. */
export interface CoachSupport {
	/** The inputs that count, where rows compare amplitudes. */
	readonly inputs?: 'every' | readonly Amplitudes[];
	/** False where only chances are graded. */
	readonly phasesCount: boolean;
	/** One for each row, where rows are judged by measurements. */
	readonly experiments?: readonly Experiment[];
}

/** All that the app knows about one kind of goal. */
export interface GoalRecord<
	Goal extends { readonly kind: string },
	Form extends AnswerForm = AnswerForm
> {
	readonly kind: Goal['kind'];
	readonly answerForm: Form;
	/** Built from the parts given, so that grading need not load the schema library. */
	schema(fields: GoalFields): GenericSchema<unknown, Goal>;
	/** Whether every state, wire and bit that the goal names exists on so many wires. */
	fits(goal: Goal, numQubits: number): boolean;
	/** The width that the goal shows, or 0, and its free angles. */
	canvas(goal: Goal): Pick<CircuitDocument, 'numQubits' | 'parameters'>;
	/** Grades an answer. `order` is the bit order in which the rows are listed. */
	rows(goal: Goal, level: Level, answer: Answers[Form], order: BitOrder): Table;
	table(goal: Goal): TableLayout;
	coach(goal: Goal, level: Level): CoachSupport;
	/** Rules that the goal adds to the level's. */
	brokenRules?(goal: Goal, moves: readonly Move[]): BrokenRule[];
	/** A built-in goal with its text translated. */
	translated?(goal: Goal): Goal;
	/** The goal as one circuit, matrix or state, where it is that and nothing more. */
	target?(goal: Goal, level: Pick<Level, 'start'>): FixedTarget | undefined;
	/** Stands in where a teacher wrote no task or takeaway. */
	wording?(): Pick<Lesson, 'task' | 'takeaway'>;
}
