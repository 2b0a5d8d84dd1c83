import { range } from '../../math/bits.ts';
import { seededRandom } from '../../math/random.ts';
import type { Branch } from '../branching/branch.ts';
import { Dealer } from '../branching/draws.ts';
import type { SplitProgram } from '../final-measurements.ts';
import { Readout } from '../outcomes.ts';
import { Largest, likelierFirst } from './largest.ts';
import { MAX_LISTED } from './report.ts';
import type { OutcomeOdds, Questions } from './report.ts';

/** Far more than are listed, so that an outcome that several branches share is summed in full. */
const KEPT_PER_BRANCH = 1024;

/** The likeliest outcomes of a run with their shots, without ever listing all of them. */
export class OutcomeTally {
	readonly #readout: Readout;
	readonly #bits: readonly number[];
	readonly #dealer: Dealer;
	/** With so few shots, each is listed, however unlikely it was. */
	readonly #listsEveryShot: boolean;
	readonly #found = new Map<string, OutcomeOdds>();

	/** With no `bits`, every qubit is read. */
	constructor(program: SplitProgram, bits: readonly number[], shots: Questions['shots']) {
		const qubits = range(program.numQubits);
		const finals = qubits.map((qubit) => ({ qubit, clbit: qubit }));
		const read = bits.length > 0 ? program : { ...program, finals, numClbits: qubits.length };
		this.#readout = new Readout(read);
		this.#bits = bits.length > 0 ? bits : qubits;
		this.#dealer = new Dealer(seededRandom(shots?.seed ?? 0), shots?.count ?? 0);
		this.#listsEveryShot = this.#dealer.left <= MAX_LISTED;
	}

	add(branch: Branch): void {
		const largest = new Largest(KEPT_PER_BRANCH);
		const shotsAt = new Map<number, number>();
		const kept = new Map<number, number>();
		this.#readout.forEachOutcome(branch, (index, probability) => {
			largest.offer(index, probability);
			const shots = this.#dealer.deal(probability);
			if (shots > 0) shotsAt.set(index, shots);
			if (shots > 0 && this.#listsEveryShot) kept.set(index, probability);
		});
		for (const { index, probability } of largest.listing.entries) kept.set(index, probability);
		for (const [index, probability] of kept) {
			const key = this.#readout.key(branch, index);
			const digits = this.#bits.map((bit) => key[key.length - 1 - bit]).join('');
			const earlier = this.#found.get(digits);
			this.#found.set(digits, {
				digits,
				probability: probability + (earlier?.probability ?? 0),
				shots: (shotsAt.get(index) ?? 0) + (earlier?.shots ?? 0)
			});
		}
	}

	get likeliest(): OutcomeOdds[] {
		const outcomes = [...this.#found.values()].sort(likelierFirst);
		if (this.#listsEveryShot) outcomes.sort((a, b) => b.shots - a.shots);
		return outcomes.slice(0, MAX_LISTED);
	}
}
