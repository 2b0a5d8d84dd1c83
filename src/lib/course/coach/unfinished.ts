// Tells a circuit that is on its way from one that has gone wrong.
import { ownMoves } from '../grading/locked.ts';
import type { Level } from '../model/level.ts';
import type { Move } from '../model/moves.ts';
import { differsOnlyIn, edited, type Edit } from './edit.ts';
import { align } from './search/align.ts';
import { fixesOf } from './search/fixes.ts';
import { orderingsOf } from './search/orderings.ts';
import { routeFrom } from './search/route.ts';
import { spaceOf } from './search/space.ts';

/** The editor gives a new gate a quarter turn, and 0 for its other angles. */
function hasFirstAngles({ params = [] }: Move): boolean {
	return params.length > 0 && params.every((angle, at) => angle === (at === 0 ? Math.PI / 2 : 0));
}

/**
 * Whether a circuit that does not solve its level can be finished without taking back anything
 * that the student chose: by adding gates up to the length of the worked solution, setting angles
 * that are still the editor's, and changing gates that the level put there.
 */
export function isUnfinished(level: Level, moves: readonly Move[]): boolean {
	const space = spaceOf(level);
	const sizeOf = (circuit: readonly Move[]): number => ownMoves(level.rules, circuit).length;
	const longest = Math.max(sizeOf(level.worked?.placements ?? []), sizeOf(moves));
	const chosen = align(moves, orderingsOf(level.start.placements), space.exactKey)
		.filter(({ kind }) => kind !== 'insert')
		.map(({ at }) => at);

	const takesNothingBack = (edit: Edit): boolean => {
		if (edit.kind === 'insert' || !chosen.includes(edit.at)) return true;
		const old = moves[edit.at];
		if (edit.kind === 'remove' || !hasFirstAngles(old)) return false;
		return differsOnlyIn('params', old, edit.move);
	};
	const goesOn = (edits: readonly Edit[]): boolean =>
		edits.every(takesNothingBack) && sizeOf(edited(moves, ...edits)) <= longest;

	return (
		chosen.length === 0 ||
		goesOn(align(moves, space.worked, space.looseKey)) ||
		[...fixesOf(space, moves)].some(({ edit }) => goesOn([edit])) ||
		goesOn(routeFrom(level, moves).edits)
	);
}
