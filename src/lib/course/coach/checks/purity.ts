// Two mistakes that leave the chances right and the state mixed.
import { isMeasurement } from '../../../circuit/operations/kinds.ts';
import { tr } from '../../../language/translate.ts';
import { range } from '../../../math/bits.ts';
import { formatPercent, formatState } from '../../../math/notation.ts';
import { supportOf } from '../../goals/kinds.ts';
import type { Experiment } from '../../goals/record.ts';
import { rowsMatch } from '../../grading/evaluate.ts';
import { shareAWire } from '../../grading/locked.ts';
import { branchesOf } from '../../grading/outcome-table.ts';
import { amplitudesOf } from '../../grading/run.ts';
import { hasSizesOf, ownState, sizesOf, slicesOf } from '../../grading/subsystem.ts';
import type { AmplitudeRow } from '../../grading/verdict.ts';
import type { Amplitudes } from '../../model/goal.ts';
import { listWires } from '../../model/rule-sentences.ts';
import { lookAt } from '../words/places.ts';
import type { Check, Evidence, Finding } from './finding.ts';
import { superposed } from './phases.ts';
import { amplitudeRows, isCertain } from './witness.ts';

function sameSizes(a: readonly number[], b: readonly number[], tolerance: number): boolean {
	return a.every((size, at) => Math.abs(size - b[at]) <= tolerance);
}

function chanceOfOne(state: Amplitudes, wire: number): number {
	return sizesOf(slicesOf(state, [wire]))[1] ** 2;
}

/** A helper is a wire that the goal has at 0 before and after, in every row. */
function helperLeftBehind(evidence: Evidence, rows: readonly AmplitudeRow[]): Finding | undefined {
	const { level, placements, order } = evidence;
	const { tolerance } = level;
	const rests = (state: Amplitudes, wire: number): boolean =>
		chanceOfOne(state, wire) <= tolerance ** 2;
	const wires = range(level.numQubits);
	const main = wires.filter(
		(wire) => !rows.every((row) => rests(row.input, wire) && rests(row.target, wire))
	);
	const sizes = (state: Amplitudes): number[] => sizesOf(slicesOf(state, main));
	if (!rows.every(({ trial, target }) => sameSizes(sizes(trial), sizes(target), tolerance))) return;
	const together = superposed(rows.map(({ trial }) => trial));
	if (ownState(slicesOf(together, main), tolerance)) return;

	const used = wires.filter((wire) => !main.includes(wire) && !rests(together, wire));
	const row = rows.findIndex(({ trial }) => used.some((wire) => !rests(trial, wire)));
	if (row < 0) return;
	const helper = used.find((wire) => !rests(rows[row].trial, wire)) ?? used[0];
	const [input, wire] = [formatState(rows[row].input, order), listWires([helper])];
	const chance = chanceOfOne(rows[row].trial, helper);
	const text = isCertain(chance)
		? tr('Input {input} leaves {wire} at 1, where it should be back at 0.', { input, wire })
		: tr('Input {input} leaves {wire} with a {chance} chance of 1, where it should be back at 0.', {
				input,
				wire,
				chance: formatPercent(chance)
			});
	return {
		kind: 'helper-entangled',
		what: tr(
			'The chances on the main wires are right, but a helper is still entangled with them. It holds a record of which part is which, and that stops the parts from interfering.'
		),
		witness: { text, row },
		where: {
			text: tr('Look at the gates that write on {wires}. What they write has to be undone.', {
				wires: listWires(used)
			}),
			placements: [...placements.keys()].filter((at) =>
				used.includes(placements[at].qubits.at(-1) ?? -1)
			)
		}
	};
}

type Delivery = Experiment & Required<Pick<Experiment, 'due'>>;

/** The goal's rows, where each asks for a state and nothing else. */
function deliveriesOf({ level }: Evidence): readonly Delivery[] | undefined {
	const { experiments } = supportOf(level);
	const isDelivery = (row: Experiment): row is Delivery => Boolean(row.due && !row.readings);
	return experiments?.every(isDelivery) ? experiments : undefined;
}

function rightOnEveryBranch(
	{ level, placements }: Evidence,
	deliveries: readonly Delivery[]
): boolean {
	return deliveries.every((scenario) =>
		branchesOf(level, scenario, placements).every((branch) =>
			hasSizesOf(
				slicesOf(amplitudesOf(branch), scenario.due.wires),
				scenario.due.state,
				level.tolerance
			)
		)
	);
}

/** The probabilities are right, and the main wires have no state of their own. */
export const helperEntangled: Check = (evidence) => {
	const { level, verdict } = evidence;
	const { inputs } = supportOf(level);
	if (inputs && inputs !== 'every') return helperLeftBehind(evidence, amplitudeRows(evidence));
	const deliveries = deliveriesOf(evidence);
	if (!deliveries || !rightOnEveryBranch(evidence, deliveries)) return;
	const tied = verdict.rows.some(
		(row) => row.kind === 'outcomes' && row.outcomes.some(({ state }) => !state)
	);
	const what = tr(
		'The chances are right, but the output is still entangled with another wire, so it has no state of its own.'
	);
	return tied ? { kind: 'helper-entangled', what } : undefined;
};

/** Over all branches together the chances are right, though single branches have collapsed. */
function rightOnAverage(evidence: Evidence): boolean {
	const deliveries = deliveriesOf(evidence);
	if (!deliveries) return false;
	const { level, placements } = evidence;
	const right = deliveries.every((scenario) => {
		const weighted = branchesOf(level, scenario, placements).flatMap((branch) => {
			const weight = Math.sqrt(branch.weight);
			const state = amplitudesOf({ state: branch.state.map((part) => part * weight) });
			return slicesOf(state, scenario.due.wires);
		});
		return hasSizesOf(weighted, scenario.due.state, level.tolerance);
	});
	return right && !rightOnEveryBranch(evidence, deliveries);
}

/** The measurements at `early` make the rows match once they wait for a later gate on their wires. */
function waitingHelps({ level, placements }: Evidence, early: readonly number[]): boolean {
	const moved = early.map((at) => placements[at]);
	const rest = placements.filter((_, at) => !early.includes(at));
	return range(rest.length).some(
		(last) =>
			last >= early[0] &&
			moved.some((move) => shareAWire(move, rest[last])) &&
			rowsMatch(level, [...rest.slice(0, last + 1), ...moved, ...rest.slice(last + 1)])
	);
}

export const measuredEarly: Check = (evidence) => {
	const { level, placements } = evidence;
	const own = [...placements.keys()].filter(
		(at) => isMeasurement(placements[at]) && !placements[at].locked
	);
	if (!supportOf(level).experiments || own.length === 0) return undefined;
	const needless = (at: number): boolean =>
		rowsMatch(
			level,
			placements.filter((_, index) => index !== at)
		);
	const single = own.find((at) => needless(at) || waitingHelps(evidence, [at]));
	// With nothing after it on its wire, it is a gate too many: no later time would do.
	const isLast = (at: number): boolean =>
		!placements.slice(at + 1).some((later) => shareAWire(later, placements[at]));
	if (single !== undefined && isLast(single)) return undefined;
	const together = (): boolean => waitingHelps(evidence, own) || rightOnAverage(evidence);
	if (single === undefined && !together()) return undefined;
	const marked = single === undefined ? own : [single];
	return {
		kind: 'measured-early',
		what: tr(
			'A measurement comes too early. It leaves a plain 0 or 1 where a superposition was still needed, and the phase between the parts is gone for good.'
		),
		where: lookAt(level, placements, marked)
	};
};
