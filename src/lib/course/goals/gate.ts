import type { CircuitDocument } from '../../circuit/document/types.ts';
import { tr } from '../../language/translate.ts';
import { indexAt, range } from '../../math/bits.ts';
import { amplitudeTable, mappedBy } from '../grading/amplitude-table.ts';
import { basisState } from '../model/kets.ts';
import { sortedJson } from '../model/source.ts';
import type { GoalRecord } from './record.ts';

/** Act as `target` does on every input. Its parameters are free where the level's start has them. */
export interface GateGoal {
	readonly kind: 'gate';
	readonly target: CircuitDocument;
}

/** The name of the one gate in a target that was given as a matrix. */
export const MATRIX_TARGET = 'target';

export const gateRecord: GoalRecord<GateGoal, 'circuit'> = {
	kind: 'gate',
	answerForm: 'circuit',
	schema: ({ v, circuit }) => v.object({ kind: v.literal('gate'), target: circuit }),
	fits: ({ target }, numQubits) => target.numQubits === numQubits,
	canvas: ({ target }) => target,
	rows({ target }, level, answer, order) {
		const { numQubits } = level;
		const inputs = range(2 ** numQubits).map((index) => basisState(index, numQubits));
		return amplitudeTable(level, answer, {
			cases: (angles) => mappedBy(target, inputs, angles),
			listed: (position) => indexAt(position, numQubits, order)
		});
	},
	table: () => ({ modes: ['amplitudes', 'chances', 'matrix'], everyInput: true }),
	coach: () => ({ inputs: 'every', phasesCount: true }),
	target({ target }, { start }) {
		if (Object.keys(start.parameters ?? {}).length > 0) return undefined;
		const custom = target.customGates?.[MATRIX_TARGET];
		const alone = [{ gate: MATRIX_TARGET, qubits: range(target.numQubits), step: 0 }];
		const isAlone = !target.startStates && sortedJson(target.placements) === sortedJson(alone);
		return custom?.kind === 'matrix' && isAlone
			? { kind: 'matrix', matrix: custom.matrix }
			: { kind: 'circuit', circuit: target };
	},
	wording: () => ({
		task: tr('Build a circuit whose table matches the target in every row.'),
		takeaway: tr(
			'Every row matches, so your circuit acts like the target on every superposition too.'
		)
	})
};
