import { outcomeTable } from '../grading/outcome-table.ts';
import type { Amplitudes, Scenario } from '../model/goal.ts';
import { wireCount } from '../model/kets.ts';
import type { Level } from '../model/level.ts';
import type { GoalRecord, Experiment } from './record.ts';
import { inputsFit, labelsTranslated, scenarioPart, widthOfInputs, wiresFit } from './scenarios.ts';

interface ProtocolCase extends Scenario {
	/** The state due on the goal's `wires`. */
	readonly output: Amplitudes;
}

/** Leave the right state on `wires`, whatever the measurements on the way give. */
export interface ProtocolGoal {
	readonly kind: 'protocol';
	readonly wires: readonly number[];
	readonly cases: readonly ProtocolCase[];
}

function experimentsOf({ wires, cases }: ProtocolGoal, level: Level): Experiment[] {
	return cases.map((scenario) => ({
		...scenarioPart(scenario, level),
		chance: 1,
		due: { wires, state: scenario.output }
	}));
}

export const protocolRecord: GoalRecord<ProtocolGoal, 'circuit'> = {
	kind: 'protocol',
	answerForm: 'circuit',
	schema: ({ v, rows, scenario, wires, amplitudes }) =>
		v.object({
			kind: v.literal('protocol'),
			wires,
			cases: rows(v.object({ ...scenario, output: amplitudes }))
		}),
	fits: ({ wires, cases }, numQubits) =>
		wiresFit(wires, numQubits) &&
		inputsFit(cases, numQubits) &&
		cases.every(({ output }) => wireCount(output) === wires.length),
	canvas: ({ cases }) => widthOfInputs(cases),
	rows: (goal, level, answer) => outcomeTable(level, experimentsOf(goal, level), answer.placements),
	table: () => ({ modes: [], everyInput: false }),
	coach: (goal, level) => ({ experiments: experimentsOf(goal, level), phasesCount: true }),
	translated: (goal) => ({ ...goal, cases: labelsTranslated(goal.cases) })
};
