import { withOpening } from '../machine.ts';
import type { Machine, Progress } from '../machine.ts';
import type { Collapse, Postselection, Program } from '../program.ts';
import { NEGLIGIBLE_PROBABILITY, bitsAfter, collapse, oddsOf, runsOn } from './branch.ts';
import type { Branch } from './branch.ts';
import { mergeBranches } from './merge.ts';
import { nothingKept, postselect } from './postselection.ts';

/** 64 MB: all that branches and saved states may take beside the working state. */
const SPARE_AMPLITUDES = 2 ** 22;

/** How many branches of this width can be held at once. */
export function branchCapacity(numQubits: number): number {
	return Math.floor(SPARE_AMPLITUDES / 2 ** numQubits);
}

interface Ensemble {
	/** Their weights add up to 1. */
	readonly branches: Branch[];
	/** The chance that a run passes every post-selection. */
	readonly kept: number;
}

/**
 * Every branch of a run, advanced side by side so that those with the same bits can merge.
 * Undefined as soon as there are more than `limit`.
 */
export function runEnsemble(
	program: Program,
	machine: Machine,
	limit: number,
	progress?: Progress
): Ensemble | undefined {
	const [opening, ...steps] = withOpening(program.steps);
	machine.start(opening.gates, progress && ((done) => progress(done / (steps.length + 1))));
	let branches: Branch[] = [{ bits: 0n, weight: 1, state: machine.state.slice() }];
	let countWhenMerged = 1;
	let kept = 1;
	for (const [at, step] of steps.entries()) {
		if (step.kind === 'gates') {
			for (const { bits, state } of branches) {
				if (!runsOn(step, bits)) continue;
				machine.state.set(state);
				machine.run(step.gates);
				state.set(machine.state);
			}
		} else if (step.kind === 'postselect') {
			const survivors = survivorsOf(branches, step);
			branches = survivors.branches;
			kept *= survivors.kept;
		} else branches = branches.flatMap((branch) => split(branch, step));
		if (branches.length >= 2 * countWhenMerged || branches.length > limit) {
			branches = mergeBranches(branches);
			countWhenMerged = branches.length;
			if (branches.length > limit) return undefined;
		}
		progress?.((at + 2) / (steps.length + 1));
	}
	return { branches: branches.length > countWhenMerged ? mergeBranches(branches) : branches, kept };
}

function survivorsOf(branches: readonly Branch[], step: Postselection): Ensemble {
	const left = branches.flatMap((branch) => {
		const chance = runsOn(step, branch.bits) ? postselect(branch.state, step) : 1;
		return chance > 0 ? { ...branch, weight: branch.weight * chance } : [];
	});
	if (left.length === 0) throw nothingKept();
	const kept = left.reduce((sum, { weight }) => sum + weight, 0);
	return { branches: left.map((branch) => ({ ...branch, weight: branch.weight / kept })), kept };
}

function split(branch: Branch, step: Collapse): Branch[] {
	if (!runsOn(step, branch.bits)) return [branch];
	const odds = oddsOf(branch.state, step.qubit);
	const outcomes = [0, 1].filter((bit) => branch.weight * odds[bit] > NEGLIGIBLE_PROBABILITY);
	return outcomes.map((outcome) => {
		const state = outcome === outcomes.at(-1) ? branch.state : branch.state.slice();
		collapse(state, step, outcome, odds[outcome]);
		const weight = (branch.weight * odds[outcome]) / (odds[0] + odds[1]);
		return { bits: bitsAfter(step, outcome, branch.bits), weight, state };
	});
}
