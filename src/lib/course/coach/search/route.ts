// Why following the coach always arrives: call the length of the route from a circuit its distance.
// The first edit of a route always leads to a circuit whose own route is shorter. That is so for a
// route to the worked solution, being a shortest edit script, and a route that a search proposes is
// taken only after the same has been checked for it. No search depends on the time or on chance.
import { rowsMatch, solves } from '../../grading/evaluate.ts';
import { matchLocked } from '../../grading/locked.ts';
import { faultOf } from '../../grading/rules.ts';
import type { Level } from '../../model/level.ts';
import type { Move } from '../../model/moves.ts';
import { edited } from '../edit.ts';
import type { Edit } from '../edit.ts';
import { align } from './align.ts';
import { fixesOf } from './fixes.ts';
import { asListed } from './orderings.ts';
import { proposals } from './proposals.ts';
import type { SlipKind } from './single-edits.ts';
import { spaceOf } from './space.ts';
import type { SearchSpace } from './space.ts';

export interface Route {
	/** The edit to make now. */
	readonly edit: Edit;
	/** The whole route, left to right. */
	readonly edits: readonly Edit[];
	/** How many edits solve the level, this one included. */
	readonly length: number;
	/** The mistake that the edit mends, where it is the only edit. */
	readonly slip?: SlipKind;
	/** Every edit of the route adds a gate. */
	readonly keepsAll: boolean;
	/** No short way on was found, so this gives up gates of the student's for the worked solution. */
	readonly fallsBack: boolean;
}

/** How many of one depth's proposals are aligned, and how many of those the grader is asked about. */
const MAX_ALIGNED = 60;
const MAX_GRADED = 16;
/** Checking a route searches again after each of its edits, so these two bound the work. */
const MAX_SEARCHED_LENGTH = 7;
const MAX_CHECKED = 2;
/** A route to the worked solution of at most this many edits does not count as giving up. */
const NEAR_WORKED = 2;

function losses(edits: readonly Edit[]): number {
	return edits.filter(({ kind }) => kind !== 'insert').length;
}

function growth(edits: readonly Edit[]): number {
	return edits.reduce(
		(sum, { kind }) => sum + Number(kind === 'insert') - Number(kind === 'remove'),
		0
	);
}

/**
 * Fewer edits are better, and then a route that keeps all the student's gates. Among those that do
 * not, the shorter result wins, so that a spare gate is removed and not cancelled by another.
 */
function compare(a: readonly Edit[], b: readonly Edit[]): number {
	return (
		a.length - b.length ||
		Math.sign(losses(a)) - Math.sign(losses(b)) ||
		growth(a) - growth(b) ||
		losses(a) - losses(b) ||
		b[0].at - a[0].at
	);
}

/** A gate that the level forbids goes first; otherwise the edits are made left to right. */
function firstOf(level: Level, moves: readonly Move[], edits: readonly Edit[]): Edit {
	const locked = matchLocked(level.rules, moves);
	const isForbidden = (at: number): boolean => !locked.includes(at) && !!faultOf(level, moves[at]);
	return edits.find(({ kind, at }) => kind !== 'insert' && isForbidden(at)) ?? edits[0];
}

/** Whether the route from these moves is sure to have at most `limit` edits. */
export function isWithin(space: SearchSpace, moves: readonly Move[], limit: number): boolean {
	if (solves(space.level, moves)) return true;
	if (limit === 0) return false;
	if (align(moves, space.worked, space.exactKey).length <= limit) return true;
	if (!fixesOf(space, moves).next().done) return true;
	return limit > 1 && !searchedRoutes(space, moves, () => limit).next().done;
}

/** Routes of at most `wanted()` edits that are checked to arrive; the best of each depth. */
function* searchedRoutes(
	space: SearchSpace,
	moves: readonly Move[],
	wanted: () => number
): Generator<Edit[]> {
	const limit = (): number => Math.min(wanted(), MAX_SEARCHED_LENGTH);
	const { level, exactKey } = space;
	const keepsLocks = (edit: Edit): boolean => edit.kind === 'insert' || !moves[edit.at].locked;
	const arrives = (edits: Edit[]): boolean =>
		isWithin(space, edited(moves, firstOf(level, moves, edits)), edits.length - 1);
	const search = proposals(space, moves);
	for (let depth = 0; depth <= limit(); depth++) {
		const { done, value: circuits } = search.next();
		if (done) return;
		const candidates = circuits
			.slice(0, MAX_ALIGNED)
			.map((circuit) => align(moves, asListed(circuit), exactKey))
			.filter((edits) => edits.length > 0 && edits.length <= limit() && edits.every(keepsLocks))
			.sort(compare)
			.slice(0, MAX_GRADED);
		let checked = 0;
		for (const edits of candidates) {
			if (!solves(level, edited(moves, ...edits))) continue;
			const isSure = arrives(edits);
			if (isSure) yield edits;
			if (isSure || ++checked === MAX_CHECKED) break;
		}
	}
}

/** The way from a circuit that does not solve the level to one that does. */
export function routeFrom(level: Level, moves: readonly Move[]): Route {
	const space = spaceOf(level);
	const [fix] = fixesOf(space, moves);
	if (fix) {
		const keepsAll = fix.edit.kind === 'insert';
		return {
			edit: fix.edit,
			edits: [fix.edit],
			length: 1,
			slip: fix.kind,
			keepsAll,
			fallsBack: false
		};
	}

	const toWorked = align(moves, space.worked, space.exactKey);
	let best = toWorked;
	// A route that only adds gates can be bettered only by a shorter one.
	const limit = (): number => best.length - (losses(best) === 0 ? 1 : 0);
	const lacksLocked = matchLocked(level.rules, moves).includes(undefined);
	for (const route of lacksLocked ? [] : searchedRoutes(space, moves, limit)) {
		if (compare(route, best) < 0) best = route;
	}
	const keepsAll = losses(best) === 0;
	const onlyPrunes = growth(best) === -best.length && rowsMatch(level, moves);
	const fallsBack = best === toWorked && best.length > NEAR_WORKED && !keepsAll && !onlyPrunes;
	return {
		edit: firstOf(level, moves, best),
		edits: best,
		length: best.length,
		keepsAll,
		fallsBack
	};
}
