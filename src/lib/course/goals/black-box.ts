import { tr } from '../../language/translate.ts';
import { outcomeTable } from '../grading/outcome-table.ts';
import type { Amplitudes, Scenario } from '../model/goal.ts';
import { wireCount } from '../model/kets.ts';
import type { Level } from '../model/level.ts';
import { listWires } from '../model/rule-sentences.ts';
import type { GoalRecord, Experiment } from './record.ts';
import { inputsFit, labelsTranslated, scenarioPart, widthOfInputs, wiresFit } from './scenarios.ts';

export interface BlackBoxCase extends Scenario {
	/** The right readings. Bit k of each is the k-th of the goal's `bits`. */
	readonly answers: readonly number[];
	/** The chance of a right answer that is enough, where certainty is out of reach. */
	readonly confidence?: number;
	/** In place of `confidence`: the chance of these readings, neither more nor less. */
	readonly chance?: number;
	/** The state that the goal's `keptWires` must still hold at the end. */
	readonly kept?: Amplitudes;
}

/** Measure a right answer, whatever is hidden. */
export interface BlackBoxGoal {
	readonly kind: 'black-box';
	/** The classical bits that hold the answer. */
	readonly bits: readonly number[];
	/** Wires that must come through unharmed. */
	readonly keptWires?: readonly number[];
	readonly cases: readonly BlackBoxCase[];
}

function experimentsOf({ bits, keptWires, cases }: BlackBoxGoal, level: Level): Experiment[] {
	return cases.map((scenario) => ({
		...scenarioPart(scenario, level),
		chance: scenario.chance ?? scenario.confidence ?? 1,
		exact: scenario.chance !== undefined,
		readings: { bits, answers: scenario.answers },
		due: keptWires && scenario.kept && { wires: keptWires, state: scenario.kept }
	}));
}

export const blackBoxRecord: GoalRecord<BlackBoxGoal, 'circuit'> = {
	kind: 'black-box',
	answerForm: 'circuit',
	schema: ({ v, rows, scenario, wires, count, chance, amplitudes }) =>
		v.object({
			kind: v.literal('black-box'),
			bits: wires,
			keptWires: v.optional(wires),
			cases: rows(
				v.object({
					...scenario,
					answers: rows(count),
					confidence: v.optional(chance),
					chance: v.optional(chance),
					kept: v.optional(amplitudes)
				})
			)
		}),
	fits: ({ bits, keptWires = [], cases }, numQubits) =>
		wiresFit([...bits, ...keptWires], numQubits) &&
		inputsFit(cases, numQubits) &&
		cases.every(
			({ answers, kept }) =>
				answers.every((answer) => answer < 2 ** bits.length) &&
				(kept ? wireCount(kept) : 0) === keptWires.length
		),
	canvas: ({ cases }) => widthOfInputs(cases),
	rows: (goal, level, answer) => outcomeTable(level, experimentsOf(goal, level), answer.placements),
	table: () => ({ modes: [], everyInput: false }),
	coach: (goal, level) => ({ experiments: experimentsOf(goal, level), phasesCount: true }),
	brokenRules({ bits }, moves) {
		const unread = bits.filter((bit) => !moves.some(({ clbits }) => clbits?.includes(bit)));
		if (unread.length === 0) return [];
		const message = tr('Measure {wires} to read the answer.', { wires: listWires(unread) });
		return [{ rule: 'measurement', message }];
	},
	translated: (goal) => ({ ...goal, cases: labelsTranslated(goal.cases) })
};
