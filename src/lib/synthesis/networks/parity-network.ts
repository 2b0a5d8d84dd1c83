import { popcount } from '../../math/bits.ts';
import { rz } from '../one-qubit-matrices.ts';
import { cnot, turn, type Cnot, type Op } from '../plan/plan.ts';
import type { Planner } from '../plan/planner.ts';
import { bitsOf, itemsAt } from '../subsets.ts';
import { searchNetwork } from './network-search.ts';

/**
 * Under CNOTs each wire holds a parity of the input bits, written as a mask. A network has to
 * show each parity of `terms` on some wire, for an Rz by its angle, and to end with `goal`.
 */
export interface Network {
	terms: Map<number, number>;
	goal: number[];
}

/** The search grows fast with both of these. Past them the systematic walk is about as good. */
const MAX_SEARCH_QUBITS = 7;
const MAX_SEARCH_TERMS = 16;

/** On links the walk needs extra CNOTs, so the search is worth running for every term on five qubits. */
const MAX_LINKED_SEARCH_TERMS = 26;

/** Partial networks kept at each step. The wide search finds the shortest on three qubits. */
const WIDE_BEAM = 128;
const NARROW_BEAM = 24;

export function unitParities(numQubits: number): number[] {
	return Array.from({ length: numQubits }, (_, bit) => 1 << bit);
}

/** The gates of a network: on the CNOTs of `walk` (between positions in `qubits`), or on fewer. */
export function networkOps(
	network: Network,
	walk: Cnot[],
	qubits: number[],
	planner: Planner
): Op[] {
	const pending = new Map(network.terms);
	const held = unitParities(qubits.length);
	const rotate = (wire: number): Op[] => {
		const angle = pending.get(held[wire]);
		pending.delete(held[wire]);
		return angle ? [turn(qubits[wire], rz(angle))] : [];
	};
	const ops = qubits.flatMap((_, wire) => rotate(wire));
	for (const { control, target } of shorter(network, walk, qubits, planner) ?? walk) {
		held[target] ^= held[control];
		ops.push(cnot(qubits[control], qubits[target]), ...rotate(target));
	}
	return ops;
}

function shorter(
	{ terms, goal }: Network,
	walk: Cnot[],
	qubits: number[],
	planner: Planner
): Cnot[] | undefined {
	const { wiring, thorough, networks } = planner;
	const parities = [...terms.keys()].filter((mask) => popcount(mask) > 1);
	const maxTerms = wiring.complete ? MAX_SEARCH_TERMS : MAX_LINKED_SEARCH_TERMS;
	if (qubits.length > MAX_SEARCH_QUBITS || parities.length > maxTerms) return;
	const cost = walk.reduce(
		(sum, op) => sum + wiring.cost(qubits[op.control], qubits[op.target]),
		0
	);
	if (cost <= parities.length + 1 || (wiring.complete && !thorough)) return;
	const key = [qubits, parities, goal, thorough].join(';');
	if (!networks.has(key)) {
		const moves = qubits
			.flatMap((_, control) => qubits.map((_, target) => cnot(control, target)))
			.filter(({ control, target }) => wiring.linked(qubits[control], qubits[target]));
		const width = thorough || qubits.length <= 4 ? WIDE_BEAM : NARROW_BEAM;
		networks.set(key, searchNetwork(parities, goal, moves, cost - 1, width));
	}
	return networks.get(key);
}

/**
 * CNOTs onto `target` that add each of the `visits` (masks over `controls`) to it in Gray-code
 * order, and then `end`. The first control is used most often. All 2^k visits take 2^k CNOTs.
 */
export function grayWalk(
	visits: readonly number[],
	controls: number[],
	target: number,
	end = 0
): Cnot[] {
	const stops = [0, ...[...visits].sort((a, b) => grayRank(a) - grayRank(b)), end];
	return stops
		.slice(1)
		.flatMap((stop, at) => itemsAt(controls, bitsOf(stop ^ stops[at])))
		.map((control) => cnot(control, target));
}

function grayRank(code: number): number {
	return code === 0 ? 0 : code ^ grayRank(code >> 1);
}

/** CNOTs that take the wires from the input bits to `goal`, by Gaussian elimination. */
export function eliminationWalk(goal: readonly number[]): Cnot[] {
	const rows = [...goal];
	const undoing: Cnot[] = [];
	const add = (control: number, target: number): void => {
		rows[target] ^= rows[control];
		undoing.push(cnot(control, target));
	};
	rows.forEach((_, pivot) => {
		const has = (row: number): boolean => Boolean((rows[row] >> pivot) & 1);
		if (!has(pivot))
			add(
				rows.findIndex((_, row) => row > pivot && has(row)),
				pivot
			);
		rows.forEach((_, row) => row !== pivot && has(row) && add(pivot, row));
	});
	return undoing.reverse();
}
