import { standardGate, type Gate } from '../../circuit/model.ts';
import { Matrix } from '../../math/matrix.ts';
import { distanceUpToPhase } from './up-to-phase.ts';

/** Every Clifford gate and every product with up to about five T gates, in a few milliseconds. */
const MAX_WORDS = 2000;

/** Coarse enough for rounding not to split a class, fine enough to keep these products apart. */
const KEY_SCALE = 1e6;

/** Rounding of a product of some hundreds of one-qubit gates. */
const SAME_GATE = 1e-12;

export interface GateWord {
	readonly gates: readonly Gate[];
	readonly matrix: Matrix;
}

/** The shortest products of some fixed one-qubit gates, found breadth first. */
export class WordTable {
	readonly #words = new Map<string, GateWord>();

	constructor(names: readonly string[], limit = MAX_WORDS) {
		const letters = names.map((name) => standardGate(name));
		const identity = Matrix.identity(2);
		this.#words.set(keyOf(identity), { gates: [], matrix: identity });
		// A Map's iterator also visits what is added on the way.
		for (const { gates, matrix } of this.#words.values()) {
			if (this.#words.size >= limit) break;
			for (const letter of letters) {
				const product = letter.toMatrix().multiply(matrix);
				const key = keyOf(product);
				if (!this.#words.has(key))
					this.#words.set(key, { gates: [...gates, letter], matrix: product });
			}
		}
	}

	/** The word that equals the matrix up to a phase. */
	spell(matrix: Matrix): readonly Gate[] | undefined {
		const word = this.#words.get(keyOf(matrix));
		return word && distanceUpToPhase(word.matrix, matrix) <= SAME_GATE ? word.gates : undefined;
	}

	find(test: (word: GateWord) => boolean): GateWord | undefined {
		return [...this.#words.values()].find(test);
	}
}

/** The same for matrices that differ by a phase: each entry times the conjugate of the top two. */
function keyOf({ data }: Matrix): string {
	let key = '';
	for (let top = 0; top < 4; top += 2) {
		for (let at = top; at < 8; at += 2) {
			const re = data[at] * data[top] + data[at + 1] * data[top + 1];
			const im = data[at + 1] * data[top] - data[at] * data[top + 1];
			key += `${Math.round(re * KEY_SCALE)},${Math.round(im * KEY_SCALE)},`;
		}
	}
	return key;
}
