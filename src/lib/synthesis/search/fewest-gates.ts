// The shortest circuit of given gates. Meeting in the middle covers every circuit of fixed gates up
// to some length, and rotations by multiples of π/4. Other angles are solved for.
import { tidyAngle } from '../angles.ts';
import type { ListedGate } from '../gate-list.ts';
import { Fitting } from './fitting.ts';
import { meet } from './meet.ts';
import type { Quest } from './quest.ts';

/** Counts, so that every machine gives the same circuit. */
export interface SearchBudget {
	/** The most circuits that either half of the meeting may try for one more gate. */
	readonly meeting: number;
	/** The most amplitudes that solving for angles may compute. */
	readonly fitting: number;
}

interface SearchResult {
	/** Shorter than the known circuit, and equal to the target up to a global phase. */
	readonly gates?: ListedGate[];
	/** Every circuit with fewer gates than this was ruled out. */
	readonly fewestPossible: number;
}

const USUAL_ANGLES = [1, -1, 2, -2, 4, 3, -3].map((eighths) => (eighths * Math.PI) / 4);

/** Budgets are for states of up to three qubits, and shrink as a try gets dearer. */
const PLAIN_STATE_LENGTH = 16;

/** `places` lists each gate on each of its lists of wires; their angles do not matter. */
export function fewestGates(
	quest: Quest,
	places: readonly ListedGate[],
	budget: SearchBudget,
	known?: readonly ListedGate[]
): SearchResult {
	const distinct = quest.distinct(places);
	const met = byMeeting(quest, distinct, budget.meeting, known?.length ?? Infinity);
	if (distinct.every(({ params }) => params.length === 0)) return met;
	const best = met.gates ?? known;
	const pruned = best && new Fitting(quest, budget.fitting / 2).pruned(best);
	const limit = (pruned ?? best)?.length ?? Infinity;
	const fitted = new Fitting(quest, budget.fitting / 2).shortest(distinct, limit);
	// A fit that fails proves nothing, so only the empty circuit can be ruled out.
	return { gates: fitted ?? pruned ?? met.gates, fewestPossible: Math.min(met.fewestPossible, 1) };
}

function byMeeting(
	quest: Quest,
	places: readonly ListedGate[],
	budget: number,
	limit: number
): SearchResult {
	const alphabet = places.flatMap((place) => {
		if (place.params.length === 0) return [place];
		const angles = place.params.length === 1 ? USUAL_ANGLES : [];
		return angles.map((angle) => ({ ...place, params: [tidyAngle(angle)] }));
	});
	const { start, target } = quest.firstPair;
	const search = meet<ListedGate>({
		moves: [],
		alphabet,
		operatorOf: (gate) => quest.operatorOf(gate),
		start,
		target,
		budget: budget / Math.max(1, start.length / PLAIN_STATE_LENGTH)
	});
	const pairsIn = (gates: readonly ListedGate[]): number =>
		gates.filter(({ qubits }) => qubits.length > 1).length;
	let length = 0;
	for (; length < limit; length++) {
		const { done, value } = search.next();
		if (done) break;
		const gates = value.sort((a, b) => pairsIn(a) - pairsIn(b)).find((one) => quest.isMetBy(one));
		if (gates) return { gates, fewestPossible: length };
		quest.onWork();
	}
	return { fewestPossible: length };
}
