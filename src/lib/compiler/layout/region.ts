import { range } from '../../math/bits.ts';
import { shuffled, type Random } from '../../math/random.ts';
import { lowest } from '../../synthesis/subsets.ts';
import type { CouplingMap } from '../devices/description.ts';
import type { LinkGraph } from '../devices/link-graph.ts';

/** A connected part of a device. Its places are numbered from 0, along the links where they can be. */
export interface Region {
	/** The device's qubit at each place. */
	readonly wires: readonly number[];
	readonly neighbours: readonly (readonly number[])[];
	/** How many links lie between two places. */
	readonly hops: readonly (readonly number[])[];
}

/** For each of `count` items, those that it is paired with. */
export function neighboursIn(pairs: readonly (readonly number[])[], count: number): number[][] {
	const sets = range(count).map(() => new Set<number>());
	for (const [a, b] of pairs) {
		sets[a].add(b);
		sets[b].add(a);
	}
	return sets.map((set) => [...set]);
}

/** All items, depth first from those with the fewest neighbours, so that a chain stays in order. */
export function alongChains(neighbours: readonly (readonly number[])[]): number[] {
	const order = new Set<number>();
	const visit = (items: readonly number[]): void => {
		for (const item of [...items].sort((a, b) => neighbours[a].length - neighbours[b].length)) {
			if (!order.has(item) && order.add(item)) visit(neighbours[item]);
		}
	};
	visit(range(neighbours.length));
	return [...order];
}

/** Grown by the cheapest links from the first of `seeds` whose part of the device is large enough. */
export function growRegion(
	size: number,
	seeds: readonly number[],
	links: CouplingMap,
	graph: LinkGraph,
	random: Random
): Region | undefined {
	const linked = neighboursIn(links, graph.numQubits);
	for (const seed of seeds) {
		const taken = new Set([seed]);
		while (taken.size < size) {
			const ways = [...taken].flatMap((from) =>
				linked[from].flatMap((to) => (taken.has(to) ? [] : [[from, to]]))
			);
			if (ways.length === 0) break;
			taken.add(lowest(shuffled(random, ways), ([from, to]) => graph.cost(from, to))[1]);
		}
		if (taken.size < size) continue;
		const among = (wires: number[]): number[][] =>
			wires.map((wire) => linked[wire].map((to) => wires.indexOf(to)).filter((at) => at >= 0));
		const unordered = [...taken];
		const wires = alongChains(among(unordered)).map((at) => unordered[at]);
		const neighbours = among(wires);
		return { wires, neighbours, hops: range(size).map((place) => hopsFrom(place, neighbours)) };
	}
}

function hopsFrom(source: number, neighbours: readonly (readonly number[])[]): number[] {
	const hops = neighbours.map((_, place) => (place === source ? 0 : Infinity));
	const queue = [source];
	for (const place of queue) {
		for (const next of neighbours[place].filter((other) => hops[other] === Infinity)) {
			hops[next] = hops[place] + 1;
			queue.push(next);
		}
	}
	return hops;
}
