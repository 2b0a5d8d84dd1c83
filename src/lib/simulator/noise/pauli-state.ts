import { offsetsOf, range } from '../../math/bits.ts';
import { c } from '../../math/complex.ts';
import { Matrix } from '../../math/matrix.ts';
import { reachOf, type MatrixGate } from '../program.ts';
import type { Kernels } from '../tuned/kernels/kernels.ts';
import type { DensityPass } from './passes.ts';
import { bitsOf, pauliFactors, pauliMatrix } from './transfer.ts';

/** From a qubit's coefficients of I, X, Z and Y to its four entries of ρ, and back. */
const TO_ENTRIES = Matrix.build(4, 4, (entry, pauli) =>
	pauliMatrix({ x: pauli & 1, z: pauli >> 1 }, 2)
		.scale(c(0.5))
		.get(entry >> 1, entry & 1)
);
const TO_COEFFICIENTS = TO_ENTRIES.adjoint().scale(c(2));

/**
 * A density matrix as its 4ⁿ real Pauli coefficients, in the first half of a heap that has room for
 * the complex matrix. The other half is touched only by wide gates and by `toEntries`.
 */
export class PauliState {
	/** The coefficient of the string with the masks `x` and `z` is at `x + (z << n)`. */
	readonly coefficients: Float64Array;
	readonly #numQubits: number;
	readonly #kernels: Kernels;

	/** The kernels must have room for twice as many qubits. */
	constructor(numQubits: number, kernels: Kernels) {
		this.#numQubits = numQubits;
		this.#kernels = kernels;
		this.coefficients = kernels.heap.subarray(0, 4 ** numQubits);
	}

	/** |0…0⟩ */
	start(): void {
		const { coefficients } = this;
		coefficients.fill(0);
		for (let at = 0; at < coefficients.length; at += 1 << this.#numQubits) coefficients[at] = 1;
	}

	apply(pass: DensityPass): void {
		const n = this.#numQubits;
		if (pass.kind === 'transfer')
			return this.#kernels.transfer(2 * n, bitsOf(pass.qubits, n), pass.matrix);
		if (pass.kind === 'gate') return this.#applyWideGate(pass.gate);
		const { action, qubits } = pass;
		if (action.kind === 'kraus') {
			const terms = action.matrices.map((kraus) => kraus.tensor(kraus.conjugate()));
			const { data } = terms.reduce((sum, term) => sum.add(term));
			return this.#onEntries(qubits, [plainGate(data, bitsOf(qubits, n))]);
		}
		const factorAt = pauliFactors(action, qubits, n);
		const { coefficients } = this;
		for (let at = 0; at < coefficients.length; at++) coefficients[at] *= factorAt(at);
	}

	/** Turns the coefficients into the complex matrix, row by row, in the same memory. */
	toEntries(): Float64Array {
		this.#widen(range(this.#numQubits));
		return this.#kernels.heap.subarray(0, 2 * this.coefficients.length);
	}

	/** U·ρ·U† is U on the bits of the row, and its conjugate on those of the column. */
	#applyWideGate(gate: MatrixGate): void {
		const n = this.#numQubits;
		const onRows = {
			...gate,
			targets: gate.targets.map((qubit) => n + qubit),
			controlMask: gate.controlMask << n,
			controlValue: gate.controlValue << n
		};
		const onColumns = { ...gate, matrix: gate.matrix.map((part, at) => (at & 1 ? -part : part)) };
		const qubits = range(n).filter((qubit) => reachOf(gate) & (1 << qubit));
		this.#onEntries(qubits, [onRows, onColumns]);
	}

	#onEntries(qubits: readonly number[], gates: readonly MatrixGate[]): void {
		const { heap } = this.#kernels;
		this.#widen(qubits);
		for (const gate of gates) this.#run(gate);
		this.#changeBasis(qubits, TO_COEFFICIENTS);
		for (let at = 0; at < this.coefficients.length; at++) heap[at] = heap[2 * at];
	}

	/** Makes the numbers complex, with rows and columns for these qubits in place of Paulis. */
	#widen(qubits: readonly number[]): void {
		const { heap } = this.#kernels;
		for (let at = this.coefficients.length - 1; at >= 0; at--) {
			heap[2 * at] = heap[at];
			heap[2 * at + 1] = 0;
		}
		this.#changeBasis(qubits, TO_ENTRIES);
	}

	#changeBasis(qubits: readonly number[], { data }: Matrix): void {
		for (const qubit of qubits) this.#run(plainGate(data, bitsOf([qubit], this.#numQubits)));
	}

	#run(gate: MatrixGate): void {
		const { heap } = this.#kernels;
		if (gate.permute) return gate.permute(heap.subarray(0, 2 * this.coefficients.length), gate);
		this.#kernels.dense((this.coefficients.length - 1) & ~reachOf(gate), gate.controlValue, gate);
	}
}

export function plainGate(matrix: Float64Array, targets: readonly number[]): MatrixGate {
	return { matrix, targets, controlMask: 0, controlValue: 0 };
}

/** Adds to `sums` the coefficients of `qubits` alone, which is to trace the others out. */
export function addReduced(
	sums: Float64Array,
	coefficients: Float64Array,
	qubits: readonly number[]
): void {
	const numQubits = Math.log2(coefficients.length) / 2;
	const offsets = offsetsOf(qubits);
	let at = 0;
	for (const z of offsets)
		for (const x of offsets) sums[at++] += coefficients[x | (z << numQubits)];
}
