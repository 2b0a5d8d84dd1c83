import { QuantumError } from '../../errors.ts';
import { tr } from '../../language/translate.ts';
import { range } from '../../math/bits.ts';
import { Matrix } from '../../math/matrix.ts';
import { stateCnots, unitaryCnots } from '../bounds.ts';
import { cleanUp } from '../clean-up/clean-up.ts';
import { countCnots } from '../gate-list.ts';
import type { Synthesis, SynthesisOptions } from '../options.ts';
import type { Stage } from '../stage.ts';
import { applied } from './apply.ts';
import { stageOf, type Plan } from './plan.ts';
import { ROUNDING, type Planner } from './planner.ts';
import type { Wiring } from './wiring.ts';

/** What rounding may add up to over the ten thousand gates of the largest input. */
const ROUNDING_OF_A_CIRCUIT = 1e-11;

/** The rest of the tolerance is left for the rounding of clean-up and translation. */
const PLANNING_SHARE = 0.9;

/** The threshold for zero stays under this share of a typical entry, or every entry would count as zero. */
const MAX_RELATIVE_SLACK = 0.25;

/** Each new try lowers the threshold for zero by this factor. */
const SLACK_STEP = 16;

/** Something to synthesize, and how to plan it. */
export interface SynthesisProblem {
	/** A unitary, or a state as one column. */
	target: Matrix;
	wiring: Wiring;
	tolerance: number;
	build: (qubits: number[], planner: Planner) => Plan;
}

export interface CheckedPlan {
	plan: Plan;
	error: number;
}

export function solve(
	problem: SynthesisProblem,
	onProgress?: SynthesisOptions['onProgress']
): Synthesis {
	const { rows, columns } = problem.target;
	const total = (columns === 1 ? stateCnots : unitaryCnots)(Math.log2(rows));
	const synthesis = finish(checkedPlan(problem, progressMeter(total, onProgress)), problem);
	onProgress?.(1);
	return synthesis;
}

/**
 * Plans, and multiplies the plan out. Terms that were each small enough to drop may add up to too
 * much; then it plans again and drops less.
 */
export function checkedPlan(
	{ target, wiring, tolerance, build }: SynthesisProblem,
	advance: Planner['advance'] = () => {}
): CheckedPlan {
	const qubits = range(Math.log2(target.rows));
	const shared = { wiring, thorough: true, networks: new Map(), advance };
	const firstSlack = Math.min(tolerance, MAX_RELATIVE_SLACK / Math.sqrt(target.rows));
	for (let slack = firstSlack; ; slack /= SLACK_STEP) {
		const plan = build(qubits, { ...shared, slack: Math.max(slack, ROUNDING) });
		const error = errorOf(plan, target);
		if (error <= PLANNING_SHARE * tolerance) return { plan, error };
		if (slack > ROUNDING) continue;
		if (error <= ROUNDING_OF_A_CIRCUIT) return { plan, error };
		throw new QuantumError(
			'synthesis-failed',
			tr('The circuit found is off by {error}.', { error: error.toPrecision(2) })
		);
	}
}

/** The largest difference between the target and the same columns of the plan's matrix. */
export function errorOf(found: Plan, target: Matrix): number {
	const start = new Matrix(target.rows, target.columns);
	for (let column = 0; column < target.columns; column++)
		start.data[2 * column * (target.columns + 1)] = 1;
	return applied(found.parts, start, range(Math.log2(target.rows))).distance(target);
}

/** Puts a plan on the links, cleans it up and writes its trace. */
export function finish(
	{ plan: found, error }: CheckedPlan,
	{ target, wiring }: SynthesisProblem
): Synthesis {
	const routed = wiring.routed(found);
	const list = cleanUp(routed, target.columns === 1);
	const [qubits, cnots] = [range(Math.log2(target.rows)), countCnots(list)];
	const afterwards: Stage[] = [
		{ kind: 'routing', qubits, cnots: routed.cnots - found.cnots, parts: [] },
		{ kind: 'clean-up', qubits, cnots: cnots - routed.cnots, parts: [] }
	];
	const stage = stageOf(found);
	const parts = stage.parts.concat(afterwards.filter((stage) => stage.cnots !== 0));
	return { ...list, error, trace: { ...stage, qubits, cnots, parts } };
}

function progressMeter(total: number, onProgress?: (fraction: number) => void): Planner['advance'] {
	let [done, reported] = [0, 0];
	return (cnots) => {
		done += cnots;
		const percent = Math.floor(90 * Math.min(1, done / total));
		if (percent > reported) onProgress?.((reported = percent) / 100);
	};
}
