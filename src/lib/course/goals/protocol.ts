import { outcomeTable } from '../grading/outcome-table.ts';
import type { Amplitudes, Scenario } from '../model/goal.ts';
import { wireCount } from '../model/kets.ts';
import type { Level } from '../model/level.ts';
import type { GoalRecord, Trial } from './record.ts';
import { inputsFit, labelsTranslated, settingOf, widthOfInputs, wiresFit } from './scenarios.ts';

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

function trialsOf({ wires, cases }: ProtocolGoal, level: Level): Trial[] {
	return cases.map((scenario) => ({
		...settingOf(scenario, level),
		chance: 1,
		due: { wires, state: scenario.output }
	}));
}

export const protocol: GoalRecord<ProtocolGoal, 'circuit'> = {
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
	rows: (goal, level, answer) => outcomeTable(level, trialsOf(goal, level), answer.placements),
	table: () => ({ modes: [], everyInput: false }),
	coach: (goal, level) => ({ trials: trialsOf(goal, level), phasesCount: true }),
	translated: (goal) => ({ ...goal, cases: labelsTranslated(goal.cases) })
};
