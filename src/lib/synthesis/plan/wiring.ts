import { QuantumError } from '../../errors.ts';
import { tr } from '../../language/translate.ts';
import { range } from '../../math/bits.ts';
import type { Link } from '../options.ts';
import { lowest } from '../subsets.ts';
import { cnot, isCnot, opsOf, replaceOps, type Cnot, type Plan } from './plan.ts';

/** Which qubits a CNOT may join, and what it costs to reach the others. */
export class Wiring {
	/** Whether every pair is linked. */
	readonly complete: boolean;
	readonly #links?: readonly Link[];

	readonly #distances: number[][];

	constructor(numQubits: number, links?: readonly Link[]) {
		this.#links = links;
		const qubits = range(numQubits);
		this.#distances = qubits.map((from) => this.#distancesFrom(from, qubits));
		this.complete = this.#distances.flat().every((distance) => distance <= 1);
		const stranded = this.#distances[0].indexOf(Infinity);
		if (stranded >= 0) {
			throw new QuantumError(
				'invalid-coupling-map',
				tr('No links lead from qubit 0 to qubit {stranded}.', { stranded })
			);
		}
	}

	linked(a: number, b: number): boolean {
		return this.#links?.some(([p, q]) => (p === a && q === b) || (p === b && q === a)) ?? a !== b;
	}

	/** The links on the shortest way from a to b. */
	distance(a: number, b: number): number {
		return this.#distances[a][b];
	}

	/** The CNOTs on links that stand for one CNOT between a and b. */
	cost(a: number, b: number): number {
		return Math.max(1, 4 * (this.#distances[a][b] - 1));
	}

	costOf(part: Plan): number {
		if (this.complete) return part.cnots;
		const cnots = opsOf(part).filter(isCnot);
		return cnots.reduce((sum, { control, target }) => sum + this.cost(control, target), 0);
	}

	/** The first of the plans that cost least. */
	cheapest(plans: readonly Plan[]): Plan {
		return lowest(plans, (candidate) => this.costOf(candidate));
	}

	/** Whether these qubits reach each other without the rest. */
	connects(qubits: readonly number[]): boolean {
		return this.complete || !this.#distancesFrom(qubits[0], qubits).includes(Infinity);
	}

	/** Positions in `qubits`, from one end outwards, so that every prefix is connected. */
	order(qubits: readonly number[]): number[] {
		const end = lowest(
			qubits,
			(from) => -Math.max(...qubits.map((to) => this.#distances[from][to]))
		);
		const distanceAt = (at: number): number => this.#distances[end][qubits[at]];
		return range(qubits.length).sort((a, b) => distanceAt(a) - distanceAt(b));
	}

	/** The plan with every CNOT on a link. */
	routed(found: Plan): Plan {
		return this.complete
			? found
			: replaceOps(found, (op) => (isCnot(op) ? this.#bridge(op) : [op]));
	}

	/** Adds the control to every qubit on the way to the target, then takes it off all but that. */
	#bridge({ control, target }: Cnot): Cnot[] {
		const path = [control];
		for (let left = this.#distances[control][target] - 1; left >= 0; left--) {
			const steps = this.#distances[path[path.length - 1]];
			path.push(
				steps.findIndex((far, next) => far === 1 && this.#distances[next][target] === left)
			);
		}
		const steps = path.slice(1).map((next, at) => cnot(path[at], next));
		const fanOut = (ladder: Cnot[]): Cnot[] => [...ladder].reverse().concat(ladder.slice(1));
		return [...fanOut(steps), ...fanOut(steps.slice(0, -1))];
	}

	#distancesFrom(start: number, qubits: readonly number[]): number[] {
		const found = new Map([[start, 0]]);
		for (const [from, distance] of found) {
			for (const to of qubits)
				if (!found.has(to) && this.linked(from, to)) found.set(to, distance + 1);
		}
		return qubits.map((qubit) => found.get(qubit) ?? Infinity);
	}
}
