import { QuantumError } from '../../errors.ts';
import { tr } from '../../language/translate.ts';
import { range } from '../../math/bits.ts';
import type { CouplingMap, Ratings } from './description.ts';
import { linkCosts } from './link-costs.ts';

interface DeviceLinks {
	basisGates: readonly string[];
	couplingMap: CouplingMap | null;
	gateErrors: Ratings;
	gateLengths: Ratings;
}

/** From each qubit to one source: the cost of the cheapest path, and the next qubit on it. */
interface PathTree {
	cost: Float64Array;
	next: Int32Array;
}

/** The links among a circuit's qubits: which exist, which way round is best, and what each costs. */
export class LinkGraph {
	readonly numQubits: number;
	/** Every pair is linked both ways, and no link is rated. */
	readonly isUniform: boolean;
	readonly #listed?: Set<string>;
	readonly #costs: Map<string, number>;
	readonly #neighbours: Set<number>[];
	readonly #trees = new Map<number, PathTree>();
	readonly #paths = new Map<number, readonly number[] | undefined>();

	constructor(
		{ basisGates, couplingMap, gateErrors, gateLengths }: DeviceLinks,
		numQubits: number
	) {
		this.numQubits = numQubits;
		this.#costs = linkCosts(gateErrors, gateLengths, basisGates);
		this.#listed = couplingMap ? new Set(couplingMap.map(String)) : undefined;
		this.isUniform = !couplingMap && this.#costs.size === 0;
		this.#neighbours = range(numQubits).map(() => new Set());
		for (const pair of this.#listed ?? this.#costs.keys()) {
			const [a, b] = pair.split(',').map(Number);
			if (Math.max(a, b) >= numQubits) continue;
			this.#neighbours[a].add(b);
			this.#neighbours[b].add(a);
		}
	}

	allows(control: number, target: number): boolean {
		return this.#listed?.has(`${control},${target}`) ?? true;
	}

	/** Positive if (a, b) is the better way round, negative if (b, a) is, 0 on a tie. */
	preference(a: number, b: number): number {
		if (this.allows(a, b) !== this.allows(b, a)) return this.allows(a, b) ? 1 : -1;
		const [forward, backward] = [this.#costs.get(`${a},${b}`), this.#costs.get(`${b},${a}`)];
		return forward === undefined || backward === undefined ? 0 : Math.sign(backward - forward);
	}

	/** Of one gate on the link, the better way round; infinite where there is no link. */
	cost(a: number, b: number): number {
		if (this.isUniform) return 1;
		const [control, target] = this.preference(a, b) < 0 ? [b, a] : [a, b];
		if (!this.allows(control, target)) return Infinity;
		return this.#costs.get(`${control},${target}`) ?? this.#costs.get(`${target},${control}`) ?? 1;
	}

	/** Whether a gate on these qubits is best done on their own link. */
	isDirect(a: number, b: number): boolean {
		return this.isUniform || this.#bestPath(a, b)?.length === 2;
	}

	/** The qubits that a CNOT from `a` to `b` should pass through, both included. */
	path(a: number, b: number): readonly number[] {
		const path = this.#bestPath(a, b);
		if (path) return path;
		throw new QuantumError(
			'invalid-coupling-map',
			tr(
				'The coupling map is disconnected: no chain of links joins qubit {first} to qubit {second}.',
				{ first: a, second: b }
			)
		);
	}

	/** The cost of one CNOT by its best path; infinite where there is none. */
	distance(a: number, b: number): number {
		const path = this.#bestPath(a, b);
		return path ? this.ladderCost(path) : Infinity;
	}

	/** The cost of a ladder of CNOTs along a path: twice over each end link, four times elsewhere. */
	ladderCost(path: readonly number[]): number {
		const costs = path.slice(1).map((qubit, at) => this.cost(path[at], qubit));
		if (costs.length === 1) return costs[0];
		return 4 * costs.reduce((sum, cost) => sum + cost) - 2 * (costs[0] + costs[costs.length - 1]);
	}

	#bestPath(a: number, b: number): readonly number[] | undefined {
		const key = a * this.numQubits + b;
		if (!this.#paths.has(key)) this.#paths.set(key, this.#findPath(a, b));
		return this.#paths.get(key);
	}

	#findPath(a: number, b: number): number[] | undefined {
		const direct = this.cost(a, b);
		if (this.#costs.size === 0 && direct < Infinity) return [a, b];
		const { cost, next } = this.#treeTo(b);
		if (cost[a] === Infinity) return direct < Infinity ? [a, b] : undefined;
		const path = [a];
		for (let qubit = a; qubit !== b; qubit = next[qubit]) path.push(next[qubit]);
		return direct <= this.ladderCost(path) ? [a, b] : path;
	}

	/** Dijkstra's algorithm. */
	#treeTo(source: number): PathTree {
		const known = this.#trees.get(source);
		if (known) return known;
		const cost = new Float64Array(this.numQubits).fill(Infinity);
		const next = new Int32Array(this.numQubits);
		const open = new Set([source]);
		for (cost[source] = 0; open.size > 0;) {
			const nearest = [...open].reduce((best, qubit) => (cost[qubit] < cost[best] ? qubit : best));
			open.delete(nearest);
			for (const qubit of this.#neighbours[nearest]) {
				const through = cost[nearest] + this.cost(nearest, qubit);
				if (through >= cost[qubit]) continue;
				[cost[qubit], next[qubit]] = [through, nearest];
				open.add(qubit);
			}
		}
		this.#trees.set(source, { cost, next });
		return { cost, next };
	}
}
