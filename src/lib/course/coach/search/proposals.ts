import { isMeasurement } from '../../../circuit/operations/kinds.ts';
import { supportOf } from '../../goals/kinds.ts';
import { matchLocked } from '../../grading/locked.ts';
import { faultOf } from '../../grading/rules.ts';
import type { Level } from '../../model/level.ts';
import type { Move } from '../../model/moves.ts';
import { edited } from '../edit.ts';
import { upsideDown, reversed } from '../misreadings.ts';
import { align } from './align.ts';
import { meet } from '../../../synthesis/search/meet.ts';
import { run, undoing } from '../../../synthesis/search/operator.ts';
import { retunings } from './retuning.ts';
import type { SearchSpace } from './space.ts';

/**
 * How much each half of a meeting may compute for one more edit, in amplitudes. A count and not a
 * clock, so that the same circuit gets the same advice on every device.
 */
const MEETING_BUDGET = 1.2e6;
/** Keeping a state in the table costs about as much as computing this many amplitudes. */
const TABLE_COST = 24;

/** The student's gates without those that the level forbids, and with the locked ones marked. */
function usable(level: Level, moves: readonly Move[]): Move[] {
	const locked = matchLocked(level.rules, moves);
	return moves.flatMap((move, at) => {
		if (locked.includes(at)) return [{ ...move, locked: true }];
		return faultOf(level, move) ? [] : [move];
	});
}

function meetingsOf(
	{ probe, alphabet }: SearchSpace,
	moves: readonly Move[],
	ends = probe
): Generator<Move[][]> {
	const budget = MEETING_BUDGET / (probe.start.length / 2 + TABLE_COST);
	return meet({ ...ends, moves, alphabet, budget });
}

/** Only adding gates, before any final measurements, is a narrower search that reaches further. */
function* continuations(space: SearchSpace, moves: readonly Move[]): Generator<Move[][]> {
	const { probe } = space;
	const endsInReading = supportOf(space.level).experiments?.some(({ readings }) => readings);
	let cut = moves.length - space.level.rules.closing;
	while (cut > 0 && isMeasurement(moves[cut - 1]) && endsInReading) cut--;
	const [head, tail] = [moves.slice(0, cut), moves.slice(cut)];
	const start = run(head.map(probe.operatorOf), probe.start);
	const target = run(undoing(tail.map(probe.operatorOf)), probe.target);
	for (const additions of meetingsOf(space, [], { ...probe, start, target })) {
		yield additions.map((added) => [...head, ...added, ...tail]);
	}
}

/**
 * Circuits that may solve the level, grown from the student's own. The n-th list, counted from 0,
 * holds circuits that are about n edits away; the lists end when every search has used its budget.
 */
export function* proposals(space: SearchSpace, given: readonly Move[]): Generator<Move[][]> {
	const { level, worked, looseKey } = space;
	const moves = usable(level, given);
	const searches = [continuations(space, moves)];
	if (moves.length > 0) searches.push(meetingsOf(space, moves));
	for (let depth = 0; ; depth++) {
		const results = searches.map((search) => search.next());
		const circuits = results.flatMap(({ done, value }) => (done ? [] : value));
		if (depth === 0) {
			const inOwnSpelling = edited(given, ...align(given, worked, looseKey));
			circuits.push(inOwnSpelling, reversed(moves), upsideDown(moves, level.numQubits));
		}
		if (depth === 2) circuits.push(...retunings(space, moves));
		if (depth > 2 && results.every(({ done }) => done)) return;
		yield circuits;
	}
}
