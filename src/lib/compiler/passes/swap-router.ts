import { range } from '../../math/bits.ts';
import type { LinkGraph } from '../devices/link-graph.ts';
import { step, type PassStep } from './program.ts';

/** How many CNOTs ahead to look when choosing where two qubits meet, and how fast they fade. */
const LOOKAHEAD = 12;
const FADING = 0.8;

/** Swaps qubits next to each other as their CNOTs come up, and takes them all home at the end. */
export class SwapRouter {
	readonly #graph: LinkGraph;
	/** The wire that each qubit is on now, and the qubit that is on each wire. */
	readonly #wireOf: number[];
	readonly #qubitOn: number[];
	readonly #history: [number, number][] = [];
	readonly #steps: PassStep[] = [];

	constructor(graph: LinkGraph) {
		this.#graph = graph;
		this.#wireOf = range(graph.numQubits);
		this.#qubitOn = range(graph.numQubits);
	}

	route(steps: readonly PassStep[]): PassStep[] {
		const pairs = steps.filter(({ qubits }) => qubits.length === 2).map(({ qubits }) => qubits);
		let done = 0;
		for (const one of steps) {
			if (one.qubits.length === 2)
				this.#bringTogether(one.qubits, pairs.slice(++done, done + LOOKAHEAD));
			this.#steps.push({ ...one, qubits: one.qubits.map((qubit) => this.#wireOf[qubit]) });
		}
		for (const [a, b] of this.#wayHome()) this.#emitSwap(a, b);
		return this.#steps;
	}

	#bringTogether([a, b]: readonly number[], ahead: readonly (readonly number[])[]): void {
		const path = this.#graph.path(this.#wireOf[a], this.#wireOf[b]);
		if (path.length === 2) return;
		const links = path.slice(1).map((wire, at): [number, number] => [path[at], wire]);
		const plans = links.map((_, meeting) => [
			...links.slice(0, meeting),
			...links.slice(meeting + 1).reverse()
		]);
		const scores = plans.map((swaps) => this.#afterSwaps(swaps, () => this.#spread(ahead)));
		for (const swap of plans[scores.indexOf(Math.min(...scores))]) {
			this.#exchange(...swap);
			this.#emitSwap(...swap);
			this.#history.push(swap);
		}
	}

	/** How far apart the coming pairs are, the nearer in time the more heavily. */
	#spread(pairs: readonly (readonly number[])[]): number {
		return pairs.reduce(
			(sum, [a, b], at) =>
				sum + FADING ** at * this.#graph.path(this.#wireOf[a], this.#wireOf[b]).length,
			0
		);
	}

	#afterSwaps<Result>(swaps: readonly [number, number][], look: () => Result): Result {
		for (const swap of swaps) this.#exchange(...swap);
		const result = look();
		for (const swap of [...swaps].reverse()) this.#exchange(...swap);
		return result;
	}

	/** The shorter of retracing every swap, and sorting along a tree of the links that were used. */
	#wayHome(): [number, number][] {
		const swaps: [number, number][] = [];
		const parents = this.#forest();
		const toRoot = (wire: number): number[] => {
			const chain = [wire];
			for (let up = parents.get(wire); up !== undefined; up = parents.get(up)) chain.push(up);
			return chain;
		};
		// Leaves first: a wire that has its qubit back is never on a later path.
		for (const home of [...parents.keys()].reverse()) {
			const [from, to] = [toRoot(this.#wireOf[home]), toRoot(home)];
			const fork = from.findIndex((wire) => to.includes(wire));
			const path = [...from.slice(0, fork + 1), ...to.slice(0, to.indexOf(from[fork])).reverse()];
			for (let at = 1; at < path.length; at++) {
				this.#exchange(path[at - 1], path[at]);
				swaps.push([path[at - 1], path[at]]);
			}
		}
		return swaps.length < this.#history.length ? swaps : this.#history.reverse();
	}

	/** Each swapped wire with its parent, parents first. */
	#forest(): Map<number, number | undefined> {
		const used = new Map<number, Set<number>>();
		for (const [a, b] of this.#history) {
			used.set(a, (used.get(a) ?? new Set<number>()).add(b));
			used.set(b, (used.get(b) ?? new Set<number>()).add(a));
		}
		const parents = new Map<number, number | undefined>();
		for (const root of used.keys()) {
			if (parents.has(root)) continue;
			parents.set(root, undefined);
			const queue = [root];
			for (const wire of queue) {
				const children = [...(used.get(wire) ?? [])].filter((next) => !parents.has(next));
				for (const child of children) parents.set(child, wire);
				queue.push(...children);
			}
		}
		return parents;
	}

	#exchange(a: number, b: number): void {
		const [first, second] = [this.#qubitOn[a], this.#qubitOn[b]];
		[this.#qubitOn[a], this.#qubitOn[b]] = [second, first];
		[this.#wireOf[first], this.#wireOf[second]] = [b, a];
	}

	#emitSwap(a: number, b: number): void {
		this.#steps.push(step('cx', a, b), step('cx', b, a), step('cx', a, b));
	}
}
