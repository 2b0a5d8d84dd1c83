// What a student would have built, had they read a convention the other way.
import { isMeasurement } from '../../circuit/operations/kinds.ts';
import type { Move } from '../model/moves.ts';
import { rewired } from './search/wiring.ts';

/** The student's gates last to first. Locked gates and measurements stay where they are. */
export function reversed(moves: readonly Move[]): Move[] {
	const stays = ({ locked, gate }: Move): boolean => locked === true || isMeasurement(gate);
	const movable = moves.filter((move) => !stays(move));
	return moves.map((move) => (stays(move) ? move : (movable.pop() ?? move)));
}

/** The student's gates with the top wire for the bottom one. */
export function upsideDown(moves: readonly Move[], numQubits: number): Move[] {
	const opposite = (wire: number): number => numQubits - 1 - wire;
	return moves.map((move) => (move.locked ? move : rewired(move, move.qubits.map(opposite))));
}
