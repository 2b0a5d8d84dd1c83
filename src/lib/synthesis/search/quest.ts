import { range } from '../../math/bits.ts';
import { randomUnitary } from '../../math/haar.ts';
import { Matrix } from '../../math/matrix.ts';
import { seededRandom } from '../../math/random.ts';
import { ANY_ANGLES } from '../angles.ts';
import type { ListedGate } from '../gate-list.ts';
import { compileOperator, fidelity, misfit, run, unitLength } from './operator.ts';
import type { GateOperator, States } from './operator.ts';

/** Some inputs, and what a circuit must turn them into up to one global phase. */
interface Pairs {
	readonly start: States;
	readonly target: States;
}

/** A circuit that gets this many random inputs right is as good as sure to get all right. */
const SAMPLE_INPUTS = 8;

/** Two gates whose outputs have a fidelity this near 1 are the same. */
const SAME_GATE = 1e-12;

/** What a search looks for: a unitary, or as a single column a state to make from |0…0⟩. */
export class Quest {
	/** One random input, for fingerprints. */
	readonly firstPair: Pairs;
	/** A few random inputs, for fitting angles. */
	readonly sample: Pairs;
	/** Called now and then during a search. It may throw to cancel. */
	readonly onWork: () => void;
	readonly #whole: Pairs;
	readonly #numQubits: number;
	readonly #tolerance: number;
	readonly #matrixOf: (gate: ListedGate) => Matrix;

	constructor(
		target: Matrix,
		matrixOf: (gate: ListedGate) => Matrix,
		tolerance: number,
		onWork: () => void
	) {
		this.#numQubits = Math.log2(target.rows);
		this.#matrixOf = matrixOf;
		this.#tolerance = tolerance;
		this.onWork = onWork;
		const rows = range(target.rows);
		const inputs = Matrix.identity(target.rows).select(rows, range(target.columns));
		const pairsOf = (mix: Matrix): Pairs => ({
			start: inputs.multiply(mix).transpose().data,
			target: target.multiply(mix).transpose().data
		});
		const random =
			target.columns > 1
				? randomUnitary(this.#numQubits, seededRandom('inputs'))
				: Matrix.identity(1);
		const sampleOf = (count: number): Pairs =>
			pairsOf(random.select(range(random.rows), range(Math.min(count, random.rows))));
		this.firstPair = sampleOf(1);
		this.sample = sampleOf(SAMPLE_INPUTS);
		this.#whole = pairsOf(Matrix.identity(target.columns));
	}

	operatorOf(gate: ListedGate): GateOperator {
		return compileOperator(this.#matrixOf(gate), gate.qubits, this.#numQubits);
	}

	/** Whether every entry is within the tolerance, up to a global phase. */
	isMetBy(gates: readonly ListedGate[]): boolean {
		const operators = gates.map((gate) => this.operatorOf(gate));
		const errors = misfit(run(operators, this.#whole.start), this.#whole.target);
		return range(errors.length / 2).every(
			(at) => Math.hypot(errors[2 * at], errors[2 * at + 1]) <= this.#tolerance
		);
	}

	/** Without the places that repeat an earlier one, such as a CZ the other way up. */
	distinct(places: readonly ListedGate[]): ListedGate[] {
		const random = seededRandom('places');
		const input = unitLength(range(2 << this.#numQubits).map(() => random() - 0.5));
		const outputs = places.map((place) =>
			run([this.operatorOf({ ...place, params: ANY_ANGLES.slice(0, place.params.length) })], input)
		);
		return places.filter((_, at) =>
			[input, ...outputs.slice(0, at)].every((seen) => fidelity(seen, outputs[at]) < 1 - SAME_GATE)
		);
	}
}
