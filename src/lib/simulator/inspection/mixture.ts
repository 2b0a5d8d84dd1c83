import { c, toPair } from '../../math/complex.ts';
import type { Matrix } from '../../math/matrix.ts';
import { Statevector } from '../../math/statevector.ts';
import { chanceAt } from '../branching/branch.ts';
import type { Branch } from '../branching/branch.ts';
import { blochVector, dephase, purity, reducedDensity } from '../density.ts';
import type { SplitProgram } from '../final-measurements.ts';
import { withRoomFor } from '../machine.ts';
import { maskOf } from '../program.ts';
import { largestOf } from './largest.ts';
import { MAX_LISTED } from './report.ts';
import type { Chance, Listing, Report, StateReport } from './report.ts';

/** Wider sums of chances are kept in single precision: a quarter of the state's memory. */
const DOUBLE_SUM_QUBITS = 22;
/** Final measurements that are this sure of their result leave the state as it is. */
const CERTAIN = 1 - 1e-12;

/** The weighted average of what the displays show, over the branches of a run. */
export class Mixture {
	weight = 0;
	readonly #measured: number;
	readonly #wires?: readonly number[];
	readonly #bloch: [number, number, number][];
	/** These are allocated only for a run that branches. */
	readonly #sums?: Float64Array | Float32Array;
	#density?: Matrix;
	#branches = 0;
	#likeliest?: { weight: number; chances: Listing<Chance>; terms: StateReport['entries'] };

	constructor({ numQubits, steps, finals }: SplitProgram, densityOf?: readonly number[]) {
		this.#measured = maskOf(finals.map(({ qubit }) => qubit));
		this.#wires = densityOf;
		this.#bloch = Array.from({ length: numQubits }, () => [0, 0, 0]);
		if (steps.every(({ kind }) => kind === 'gates')) return;
		const Sums = numQubits > DOUBLE_SUM_QUBITS ? Float32Array : Float64Array;
		this.#sums = withRoomFor(numQubits, () => new Sums(2 ** numQubits));
	}

	add({ state, weight }: Branch): void {
		const vector = new Statevector(state);
		this.weight += weight;
		this.#branches++;
		this.#bloch.forEach((sum, qubit) => {
			const { x, y, z } = blochVector(vector, qubit);
			// A measurement keeps the chances of 0 and 1, and nothing else.
			const coherence = this.#isMeasured(qubit) ? 0 : weight;
			sum[0] += coherence * x;
			sum[1] += coherence * y;
			sum[2] += weight * z;
		});
		if (this.#wires) this.#density = reducedDensity(vector, this.#wires, weight, this.#density);
		const sums = this.#sums ?? [];
		for (let index = 0; index < sums.length; index++)
			sums[index] += weight * chanceAt(state, index);
		if (weight * CERTAIN <= (this.#likeliest?.weight ?? 0)) return;
		const chances = largestOf(vector.size, MAX_LISTED, (index) => chanceAt(state, index));
		const terms = chances.entries.map((chance) => ({
			...chance,
			amplitude: toPair(vector.amplitude(chance.index))
		}));
		this.#likeliest = { weight, chances, terms };
	}

	/** Undefined if no branch was added. */
	describe(): Pick<Report, 'chances' | 'state' | 'bloch' | 'density'> | undefined {
		if (!this.#likeliest) return undefined;
		const { weight, chances, terms } = this.#likeliest;
		const [sums, total] = [this.#sums, this.weight];
		const isMixed = sums && this.#branches > 1;
		const bloch = this.#bloch.map(([x, y, z]) => [x / total, y / total, z / total] as const);
		const disturbed = bloch.some(([, , z], at) => this.#isMeasured(at) && Math.abs(z) < CERTAIN);
		const kind = isMixed ? 'one-of-many' : disturbed ? 'unmeasured' : 'whole';
		return {
			chances: isMixed ? largestOf(sums.length, MAX_LISTED, (at) => sums[at] / total) : chances,
			state: { kind, entries: terms, count: chances.count, probability: weight / total },
			bloch,
			density: this.#describeDensity()
		};
	}

	#describeDensity(): Report['density'] {
		const wires = this.#wires;
		if (!wires || !this.#density) return undefined;
		const density = dephase(this.#density.scale(c(1 / this.weight)), wires, this.#measured);
		return { wires, matrix: density.toArray(), purity: purity(density) };
	}

	#isMeasured(qubit: number): boolean {
		return (this.#measured & (1 << qubit)) !== 0;
	}
}
