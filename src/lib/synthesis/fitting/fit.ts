import { range } from '../../math/bits.ts';
import type { Matrix } from '../../math/matrix.ts';
import { seededRandom } from '../../math/random.ts';
import type { Statevector } from '../../math/statevector.ts';
import { countCnots } from '../gate-list.ts';
import type { Synthesis, SynthesisOptions } from '../options.ts';
import { checkedPlan, errorOf, finish, type SynthesisProblem } from '../plan/checked.ts';
import { isPlan, plan, type Plan } from '../plan/plan.ts';
import { stateProblem, type StateGatesOptions } from '../state.ts';
import { unitaryProblem } from '../unitary.ts';
import { fitPiece, piecesOf } from './pieces.ts';

/** Fits are run this far where they can: the last digits cost a step or two. */
const TIGHTEST_FIT = 1e-12;

/** Like `unitaryGates`, but fits the angles of shorter circuits. Never more CNOTs than that. */
export function fitUnitary(matrix: Matrix, options: SynthesisOptions = {}): Synthesis {
	return fit(unitaryProblem(matrix, options), options);
}

/** Like `stateGates`, but fits the angles of shorter circuits. Never more CNOTs than that. */
export function fitState(state: Statevector, options: StateGatesOptions = {}): Synthesis {
	return fit(stateProblem(state, options), options);
}

/** Starts from the exact plan, and refits the whole of it or, if it is too wide, its pieces. */
function fit(problem: SynthesisProblem, { seed = 0, onProgress }: SynthesisOptions): Synthesis {
	const exact = checkedPlan(problem);
	const pieces = piecesOf(exact.plan, problem);
	const random = seededRandom(seed);
	const alone = pieces[0]?.plan === exact.plan;
	// The errors of pieces add up, and one entry of a piece can add to one of the whole many times.
	const share = alone
		? problem.tolerance / 2
		: (problem.tolerance - exact.error) / (8 * pieces.length);
	const tolerance = share < 100 * TIGHTEST_FIT ? TIGHTEST_FIT : share;
	let reported = 0;
	const refitted = new Map<Plan, Plan>();
	for (const at of range(pieces.length)) {
		const report = (fraction: number): void => {
			const permille = Math.floor((1000 * (at + fraction)) / pieces.length);
			if (permille > reported) onProgress?.((reported = permille) / 1000);
		};
		refitted.set(
			pieces[at].plan,
			fitPiece(pieces[at], problem.wiring, { tolerance, random, onProgress: report })
		);
	}
	const found = replacing(exact.plan, refitted);
	const [before, after] = [exact, { plan: found, error: errorOf(found, problem.target) }].map(
		(checked) => finish(checked, problem)
	);
	onProgress?.(1);
	return after.error <= problem.tolerance && countCnots(after) < countCnots(before)
		? after
		: before;
}

function replacing(whole: Plan, refitted: Map<Plan, Plan>): Plan {
	const parts = (): Plan['parts'] =>
		whole.parts.map((part) => (isPlan(part) ? replacing(part, refitted) : part));
	return refitted.get(whole) ?? plan(whole.kind, parts());
}
