import { isPassive } from '../../circuit/operations/kinds.ts';
import type { Rules } from '../model/level.ts';
import { wiresOfMove, type Move } from '../model/moves.ts';
import { anglesOf, isModified } from './setting.ts';

/** Unrelated values, at which two different expressions in the free angles will not agree. */
const PROBE = { θ: 0.731, φ: 1.913, λ: -2.377 };

/** A copy of a locked angle may have been through text and back. */
const SAME_ANGLE = 1e-9;

function isCopyOf(locked: Move, move: Move): boolean {
	if (move.gate !== locked.gate || String(move.qubits) !== String(locked.qubits)) return false;
	const [wanted = [], found] = [anglesOf(locked, PROBE), anglesOf(move, PROBE)];
	return (
		!isModified(move) &&
		String(move.clbits ?? []) === String(locked.clbits ?? []) &&
		JSON.stringify(move.condition) === JSON.stringify(locked.condition) &&
		found?.length === wanted.length &&
		found.every((angle, at) => Math.abs(angle - wanted[at]) < SAME_ANGLE)
	);
}

export function shareAWire(a: Move, b: Move): boolean {
	return wiresOfMove(a).some((wire) => wiresOfMove(b).includes(wire));
}

/** The earliest copy of each locked gate that follows the earlier ones on its wires. */
function earliestCopies(
	locked: readonly Move[],
	moves: readonly Move[],
	taken: readonly (number | undefined)[] = []
): (number | undefined)[] {
	const lastOnWire = new Map<number, number>();
	return locked.map((gate) => {
		const after = Math.max(...gate.qubits.map((wire) => lastOnWire.get(wire) ?? -1));
		const index = moves.findIndex(
			(move, at) => at > after && !taken.includes(at) && isCopyOf(gate, move)
		);
		if (index < 0) return undefined;
		for (const wire of gate.qubits) lastOnWire.set(wire, index);
		return index;
	});
}

/**
 * Where each of the level's locked gates stands among the moves; undefined for one that is missing.
 * A gate is known by what it is, not by its `locked` flag, which a Circuit lacks and a file can fake.
 */
export function matchLocked(
	{ locked, closing }: Rules,
	moves: readonly Move[]
): (number | undefined)[] {
	const split = locked.length - closing;
	const last = earliestCopies(locked.slice(split).reverse(), [...moves].reverse())
		.map((index) => (index === undefined ? undefined : moves.length - 1 - index))
		.reverse();
	return [...earliestCopies(locked.slice(0, split), moves, last), ...last];
}

/** The moves that the student answers for: all but the locked gates and barriers. */
export function ownMoves(rules: Rules, moves: readonly Move[]): Move[] {
	const found = matchLocked(rules, moves);
	return moves.filter(({ gate }, index) => !isPassive(gate) && !found.includes(index));
}
