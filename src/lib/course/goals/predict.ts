import { mappedBy } from '../grading/amplitude-table.ts';
import { compareRows } from '../grading/compare-rows.ts';
import type { Amplitudes } from '../model/goal.ts';
import { noState, normalized, wireCount } from '../model/kets.ts';
import type { GoalRecord } from './record.ts';

/** Say what the level's starting circuit makes of each input. */
export interface PredictGoal {
	readonly kind: 'predict';
	/** Each output's amplitudes must be 0, or of one size times 1, −1, i or −i, to fit the form. */
	readonly inputs: readonly Amplitudes[];
}

export const predictRecord: GoalRecord<PredictGoal, 'prediction'> = {
	kind: 'predict',
	answerForm: 'prediction',
	schema: ({ v, rows, amplitudes }) =>
		v.object({ kind: v.literal('predict'), inputs: rows(amplitudes) }),
	fits: ({ inputs }, numQubits) => inputs.every((input) => wireCount(input) === numQubits),
	canvas: ({ inputs }) => ({ numQubits: wireCount(inputs[0]) }),
	rows({ inputs }, { start, tolerance }, { outputs }) {
		const rows = mappedBy(start, inputs).map(({ input, output }, at) => ({
			input,
			trial: outputs[at]?.length === output.length ? normalized(outputs[at]) : noState(output),
			target: output
		}));
		const { statuses, globalPhase } = compareRows(rows, tolerance);
		return {
			rows: rows.map((row, at) => ({ kind: 'amplitudes', status: statuses[at], ...row })),
			globalPhase
		};
	},
	table: () => ({ modes: [], everyInput: false }),
	coach: ({ inputs }) => ({ inputs, phasesCount: true })
};
