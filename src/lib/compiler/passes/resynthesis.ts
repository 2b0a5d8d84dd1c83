import type { Circuit } from '../../circuit/model.ts';
import { listCircuit } from '../../circuit/model.ts';
import type { Matrix } from '../../math/matrix.ts';
import type { Link } from '../../synthesis/options.ts';
import { unitaryGates } from '../../synthesis/unitary.ts';

/** The caller did not ask for resynthesis, so it may add no more error than rounding does. */
const TIDYING_TOLERANCE = 1e-13;

/** What one synthesis costs at each width, in hundredths of a second or so. */
const PRICES = [0, 0, 0, 1, 8, 40];

/** Counted rather than timed, so that a result never depends on the machine. */
const BUDGET = 200;

export const MAX_RESYNTHESIZED_QUBITS = PRICES.length - 1;

/** Synthesizes parts of one circuit afresh, in search of shorter forms, with bounded effort. */
export class Resynthesis {
	readonly #known = new Map<string, Circuit>();
	#left = BUDGET;

	/** Undefined once the effort for matrices of this size is spent. */
	of(matrix: Matrix, links?: readonly Link[]): Circuit | undefined {
		const key = `${links} ${matrix.data}`;
		const numQubits = Math.log2(matrix.rows);
		if (!this.#known.has(key) && PRICES[numQubits] <= this.#left) {
			this.#left -= PRICES[numQubits];
			const gates = unitaryGates(matrix, { links, tolerance: TIDYING_TOLERANCE });
			this.#known.set(key, listCircuit(numQubits, gates));
		}
		return this.#known.get(key);
	}
}
