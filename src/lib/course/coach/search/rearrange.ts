// Changes that a student makes as one, though they count as two edits of a list of gates.
import { range } from '../../../math/bits.ts';
import { rowsMatch, solves } from '../../grading/evaluate.ts';
import { shareAWire } from '../../grading/locked.ts';
import type { Move } from '../../model/moves.ts';
import { fidelity, run } from '../../../synthesis/search/operator.ts';
import { isWithin } from './route.ts';
import type { SearchSpace } from './space.ts';

/** Every pair of places is tried, which is quick only for a circuit of about this length. */
const MAX_GATES = 24;

/** A gate taken out at `from`, and put in before the gate that is then at `to`. */
export interface Shift {
	readonly from: number;
	readonly to: number;
}

/** The pairs of indices [earlier, later], the nearest first. */
function pairsOf({ length }: readonly Move[]): [number, number][] {
	return range(length > MAX_GATES ? 0 : length).flatMap((gap) =>
		range(length - gap - 1).map((at): [number, number] => [at, at + gap + 1])
	);
}

function shifted(moves: readonly Move[], { from, to }: Shift): Move[] {
	const rest = moves.filter((_, at) => at !== from);
	return [...rest.slice(0, to), moves[from], ...rest.slice(to)];
}

/** The shortest drag of one gate along its wires that solves the level. */
export function solvingShift(space: SearchSpace, moves: readonly Move[]): Shift | undefined {
	const { level, probe, screen, nearEnough } = space;
	const promising = (circuit: readonly Move[]): boolean =>
		screen?.(circuit) ??
		fidelity(run(circuit.map(probe.operatorOf), probe.start), probe.target) > nearEnough;
	return pairsOf(moves)
		.flatMap(([early, late]) => [
			{ from: early, to: late },
			{ from: late, to: early }
		])
		.find((shift) => {
			const circuit = shifted(moves, shift);
			return !moves[shift.from].locked && promising(circuit) && solves(level, circuit);
		});
}

/** Two gates of a right circuit that undo each other, and without which it is under `distance` edits away. */
export function cancellingPair(
	space: SearchSpace,
	moves: readonly Move[],
	distance: number
): [number, number] | undefined {
	if (!rowsMatch(space.level, moves)) return undefined;
	return pairsOf(moves).find((pair) => {
		const [first, second] = pair.map((at) => moves[at]);
		if (first.locked || second.locked || !shareAWire(first, second)) return false;
		const rest = moves.filter((_, at) => !pair.includes(at));
		return rowsMatch(space.level, rest) && isWithin(space, rest, distance - 1);
	});
}
