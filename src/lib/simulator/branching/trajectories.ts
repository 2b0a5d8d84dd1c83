import { withOpening } from '../machine.ts';
import type { Machine, Progress } from '../machine.ts';
import type { Program } from '../program.ts';
import { NEGLIGIBLE_PROBABILITY, bitsAfter, collapse, oddsOf, runsOn } from './branch.ts';
import type { Branch } from './branch.ts';
import { branchCapacity } from './ensemble.ts';
import { postselect } from './postselection.ts';

/** Shares a weight between the outcomes 0 and 1, given their odds. A share of 0 is not followed. */
export type Divide = (weight: number, odds: readonly [number, number]) => [number, number];

export const divideProbability: Divide = (weight, [zero, one]) => {
	const share = (odds: number): number =>
		weight * odds > NEGLIGIBLE_PROBABILITY ? (weight * odds) / (zero + one) : 0;
	return [share(zero), share(one)];
};

/** Its weight takes no account of post-selection: that is in `kept`. */
interface Trajectory extends Branch {
	/** The chance that a run which goes this way passes every post-selection. At 0, the state is void. */
	readonly kept: number;
}

/** A branch that has not been followed yet. */
interface Fork {
	/** The outcome of every collapse so far, from which the state can be made again. */
	readonly outcomes: number[];
	readonly weight: number;
	/** Kept when there is room, to save running the circuit again up to `step`. */
	readonly saved?: { step: number; bits: bigint; kept: number; state: Float64Array };
}

/**
 * Follows branches one after another in the machine's own state, so that memory stays near one
 * statevector. Each state that is yielded is overwritten by the next, and may be changed.
 */
export function* runTrajectories(
	program: Program,
	machine: Machine,
	total: number,
	divide: Divide,
	progress?: Progress
): Generator<Trajectory> {
	const steps = withOpening(program.steps);
	const forks: Fork[] = [{ outcomes: [], weight: total }];
	const { state } = machine;
	let finished = 0;
	for (let fork = forks.pop(); fork; fork = forks.pop()) {
		const { outcomes, saved } = fork;
		let { weight } = fork;
		let bits = saved?.bits ?? 0n;
		let kept = saved?.kept ?? 1;
		let collapses = saved ? outcomes.length - 1 : 0;
		if (saved) state.set(saved.state);
		for (let at = saved?.step ?? 0; at < steps.length && weight * kept > 0; at++) {
			const step = steps[at];
			if (!runsOn(step, bits)) continue;
			if (step.kind === 'gates') {
				const report: Progress | undefined =
					progress &&
					((done) => progress((finished + (weight * (at + done)) / steps.length) / total));
				if (at === 0) machine.start(step.gates, report);
				else machine.run(step.gates, report);
				continue;
			}
			if (step.kind === 'postselect') {
				kept *= postselect(state, step);
				continue;
			}
			const odds = oddsOf(state, step.qubit);
			if (collapses === outcomes.length) {
				const [zero, one] = divide(weight, odds);
				if (zero > 0 && one > 0) {
					const hasRoom = forks.length < branchCapacity(program.numQubits);
					const saved = hasRoom ? { step: at, bits, kept, state: state.slice() } : undefined;
					forks.push({ outcomes: [...outcomes, 1], weight: one, saved });
				}
				outcomes.push(zero > 0 ? 0 : 1);
				weight = zero || one;
			}
			const outcome = outcomes[collapses++];
			collapse(state, step, outcome, odds[outcome]);
			bits = bitsAfter(step, outcome, bits);
		}
		finished += weight;
		if (weight > 0) yield { bits, weight, state, kept };
	}
}
