import { QuantumError } from '../errors.ts';
import { tr } from '../language/translate.ts';
import { popcount } from '../math/bits.ts';
import type { Random } from '../math/random.ts';
import { NEGLIGIBLE_PROBABILITY, chanceAt } from './branching/branch.ts';
import type { Branch } from './branching/branch.ts';
import { drawShots } from './branching/draws.ts';
import type { SplitProgram } from './final-measurements.ts';
import { lowestOf } from './renumber.ts';

/** Each takes about 100 bytes as a key of an object. */
const MAX_OUTCOMES = 2 ** 20;
/** Of all keys together, since a register can be a million bits wide. */
const MAX_DIGITS = 2 ** 26;

/** Probabilities or counts, by the classical bits written with bit 0 last. */
export type Outcomes = Record<string, number>;

/** Reads the final measurements off the last state of a branch. */
export class Readout {
	/** The qubits whose final measurement is kept in a bit. */
	readonly mask: number = 0;
	readonly #width: number;
	readonly #bitsOf: bigint[] = [];
	readonly #written: bigint = 0n;

	constructor({ finals, numClbits }: Pick<SplitProgram, 'finals' | 'numClbits'>) {
		this.#width = numClbits;
		for (const { qubit, clbit } of finals) {
			if (clbit === undefined) continue;
			this.mask |= 1 << qubit;
			this.#bitsOf[qubit] = (this.#bitsOf[qubit] ?? 0n) | (1n << BigInt(clbit));
			this.#written |= this.#bitsOf[qubit];
		}
	}

	/** All classical bits, bit 0 last, when the qubits are found in the basis state `index`. */
	key(branch: Pick<Branch, 'bits'>, index: number): string {
		let bits = branch.bits & ~this.#written;
		for (let ones = index & this.mask; ones !== 0; ones &= ones - 1) {
			bits |= this.#bitsOf[lowestOf(ones)];
		}
		return this.#width === 0 ? '' : bits.toString(2).padStart(this.#width, '0');
	}

	/** Calls `found` with a basis state for each possible outcome, and that outcome's weight. */
	forEachOutcome(branch: Branch, found: (index: number, weight: number) => void): void {
		const { state, weight } = branch;
		const others = (state.length / 2 - 1) & ~this.mask;
		let outcome = 0;
		do {
			let sum = 0;
			let rest = 0;
			do {
				sum += chanceAt(state, outcome | rest);
				rest = (rest - others) & others;
			} while (rest !== 0);
			if (weight * sum > NEGLIGIBLE_PROBABILITY) found(outcome, weight * sum);
			outcome = (outcome - this.mask) & this.mask;
		} while (outcome !== 0);
	}
}

export function mostOutcomes(numClbits: number): number {
	return Math.min(MAX_OUTCOMES, MAX_DIGITS / numClbits);
}

export function exactOutcomes(program: SplitProgram, branches: Iterable<Branch>): Outcomes {
	const readout = new Readout(program);
	const tally = new Map<string, number>();
	const most = mostOutcomes(program.numClbits);
	for (const branch of branches) {
		// Outcomes are counted before their keys are built, so that too many are refused quickly.
		let count = 0;
		if (2 ** popcount(readout.mask) > most) readout.forEachOutcome(branch, () => count++);
		if (count > most) throw tooManyOutcomes();
		readout.forEachOutcome(branch, (index, weight) => {
			addTo(tally, readout.key(branch, index), weight);
			if (tally.size > most) throw tooManyOutcomes();
		});
	}
	return inOrder(tally);
}

/** The counts for branches that are weighted by their shots. */
export function sampledOutcomes(
	program: SplitProgram,
	branches: Iterable<Branch>,
	random: Random
): Outcomes {
	const readout = new Readout(program);
	const tally = new Map<string, number>();
	for (const branch of branches) {
		const { state, weight } = branch;
		const chance = (index: number): number => chanceAt(state, index);
		drawShots(random, weight, state.length / 2, chance, (index, count) =>
			addShots(tally, readout.key(branch, index), count)
		);
	}
	return inOrder(tally);
}

export function addShots(tally: Map<string, number>, key: string, count: number): void {
	addTo(tally, key, count);
	if (tally.size * key.length <= MAX_DIGITS) return;
	throw new QuantumError(
		'too-large',
		tr('These shots give too many different outcomes of {bits} bits to list. Take fewer.', {
			bits: key.length
		})
	);
}

export function tooManyOutcomes(): QuantumError {
	return new QuantumError(
		'too-large',
		tr('The measurements of this circuit can go too many ways to list exactly. Sample it instead.')
	);
}

export function addTo(tally: Map<string, number>, key: string, weight: number): void {
	tally.set(key, (tally.get(key) ?? 0) + weight);
}

export function inOrder(tally: Map<string, number>): Outcomes {
	return Object.fromEntries([...tally].sort(([a], [b]) => (a < b ? -1 : 1)));
}
