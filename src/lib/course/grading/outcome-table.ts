import { range } from '../../math/bits.ts';
import { bitAt } from '../../simulator/branching/branch.ts';
import type { Path } from '../../simulator/branching/paths.ts';
import type { Experiment } from '../goals/record.ts';
import type { Level } from '../model/level.ts';
import type { Move } from '../model/moves.ts';
import { amplitudesOf, pathsFrom, readingOf, stepsOf } from './run.ts';
import { hasSizesOf, ownState, slicesOf, strayLength } from './subsystem.ts';
import type { RowOutcome, OutcomeRow, Table } from './verdict.ts';

/** How far a chance may lie from one that is asked for exactly. */
const CHANCE_TOLERANCE = 0.01;

type Judged = Omit<OutcomeRow, 'kind' | 'label' | 'input' | 'results'>;

function totalWeight(paths: readonly Path[]): number {
	return paths.reduce((sum, { weight }) => sum + weight, 0);
}

/**
 * The branches that matter; none if the moves cannot be run. The rarest are left out, as far as all
 * of them together have an amplitude within the tolerance of 0.
 */
export function branchesOf(
	{ start, tolerance }: Level,
	{ input, boxes }: Pick<Experiment, 'input' | 'boxes'>,
	moves: readonly Move[]
): Path[] {
	const steps = stepsOf(moves, { ...start, angles: start.parameters, boxes });
	const paths = pathsFrom(steps, input);
	const rare = paths.filter(({ weight }) => weight <= tolerance ** 2);
	let spare = tolerance ** 2;
	const dropped = new Set(
		rare.sort((a, b) => a.weight - b.weight).filter(({ weight }) => (spare -= weight) >= 0)
	);
	return paths.filter((path) => !dropped.has(path));
}

function wasRead({ written }: Path, bits: readonly number[]): boolean {
	return bits.every((bit) => bitAt(written, bit));
}

function leavesDue({ tolerance }: Level, { due }: Experiment, path: Path): boolean {
	return !due || strayLength(slicesOf(amplitudesOf(path), due.wires), due.state) <= tolerance;
}

/** Whether one branch ends as it should. */
export function endsRight(level: Level, experiment: Experiment, path: Path): boolean {
	const { bits, answers } = experiment.readings ?? {};
	const readsRight = !bits || (wasRead(path, bits) && answers?.includes(readingOf(path, bits)));
	return Boolean(readsRight) && leavesDue(level, experiment, path);
}

function judgeReadings(
	level: Level,
	experiment: Experiment,
	{ bits, answers }: NonNullable<Experiment['readings']>,
	paths: readonly Path[]
): Judged {
	const read = paths.filter((path) => wasRead(path, bits));
	const harmed = new Set(read.filter((path) => !leavesDue(level, experiment, path)));
	const outcomes = range(2 ** bits.length)
		.flatMap((reading) =>
			[false, true].map((isHarmed): RowOutcome => ({
				reading,
				probability: totalWeight(
					read.filter((path) => readingOf(path, bits) === reading && harmed.has(path) === isHarmed)
				),
				right: answers.includes(reading) && !isHarmed,
				...(isHarmed && { harmed: true })
			}))
		)
		.filter(({ probability }) => probability > 0);
	const { chance: wanted, exact = false, due } = experiment;
	const found = outcomes.reduce(
		(sum, { right, probability }) => sum + (right ? probability : 0),
		0
	);
	const isCertain = wanted === 1;
	const alwaysRead = read.length > 0 && read.length === paths.length;
	const meetsOdds = exact ? Math.abs(found - wanted) <= CHANCE_TOLERANCE : found >= wanted;
	const passes = isCertain ? alwaysRead && outcomes.every(({ right }) => right) : meetsOdds;
	return {
		status: passes ? 'match' : 'differs',
		bits,
		outcomes,
		target: { readings: answers },
		...(!isCertain && { odds: { found, wanted, exact } }),
		...(due && { keptWires: due.wires })
	};
}

function judgeStates(
	{ tolerance, numQubits }: Level,
	{ wires, state }: NonNullable<Experiment['due']>,
	paths: readonly Path[]
): Judged {
	const bits = range(numQubits).filter((bit) => paths.some((path) => wasRead(path, [bit])));
	const slices = paths.map((path) => slicesOf(amplitudesOf(path), wires));
	const outcomes = paths.map((path, at) => ({
		reading: readingOf(path, bits),
		probability: path.weight,
		right: strayLength(slices[at], state) <= tolerance,
		state: ownState(slices[at], tolerance)
	}));
	const judged = { bits, outcomes, target: { state } };
	if (paths.length === 0) return { ...judged, status: 'differs' };
	if (outcomes.every(({ right }) => right)) return { ...judged, status: 'match' };
	// No phase would mend an output that is entangled with other wires.
	const onlyPhases =
		outcomes.every((outcome) => outcome.state) &&
		slices.every((branch) => hasSizesOf(branch, state, tolerance));
	return { ...judged, status: onlyPhases ? 'phase' : 'differs' };
}

function outcomeRow(level: Level, experiment: Experiment, moves: readonly Move[]): OutcomeRow {
	const { label, input, readings, due } = experiment;
	const paths = branchesOf(level, experiment, moves);
	const judged = readings
		? judgeReadings(level, experiment, readings, paths)
		: due && judgeStates(level, due, paths);
	if (!judged) throw new Error('An experiment needs readings or a state that is due.');
	// Where only odds are asked for, a wrong run is no mistake, so the likeliest shows most.
	const showsMistake = judged.status !== 'match' && !judged.odds;
	const wrong = showsMistake ? paths.filter((path) => !endsRight(level, experiment, path)) : [];
	const [likeliest] = (wrong.length > 0 ? wrong : paths).sort((a, b) => b.weight - a.weight);
	return { kind: 'outcomes', label, input, ...judged, results: likeliest?.results };
}

export function outcomeTable(
	level: Level,
	experiments: readonly Experiment[],
	moves: readonly Move[]
): Table {
	function* rows(): Generator<OutcomeRow> {
		for (const experiment of experiments) yield outcomeRow(level, experiment, moves);
	}
	return { rows: rows(), globalPhase: 0 };
}
