import { range } from '../../../math/bits.ts';
import type { Move } from '../../model/moves.ts';
import { edited } from '../edit.ts';
import type { Probe } from './probe.ts';
import type { SearchSpace } from './space.ts';
import { isTunable, tune } from './tune.ts';

/** Solving for more angles than this takes too long, and would keep little of the student's work. */
const MAX_ANGLES = 9;
const MAX_GATES = 24;
/** Bounds the tries with an added rotation: their number, times their angles, times their gates. */
const INSERTION_BUDGET = 600;

/** Solves for every angle, then restores as many of the student's own angles as it can. */
function withFewestChanges(probe: Probe, moves: readonly Move[]): Move[] | undefined {
	const stretch = { moves, start: probe.start, target: probe.target };
	let free = range(moves.length).filter((at) => isTunable(moves[at]));
	let best = tune(probe, stretch, free);
	for (const kept of best ? free : []) {
		const others = free.filter((at) => at !== kept);
		const tuned = tune(probe, stretch, others);
		if (tuned) [free, best] = [others, tuned];
	}
	return best;
}

function retune({ probe, rotations }: SearchSpace, moves: readonly Move[]): Move[][] {
	const angles = moves.filter(isTunable).flatMap(({ params = [] }) => params).length;
	if (angles === 0 || angles > MAX_ANGLES || moves.length > MAX_GATES) return [];
	const retuned = withFewestChanges(probe, moves);
	if (retuned) return [retuned];
	const tries = Math.floor(INSERTION_BUDGET / (angles + 1) / (moves.length + 1));
	const insertions = range(moves.length + 1)
		.reverse()
		.flatMap((at) => rotations.map((move) => edited(moves, { kind: 'insert', at, move })));
	for (const longer of insertions.slice(0, tries)) {
		const tuned = withFewestChanges(probe, longer);
		if (tuned) return [tuned];
	}
	return [];
}

let last: { space: SearchSpace; key: string; circuits: Move[][] } | undefined;

/**
 * Circuits with the student's own gates at new angles, and failing that with one rotation more.
 * The last result is cached: a route that removes forbidden gates asks the same after each.
 */
export function retunings(space: SearchSpace, moves: readonly Move[]): Move[][] {
	const key = JSON.stringify(moves.map((move) => [space.exactKey(move), move.locked]));
	if (last?.space !== space || last.key !== key)
		last = { space, key, circuits: retune(space, moves) };
	return last.circuits;
}
