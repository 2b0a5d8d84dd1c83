import { QuantumError } from '../../errors.ts';
import { tr } from '../../language/translate.ts';
import type { Random } from '../../math/random.ts';
import type { Machine, Progress } from '../machine.ts';
import { programSize } from '../program.ts';
import type { Program } from '../program.ts';
import { binomial } from './binomial.ts';
import type { Branch } from './branch.ts';
import { divideShots, drawShots } from './draws.ts';
import { branchCapacity, runEnsemble } from './ensemble.ts';
import { nothingKept, postselects, postselectsBranches } from './postselection.ts';
import { divideProbability, runTrajectories } from './trajectories.ts';

/** Past this the bookkeeping of tiny branches takes seconds, whatever their size. */
const MAX_BRANCHES = 2 ** 17;

/** Sampling gives up when post-selection has thrown away this many runs in a row. */
const MOST_MISSES = 4096;

/** What a step costs on the smallest state, counted as so many amplitudes. */
const STEP_OVERHEAD = 128;

/** Amplitudes times operations: some tens of seconds, after which sampling is the better tool. */
const EXACT_WORK = 2 ** 35;
/** A few measurements are followed exactly however large the circuit is. */
const ALWAYS_FOLLOWED = 16;

/** How many runs of the program fit in `work`, counted in amplitudes times operations. */
export function affordableRuns(program: Program, work: number): number {
	const cost = (2 ** program.numQubits + STEP_OVERHEAD) * (programSize(program) + 1);
	return Math.min(MAX_BRANCHES, Math.floor(work / cost));
}

/** How many branches an exact result may follow. */
export function exactRunLimit(program: Program): number {
	return Math.max(ALWAYS_FOLLOWED, affordableRuns(program, EXACT_WORK));
}

/**
 * Gives `read` every branch with its exact probability among the runs that are kept, and the chance
 * of being kept. Returns what it makes of them; undefined when there are more than `limit`.
 */
export function followExactly<T>(
	program: Program,
	machine: Machine,
	limit: number,
	read: (branches: Iterable<Branch>, kept: number) => T,
	progress?: Progress
): T | undefined {
	const capacity = ensembleCapacity(program);
	const ensemble =
		capacity > 1 && runEnsemble(program, machine, Math.min(limit, capacity), progress);
	if (ensemble) return read(ensemble.branches, ensemble.kept);
	if (capacity >= limit && capacity > 1) return undefined;
	let count = 0;
	function* upToLimit(total: number): Generator<Branch> {
		count = 0;
		for (const branch of runTrajectories(program, machine, 1, divideProbability, progress)) {
			if (++count > limit) return;
			if (branch.kept > 0) yield { ...branch, weight: (branch.weight * branch.kept) / total };
		}
	}
	let kept = 1;
	if (postselects(program)) {
		kept = 0;
		for (const { weight } of upToLimit(1)) kept += weight;
		if (count > limit) return undefined;
		if (kept === 0) throw nothingKept();
	}
	const result = read(upToLimit(kept), kept);
	return count > limit ? undefined : result;
}

/** The branches that `shots` kept runs take, each weighted by its number of shots. */
export function followShots(
	program: Program,
	machine: Machine,
	shots: number,
	random: Random,
	progress?: Progress
): Iterable<Branch> {
	// An ensemble loses no shot to post-selection, so it is then worth more branches than shots.
	const worthwhile = postselectsBranches(program) ? Math.max(shots, MOST_MISSES) : shots;
	const limit = Math.min(worthwhile, ensembleCapacity(program), MAX_BRANCHES);
	const ensemble = limit > 1 && runEnsemble(program, machine, limit, progress);
	if (!ensemble) return keptShots(program, machine, shots, random, progress);
	const { branches } = ensemble;
	const drawn: Branch[] = [];
	const keep = (at: number, weight: number): unknown => drawn.push({ ...branches[at], weight });
	drawShots(random, shots, branches.length, (at) => branches[at].weight, keep);
	return drawn;
}

/** Runs shots again in place of those that post-selection throws away. */
function* keptShots(
	program: Program,
	machine: Machine,
	shots: number,
	random: Random,
	progress?: Progress
): Generator<Branch> {
	const isBiased = postselectsBranches(program);
	for (let [left, misses] = [shots, 0]; left > 0;) {
		if (misses >= MOST_MISSES) {
			throw new QuantumError(
				'too-large',
				tr(
					'Post-selection kept none of {runs} runs in a row, and there are too many ways to follow them all.',
					{ runs: misses }
				)
			);
		}
		misses += left;
		for (const branch of runTrajectories(program, machine, left, divideShots(random), progress)) {
			if (!isBiased && branch.kept === 0) throw nothingKept();
			const weight = isBiased ? binomial(random, branch.weight, branch.kept) : branch.weight;
			if (weight === 0) continue;
			[left, misses] = [left - weight, 0];
			yield { ...branch, weight };
		}
	}
}

/** The chance of being kept, averaged over sampled runs. */
export function estimateKept(
	program: Program,
	machine: Machine,
	runs: number,
	random: Random
): number {
	let total = 0;
	for (const { weight, kept } of runTrajectories(program, machine, runs, divideShots(random))) {
		total += weight * kept;
	}
	return total / runs;
}

/** A run that never branches needs no copy of its state. */
function ensembleCapacity({ steps, numQubits }: Program): number {
	return steps.some((step) => step.kind !== 'gates') ? branchCapacity(numQubits) : 0;
}
