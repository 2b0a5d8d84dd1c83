// A black-box or protocol level has right answers that act quite unlike the worked solution, so
// candidates are run branch by branch, on compiled gates, before the grader sees them.
import { conditionHolds } from '../../../circuit/condition.ts';
import { isMeasurement } from '../../../circuit/operations/kinds.ts';
import { gather } from '../../../math/bits.ts';
import { c, conj, mul } from '../../../math/complex.ts';
import { Matrix } from '../../../math/matrix.ts';
import type { Experiment } from '../../goals/record.ts';
import { MAX_MEASUREMENTS } from '../../grading/run.ts';
import type { Level } from '../../model/level.ts';
import type { Move } from '../../model/moves.ts';
import {
	applyInto,
	compileOperator,
	unitLength,
	squaredLength
} from '../../../synthesis/search/operator.ts';
import type { GateOperator, States } from '../../../synthesis/search/operator.ts';
import { oncePerMove, operatorIn } from './probe.ts';

type Screen = (moves: readonly Move[]) => boolean;

/** How much chance a circuit may lose here: far more than the grader allows, so none is missed. */
const SLACK = 0.01;
/** A branch this unlikely cannot change the outcome. */
const NEGLIGIBLE = 1e-8;

const READINGS = [Matrix.diagonal([c(1), c(0)]), Matrix.diagonal([c(0), c(1)])];

/** How much of an unnormalized branch, with these measured bits, ends as it should. */
function rightPart(
	level: Level,
	{ readings, due }: Experiment
): (state: States, bits: number) => number {
	if (readings) {
		const { answers, bits: read } = readings;
		return (state, bits) => (answers.includes(gather(bits, read)) ? squaredLength(state) : 0);
	}
	if (!due) return squaredLength;
	const ket = due.state.map((pair) => c(...pair));
	const projector = Matrix.build(ket.length, ket.length, (a, b) => mul(ket[a], conj(ket[b])));
	const onDue = compileOperator(projector, due.wires, level.numQubits);
	const projected = new Float64Array(2 << level.numQubits);
	return (state) => squaredLength(applyInto(onDue, state, projected));
}

function screenFor(level: Level, experiment: Experiment): Screen {
	const start = unitLength(experiment.input.flat());
	const setting = { ...level.start, boxes: experiment.boxes };
	const operatorsOf = oncePerMove((move): GateOperator[] =>
		isMeasurement(move) && move.qubits[0] < level.numQubits
			? READINGS.map((reading) => compileOperator(reading, move.qubits, level.numQubits))
			: [operatorIn(setting, { ...move, condition: undefined })]
	);
	const judge = rightPart(level, experiment);
	const needed = experiment.chance - SLACK;
	// Each gate writes to a buffer of its own, which keeps the state that its branches start from.
	const buffers: States[] = [];
	const chance = (moves: readonly Move[], at: number, state: States, bits: number): number => {
		if (at === moves.length) return judge(state, bits);
		const { condition, clbits } = moves[at];
		if (condition && !conditionHolds(condition, (bit) => ((bits >> bit) & 1) === 1)) {
			return chance(moves, at + 1, state, bits);
		}
		const next = (buffers[at] ??= new Float64Array(start.length));
		const operators = operatorsOf(moves[at]);
		if (operators.length === 1)
			return chance(moves, at + 1, applyInto(operators[0], state, next), bits);
		const bit = 1 << (clbits?.[0] ?? 0);
		return operators.reduce((sum, operator, result) => {
			if (squaredLength(applyInto(operator, state, next)) < NEGLIGIBLE) return sum;
			return sum + chance(moves, at + 1, next, result ? bits | bit : bits & ~bit);
		}, 0);
	};
	return (moves) => chance(moves, 0, start, 0) >= needed;
}

/** A quick test that every solving circuit passes, and few others do. */
export function screening(level: Level, experiments: readonly Experiment[]): Screen {
	const screens = experiments.map((experiment) => screenFor(level, experiment));
	return (moves) => {
		if (moves.filter(isMeasurement).length > MAX_MEASUREMENTS) return false;
		const failed = screens.findIndex((passes) => !passes(moves));
		// Candidates are alike, so the case that stopped one is the likeliest to stop the next.
		if (failed > 0) screens.unshift(...screens.splice(failed, 1));
		return failed < 0;
	};
}
