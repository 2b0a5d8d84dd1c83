import type { Random } from '../../math/random.ts';
import type { Machine, Progress } from '../machine.ts';
import { programSize } from '../program.ts';
import type { Program } from '../program.ts';
import type { Branch } from './branch.ts';
import { divideShots, drawShots } from './draws.ts';
import { branchCapacity, runEnsemble } from './ensemble.ts';
import { divideProbability, runTrajectories } from './trajectories.ts';

/** Past this the bookkeeping of tiny branches takes seconds, whatever their size. */
const MAX_BRANCHES = 2 ** 17;

/** What a step costs on the smallest state, counted as so many amplitudes. */
const STEP_OVERHEAD = 128;

/** How many runs of the program fit in `work`, counted in amplitudes times operations. */
export function affordableRuns(program: Program, work: number): number {
	const cost = (2 ** program.numQubits + STEP_OVERHEAD) * (programSize(program) + 1);
	return Math.min(MAX_BRANCHES, Math.floor(work / cost));
}

/**
 * Gives `read` every branch with its exact probability, and returns what it makes of them.
 * Undefined when there are more than `limit`.
 */
export function followExactly<T>(
	program: Program,
	machine: Machine,
	limit: number,
	read: (branches: Iterable<Branch>) => T,
	progress?: Progress
): T | undefined {
	const capacity = ensembleCapacity(program);
	const ensemble =
		capacity > 1 && runEnsemble(program, machine, Math.min(limit, capacity), progress);
	if (ensemble) return read(ensemble);
	if (capacity >= limit && capacity > 1) return undefined;
	let count = 0;
	function* upToLimit(): Generator<Branch> {
		for (const branch of runTrajectories(program, machine, 1, divideProbability, progress)) {
			if (++count > limit) return;
			yield branch;
		}
	}
	const result = read(upToLimit());
	return count > limit ? undefined : result;
}

/** The branches that `shots` runs take, each weighted by its number of shots. */
export function followShots(
	program: Program,
	machine: Machine,
	shots: number,
	random: Random,
	progress?: Progress
): Iterable<Branch> {
	const limit = Math.min(shots, ensembleCapacity(program), MAX_BRANCHES);
	const ensemble = limit > 1 && runEnsemble(program, machine, limit, progress);
	if (!ensemble) return runTrajectories(program, machine, shots, divideShots(random), progress);
	const drawn: Branch[] = [];
	const keep = (at: number, weight: number): unknown => drawn.push({ ...ensemble[at], weight });
	drawShots(random, shots, ensemble.length, (at) => ensemble[at].weight, keep);
	return drawn;
}

/** A run that never branches needs no copy of its state. */
function ensembleCapacity({ steps, numQubits }: Program): number {
	return steps.some((step) => step.kind !== 'gates') ? branchCapacity(numQubits) : 0;
}
