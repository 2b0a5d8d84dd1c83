import { tr } from '../../language/translate.ts';
import { amplitudeTable, type StateCase } from '../grading/amplitude-table.ts';
import { wireCount } from '../model/kets.ts';
import type { GoalRecord } from './record.ts';

/** Take each listed input to its output. */
export interface StateGoal {
	readonly kind: 'state';
	readonly cases: readonly StateCase[];
	/** Any phases will do: only the chance of each result is asked for. */
	readonly chancesOnly?: boolean;
}

export const stateRecord: GoalRecord<StateGoal, 'circuit'> = {
	kind: 'state',
	answerForm: 'circuit',
	schema: ({ v, rows, amplitudes }) =>
		v.object({
			kind: v.literal('state'),
			cases: rows(v.object({ input: amplitudes, output: amplitudes })),
			chancesOnly: v.optional(v.boolean())
		}),
	fits: ({ cases }, numQubits) =>
		cases.every(({ input, output }) => [input, output].every((s) => wireCount(s) === numQubits)),
	canvas: ({ cases }) => ({ numQubits: wireCount(cases[0].input) }),
	rows: ({ cases, chancesOnly }, level, answer) =>
		amplitudeTable(level, answer, { cases: () => cases, chancesOnly }),
	table: ({ chancesOnly }) => ({
		modes: chancesOnly ? ['chances'] : ['amplitudes', 'chances'],
		everyInput: false
	}),
	coach: ({ cases, chancesOnly }) => ({
		inputs: cases.map(({ input }) => input),
		phasesCount: !chancesOnly
	}),
	target({ cases: [{ input, output }, ...others], chancesOnly }) {
		const isPlain = others.length === 0 && input[0][0] === 1 && !chancesOnly;
		return isPlain ? { kind: 'state', amplitudes: output } : undefined;
	},
	wording: () => ({
		task: tr('Build a circuit that turns all zeros into the target state.'),
		takeaway: tr('Your circuit makes the target state, with the right sizes and the right phases.')
	})
};
