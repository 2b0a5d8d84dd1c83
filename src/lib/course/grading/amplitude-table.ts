import type { CircuitDocument } from '../../circuit/document/types.ts';
import { QuantumError } from '../../errors.ts';
import { tr } from '../../language/translate.ts';
import { range } from '../../math/bits.ts';
import { seededRandom } from '../../math/random.ts';
import type { Path } from '../../simulator/branching/paths.ts';
import type { Amplitudes } from '../model/goal.ts';
import { noState } from '../model/kets.ts';
import type { Level } from '../model/level.ts';
import { compareRows } from './compare-rows.ts';
import { amplitudesOf, isGatesOnly, outputOf, pathsFrom, stepsOf } from './run.ts';
import type { AngleValues } from './setting.ts';
import { strayLength } from './subsystem.ts';
import type { AmplitudeRow, RowStatus, Table } from './verdict.ts';

export interface StateCase {
	readonly input: Amplitudes;
	readonly output: Amplitudes;
}

/** What a table of amplitudes asks for. */
interface Demand {
	cases(angles?: AngleValues): readonly StateCase[];
	/** The row at each position on screen. The earliest decides a tie between phases. */
	listed?(position: number): number;
	readonly chancesOnly?: boolean;
}

interface AmplitudeTable extends Table {
	readonly rows: AmplitudeRow[];
}

const ANGLE_TRIALS = 12;

/** Each input with what a level's own circuit of gates makes of it. */
export function mappedBy(
	circuit: CircuitDocument,
	inputs: readonly Amplitudes[],
	angles?: AngleValues
): StateCase[] {
	const setting = { ...circuit, angles: { ...circuit.parameters, ...angles } };
	const steps = stepsOf(circuit.placements, setting);
	if (!isGatesOnly(steps)) {
		throw new QuantumError('invalid-circuit', tr('This level’s own circuit cannot be run.'));
	}
	return inputs.map((input) => ({ input, output: outputOf(steps, input) }));
}

/** The branch that is least like the target, so that a row matches only if every branch does. */
function worstOf(paths: readonly Path[], target: Amplitudes): Path | undefined {
	if (paths.length < 2) return paths[0];
	const misses = paths.map((path) => strayLength([amplitudesOf(path)], target));
	return paths[misses.indexOf(Math.max(...misses))];
}

/**
 * A measurement or reset that falls differently for two inputs destroys the phase between them. So
 * two rows agree only if they have the same branches, with the same chances and the same phases.
 */
function fallAlike(
	rows: readonly { paths: readonly Path[]; target: Amplitudes }[],
	tolerance: number
): boolean {
	const [first, second] = rows.map(({ paths }) => paths);
	return (
		first.length === second.length &&
		first.every(({ results, weight }, at) => {
			if (results !== second[at].results) return false;
			if (Math.abs(Math.sqrt(weight) - Math.sqrt(second[at].weight)) > tolerance) return false;
			const pairs = rows.map(({ paths, target }) => ({ trial: amplitudesOf(paths[at]), target }));
			return compareRows(pairs, tolerance).statuses.every((status) => status === 'match');
		})
	);
}

function tableAt(
	{ start, tolerance }: Level,
	{ placements }: CircuitDocument,
	{ cases, listed = (position) => position, chancesOnly }: Demand,
	angles?: AngleValues
): AmplitudeTable {
	const steps = stepsOf(placements, { ...start, angles });
	const graded = cases(angles).map(({ input, output: target }) => {
		const paths = pathsFrom(steps, input);
		const shown = worstOf(paths, target);
		const trial = shown ? amplitudesOf(shown) : noState(target);
		return { paths, input, trial, target, results: shown?.results };
	});
	const inOrder = graded.map((_, position) => graded[listed(position)]);
	const { statuses, globalPhase } = compareRows(inOrder, tolerance);
	const leader = inOrder[statuses.indexOf('match')];
	const statusOf = (row: (typeof graded)[number]): RowStatus => {
		const status = statuses[inOrder.indexOf(row)];
		if (chancesOnly) return status === 'differs' ? status : 'match';
		const collapses = row.results || leader?.results;
		return status === 'match' && collapses && !fallAlike([leader, row], tolerance)
			? 'phase'
			: status;
	};
	return {
		rows: graded.map((row) => {
			const { input, trial, target, results } = row;
			const status = statusOf(row);
			return { kind: 'amplitudes', status, input, trial, target, ...(results && { results }) };
		}),
		globalPhase: chancesOnly ? 0 : globalPhase
	};
}

/** Values for the free angles, spread over two turns either way and the same on every device. */
function trialAngles(names: readonly string[]): AngleValues[] {
	// eslint-disable-next-line language/no-bare-text -- a seed
	const random = seededRandom('free angles');
	const draw = (): number => Math.round(200 * Math.PI * (2 * random() - 1)) / 100;
	return range(ANGLE_TRIALS).map(() => Object.fromEntries(names.map((name) => [name, draw()])));
}

/** A circuit that is right only at the angles that it chose is shown at angles where it is wrong. */
export function amplitudeTable(level: Level, answer: CircuitDocument, demand: Demand): Table {
	const free = Object.entries(level.start.parameters ?? {});
	if (free.length === 0) return tableAt(level, answer, demand);
	const passes = ({ rows }: AmplitudeTable): boolean => rows.every((row) => row.status === 'match');
	const shown = Object.fromEntries(
		free.map(([name, value]) => [name, answer.parameters?.[name] ?? value])
	);
	const table = tableAt(level, answer, demand, shown);
	for (const values of passes(table) ? trialAngles(Object.keys(shown)) : []) {
		const other = tableAt(level, answer, demand, values);
		if (!passes(other)) return { ...other, angles: { values, othersFail: true } };
	}
	return { ...table, angles: { values: shown, othersFail: false } };
}
