// A stand-in for the grader that takes microseconds: a few input states, and what the worked
// solution makes of them. It only proposes circuits; the grader has the last word on each.
import { conditionBits, conditionHolds, type Condition } from '../../../circuit/condition.ts';
import { unhandledKind } from '../../../circuit/operations/kinds.ts';
import { gather, range, scatter } from '../../../math/bits.ts';
import { c, expi } from '../../../math/complex.ts';
import { randomUnitary } from '../../../math/haar.ts';
import { Matrix } from '../../../math/matrix.ts';
import { gaussian, seededRandom } from '../../../math/random.ts';
import type { MatrixGate, Step } from '../../../simulator/program.ts';
import { supportOf } from '../../goals/kinds.ts';
import { stepsOf } from '../../grading/run.ts';
import { anglesOf, type AngleValues, type Setting } from '../../grading/setting.ts';
import type { Amplitudes, Scenario } from '../../model/goal.ts';
import type { Level } from '../../model/level.ts';
import type { Move } from '../../model/moves.ts';
import { genericValues, intendedAngle } from './angles.ts';
import { compileOperator, unitLength, run } from '../../../synthesis/search/operator.ts';
import type { GateOperator, States } from '../../../synthesis/search/operator.ts';

export interface Probe {
	readonly numQubits: number;
	/** The values that the free angles take here. */
	readonly values: AngleValues;
	readonly start: States;
	readonly target: States;
	/** The move's angles as they were meant, where they can be read. */
	anglesOf(move: Move): number[] | undefined;
	operatorOf(move: Move): GateOperator;
}

/** One random input tells two circuits apart, but fixes too few angles to solve for them. */
const RANDOM_INPUTS = 2;
/** Enough of a family of black boxes that few wrong circuits agree with the solution on them all. */
const MAX_SCENARIOS = 3;

/** A random superposition of the inputs; of every basis state, when there is no list. */
function mixtureOf(
	numQubits: number,
	inputs: readonly Amplitudes[] | undefined,
	seed: number
): States {
	const random = seededRandom(seed);
	const parts = new Float64Array(2 << numQubits);
	if (!inputs) return unitLength(parts.map(() => gaussian(random)));
	for (const input of inputs) {
		const [re, im] = [gaussian(random), gaussian(random)];
		for (const [index, [inputRe, inputIm]] of input.entries()) {
			parts[2 * index] += re * inputRe - im * inputIm;
			parts[2 * index + 1] += re * inputIm + im * inputRe;
		}
	}
	return unitLength(parts);
}

function samplesOf(level: Level): { input: States; boxes?: Scenario['boxes'] }[] {
	const { numQubits } = level;
	const { experiments, inputs: listed } = supportOf(level);
	if (experiments) {
		// The first cases are the simplest, so the last tell more circuits apart.
		return experiments.slice(-MAX_SCENARIOS).map((scenario) => ({
			input: unitLength(scenario.input.flat()),
			boxes: scenario.boxes
		}));
	}
	const inputs = listed === 'every' ? undefined : listed;
	const count = Math.min(RANDOM_INPUTS, inputs?.length ?? Infinity);
	return range(count).map((seed) => ({ input: mixtureOf(numQubits, inputs, seed) }));
}

/** The gate as one matrix on its targets and then its controls. */
function withControls(gate: MatrixGate, numQubits: number): { matrix: Matrix; qubits: number[] } {
	const controls = range(numQubits).filter((wire) => (gate.controlMask >> wire) & 1);
	const size = 2 ** gate.targets.length;
	const inner = new Matrix(size, size, gate.matrix);
	const firing = gather(gate.controlValue, controls);
	const matrix = Matrix.build(size << controls.length, size << controls.length, (row, column) =>
		Math.floor(row / size) === firing && Math.floor(column / size) === firing
			? inner.get(row % size, column % size)
			: c(row === column ? 1 : 0)
	);
	return { matrix, qubits: [...gate.targets, ...controls] };
}

/** Unitaries that play the part of a step. A measurement or reset leaves a phase as its mark. */
function standIns(step: Step, numQubits: number): GateOperator[] {
	const mark = (qubit: number, label: number): GateOperator[] => [
		compileOperator(Matrix.diagonal([c(1), expi(Math.sqrt(2 + label))]), [qubit], numQubits)
	];
	switch (step.kind) {
		case 'gates':
			return step.gates.map((gate) => standIn(gate, step.condition, numQubits));
		case 'measure':
			return mark(step.qubit, step.clbit);
		case 'reset':
			return mark(step.qubit, numQubits);
		case 'postselect':
			throw new Error('A level’s program holds no post-selection.');
		default:
			return unhandledKind(step);
	}
}

/** A measured wire stands for its bit, so that a condition becomes a control. */
function standIn(
	lowered: MatrixGate,
	condition: Condition | undefined,
	numQubits: number
): GateOperator {
	const { matrix, qubits } = withControls(lowered, numQubits);
	const gate = compileOperator(matrix, qubits, numQubits);
	if (!condition) return gate;
	const bits = conditionBits(condition);
	if (bits.some((bit) => qubits.includes(bit) || bit >= numQubits)) {
		const mark = randomUnitary(qubits.length, seededRandom(JSON.stringify(condition)));
		return compileOperator(mark.multiply(matrix), qubits, numQubits);
	}
	const size = matrix.rows;
	const controlled = Matrix.build(size << bits.length, size << bits.length, (row, column) => {
		const reading = Math.floor(row / size);
		if (reading !== Math.floor(column / size)) return c(0);
		const fires = conditionHolds(condition, (bit) => ((scatter(reading, bits) >> bit) & 1) === 1);
		return fires ? matrix.get(row % size, column % size) : c(row === column ? 1 : 0);
	});
	return compileOperator(controlled, [...qubits, ...bits], numQubits);
}

/** The move as one operator, though a black box may be several gates or none. */
export function operatorIn(setting: Setting, move: Move): GateOperator {
	const { numQubits } = setting;
	const parts = (stepsOf([move], setting) ?? []).flatMap((step) => standIns(step, numQubits));
	if (parts.length === 1) return parts[0];
	if (parts.length === 0) return compileOperator(Matrix.identity(1), [], numQubits);
	const size = 2 ** numQubits;
	const columns = new Matrix(size, size, run(parts, Matrix.identity(size).data));
	return compileOperator(columns.transpose(), range(numQubits), numQubits);
}

/** A function that works out its answer once for each move. */
export function oncePerMove<T>(compute: (move: Move) => T): (move: Move) => T {
	const known = new WeakMap<Move, T>();
	return (move) => {
		if (!known.has(move)) known.set(move, compute(move));
		return known.get(move) as T;
	};
}

export function probeFor(level: Level, worked: readonly Move[]): Probe {
	const values = genericValues(Object.keys(level.start.parameters ?? {}));
	const known = worked
		.flatMap(({ params = [] }) => params.filter((angle) => typeof angle === 'number'))
		.flatMap((angle) => [angle, -angle]);
	const meant = (move: Move): number[] | undefined =>
		anglesOf(move, values)?.map((angle, at) =>
			typeof move.params?.[at] === 'number' ? intendedAngle(angle, known) : angle
		);
	const samples = samplesOf(level);
	const operatorOf = oncePerMove((move): GateOperator => {
		const exact = { ...move, params: meant(move) ?? move.params };
		const isBox = samples.some(({ boxes }) => boxes && Object.hasOwn(boxes, move.gate));
		return samples
			.slice(0, isBox ? undefined : 1)
			.flatMap(({ boxes }) => operatorIn({ ...level.start, boxes }, exact));
	});
	const start = unitLength(samples.flatMap(({ input }) => [...input]));
	const target = run(worked.map(operatorOf), start);
	return { numQubits: level.numQubits, values, start, target, anglesOf: meant, operatorOf };
}
