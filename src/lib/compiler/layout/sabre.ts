// Routing that leaves the qubits where they end up (SABRE: Li, Ding and Xie, arXiv 1809.02573). Each
// step runs as soon as it can. When none can, the swap is made that brings the next pairs nearest.
import { Gate } from '../../circuit/model.ts';
import { range } from '../../math/bits.ts';
import type { Random } from '../../math/random.ts';
import { lowest } from '../../synthesis/subsets.ts';
import { step, type PassStep } from '../passes/program.ts';
import type { Region } from './region.ts';

/** How many pairs to look at behind those that wait, and how fast they fade. */
const LOOKAHEAD = 12;
const FADING = 0.75;

/** What a swap costs right after a gate on the same pair, with which it merges, and otherwise. */
const MERGED_SWAP = 1;
const PLAIN_SWAP = 3;

/** How many links of distance one CNOT is worth. */
const CNOT_WEIGHT = 0.2;

/** Breaks ties, differently on each try. */
const JITTER = 0.05;

export interface Routing {
	/** On the places of the region. */
	readonly steps: readonly PassStep[];
	/** The place of each qubit, before and after. */
	readonly initial: readonly number[];
	readonly final: readonly number[];
	/** About how many CNOTs the swaps add. */
	readonly cost: number;
}

export function isPair({ operation, qubits }: PassStep): boolean {
	return qubits.length === 2 && operation instanceof Gate;
}

export function routeFrom(
	initial: readonly number[],
	steps: readonly PassStep[],
	{ neighbours, hops }: Region,
	random: Random
): Routing {
	const { followers, waitsFor } = orderOf(steps);
	const routed: PassStep[] = [];
	/** The last step of more than one qubit at each place. */
	const latest: (PassStep | undefined)[] = [];
	let [placeOf, cost, fruitless] = [initial, 0, 0];
	const emit = (one: PassStep): void => {
		routed.push(one);
		if (one.qubits.length > 1) for (const place of one.qubits) latest[place] = one;
	};
	const priceOf = ([a, b]: number[]): number =>
		latest[a] && latest[a] === latest[b] ? MERGED_SWAP : PLAIN_SWAP;
	const swapped = ([a, b]: number[]): number[] =>
		placeOf.map((place) => (place === a ? b : place === b ? a : place));
	const gap = (at: number, places: readonly number[]): number =>
		hops[places[steps[at].qubits[0]]][places[steps[at].qubits[1]]];
	let ready = range(steps.length).filter((at) => waitsFor[at] === 0);
	for (let firstOpen = 0; ; fruitless++) {
		const stuck: number[] = [];
		for (const at of ready) {
			if (isPair(steps[at]) && gap(at, placeOf) > 1) {
				stuck.push(at);
				continue;
			}
			emit({ ...steps[at], qubits: steps[at].qubits.map((qubit) => placeOf[qubit]) });
			[waitsFor[at], fruitless] = [-1, 0];
			for (const next of followers[at]) if (--waitsFor[next] === 0) ready.push(next);
		}
		if (stuck.length === 0) return { steps: routed, initial, final: placeOf, cost };
		ready = stuck;
		while (waitsFor[firstOpen] < 0) firstOpen++;
		const ahead: number[] = [];
		for (let at = firstOpen; at < steps.length && ahead.length < LOOKAHEAD; at++) {
			if (waitsFor[at] > 0 && isPair(steps[at])) ahead.push(at);
		}
		// Swaps for different pairs can undo one another for ever, so in the end one pair goes first.
		const served = fruitless > hops.length ? stuck.slice(0, 1) : stuck;
		const swaps = served.flatMap((at) =>
			steps[at].qubits
				.flatMap((qubit) => neighbours[placeOf[qubit]].map((next) => [placeOf[qubit], next]))
				.filter((swap) => gap(at, swapped(swap)) < gap(at, placeOf))
		);
		const best = lowest(swaps, (swap) => {
			const places = swapped(swap);
			const now = stuck.reduce((sum, at) => sum + gap(at, places), 0);
			const later = ahead.reduce(
				(sum, at, rank) => sum + FADING ** (rank + 1) * gap(at, places),
				0
			);
			return now + later + CNOT_WEIGHT * priceOf(swap) + JITTER * random();
		});
		cost += priceOf(best);
		placeOf = swapped(best);
		emit(step('swap', ...best));
	}
}

/** For each step, those that come next on its qubits and bits, and how many come just before it. */
function orderOf(steps: readonly PassStep[]): { followers: number[][]; waitsFor: number[] } {
	const followers = steps.map((): number[] => []);
	const last = new Map<number, number>();
	const waitsFor = steps.map(({ operation, qubits, clbits = [] }, at) => {
		const wires = [...qubits, ...[...clbits, ...operation.conditionBits].map((bit) => -1 - bit)];
		const before = new Set(wires.flatMap((wire) => last.get(wire) ?? []));
		for (const earlier of before) followers[earlier].push(at);
		for (const wire of wires) last.set(wire, at);
		return before.size;
	});
	return { followers, waitsFor };
}
