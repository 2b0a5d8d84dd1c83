// Pauli transfer matrices: ρ = Σ_P r_P·P / 2ⁿ with real r_P = Tr(Pρ), and a map E takes r to R·r,
// where R_PQ = Tr(P·E(Q)) / 2ⁿ. So a gate and its noise multiply into one real matrix.
import type { ChannelAction, PauliAction } from '../../circuit/channels/action.ts';
import { pauliMasks, type PauliMasks } from '../../circuit/channels/pauli-letters.ts';
import { gather, popcount, range } from '../../math/bits.ts';
import { Matrix } from '../../math/matrix.ts';
import { reachOf, type MatrixGate } from '../program.ts';
import { applyTransfer } from '../tuned/kernels/javascript.ts';
import type { Misreading } from './model.ts';

/** A wider transfer matrix costs more than a pass over the complex density matrix. */
export const MAX_TRANSFER_QUBITS = 3;

/** Entries this small are the rounding of a zero, and the kernel skips zeros. */
const ROUNDING = 2 * Number.EPSILON;

export interface Transfer {
	readonly kind: 'transfer';
	readonly qubits: readonly number[];
	/** Row by row. The index of a Pauli string on k qubits is its `x` mask plus 2ᵏ times its `z`. */
	readonly matrix: Float64Array;
}

/** The bits that some of `numQubits` qubits have in the index of a Pauli string. */
export function bitsOf(qubits: readonly number[], numQubits: number): number[] {
	return [...qubits, ...qubits.map((qubit) => numQubits + qubit)];
}

/** The Pauli string takes |j⟩ to this power of i times |j ⊕ x⟩. */
function quarterTurns({ x, z }: PauliMasks, column: number): number {
	return (popcount(x & z) + 2 * popcount(z & column)) & 3;
}

export function pauliMatrix(masks: PauliMasks, size: number): Matrix {
	const matrix = new Matrix(size, size);
	for (let column = 0; column < size; column++) {
		const turns = quarterTurns(masks, column);
		matrix.data[2 * ((column ^ masks.x) * size + column) + (turns & 1)] = 1 - (turns & 2);
	}
	return matrix;
}

const pauliBases: Matrix[][] = [];

function krausTransfer(matrices: readonly Matrix[]): Float64Array {
	const size = matrices[0].rows;
	const basis = (pauliBases[size] ??= range(size * size).map((index) =>
		pauliMatrix({ x: index % size, z: Math.floor(index / size) }, size)
	));
	const transfer = new Float64Array(basis.length ** 2);
	for (const kraus of matrices) {
		const adjoint = kraus.adjoint();
		basis.forEach((input, column) => {
			const output = kraus.multiply(input).multiply(adjoint);
			basis.forEach((pauli, row) => {
				transfer[row * basis.length + column] += pauli.overlap(output).re / size;
			});
		});
	}
	return transfer.map((entry) => (Math.abs(entry) < ROUNDING ? 0 : entry));
}

/** A Pauli channel only scales each string: by the factor that this gives for its index. */
export function pauliFactors(
	{ terms, scrambling }: PauliAction,
	qubits: readonly number[],
	numQubits: number
): (index: number) => number {
	const { x: reach } = pauliMasks('X'.repeat(qubits.length), qubits);
	// Two strings anticommute when one's X part meets the other's Z part an odd number of times.
	const opposites = terms.map(([letters]) => {
		const { x, z } = pauliMasks(letters, qubits);
		return z | (x << numQubits);
	});
	return (index) => {
		let factor = index & (reach | (reach << numQubits)) ? 0 : scrambling;
		for (let at = 0; at < terms.length; at++)
			factor += popcount(index & opposites[at]) & 1 ? -terms[at][1] : terms[at][1];
		return factor;
	};
}

function diagonal(size: number, entry: (index: number) => number): Float64Array {
	const matrix = new Float64Array(size * size);
	for (let index = 0; index < size; index++) matrix[index * (size + 1)] = entry(index);
	return matrix;
}

/** The matrices worked out so far: one for a channel, and for a gate one for each set of controls. */
export type KnownTransfers = Map<ChannelAction | Float64Array, Float64Array[]>;

export function channelTransfer(
	action: ChannelAction,
	qubits: readonly number[],
	known: KnownTransfers
): Transfer {
	const width = qubits.length;
	const matrix =
		known.get(action)?.[0] ??
		(action.kind === 'kraus'
			? krausTransfer(action.matrices)
			: diagonal(4 ** width, pauliFactors(action, range(width), width)));
	known.set(action, [matrix]);
	return { kind: 'transfer', qubits, matrix };
}

/** On its targets, then its controls. */
export function gateTransfer(gate: MatrixGate, known: KnownTransfers): Transfer {
	const { matrix, targets, controlMask, controlValue, isColumn } = gate;
	const controls = range(32 - Math.clz32(reachOf(gate))).filter((bit) => controlMask & (1 << bit));
	const qubits = [...targets, ...controls];
	const firing = gather(controlValue, controls);
	const byControls = known.get(matrix) ?? [];
	known.set(matrix, byControls);
	const key = (1 << controls.length) | firing;
	if (!byControls[key]) {
		const [size, whole] = [1 << targets.length, Matrix.identity(1 << qubits.length)];
		for (let row = 0; row < size; row++) {
			const at = 2 * ((firing * size + row) * whole.rows + firing * size);
			const length = isColumn ? 2 : 2 * size;
			whole.data.fill(0, at, at + 2 * size);
			whole.data.set(matrix.subarray(row * length, (row + 1) * length), at);
		}
		byControls[key] = krausTransfer([whole]);
	}
	return { kind: 'transfer', qubits, matrix: byControls[key] };
}

/** Keeps the part of a qubit that is found as 0 with the weight `zero`, and as 1 with `one`. */
export function sifting(qubit: number, zero: number, one: number): Transfer {
	const matrix = new Float64Array(16);
	matrix[0] = matrix[10] = (zero + one) / 2;
	matrix[2] = matrix[8] = (zero - one) / 2;
	return { kind: 'transfer', qubits: [qubit], matrix };
}

export function resetting(qubit: number): Transfer {
	const matrix = new Float64Array(16);
	matrix[0] = matrix[8] = 1;
	return { kind: 'transfer', qubits: [qubit], matrix };
}

/** The chances that a true 0 and a true 1 are read as `value`. */
export function readingChances(value: number, [up, down]: Misreading = [0, 0]): [number, number] {
	return value ? [up, 1 - down] : [1 - up, down];
}

/** The parts, one after another, as one transfer on `qubits`. */
export function product(parts: readonly Transfer[], qubits: readonly number[]): Transfer {
	const width = qubits.length;
	const matrix = diagonal(4 ** width, () => 1);
	for (const part of parts) {
		const places = part.qubits.map((qubit) => qubits.indexOf(qubit));
		const rowBits = bitsOf(places, width).map((bit) => 2 * width + bit);
		applyTransfer(matrix, 4 * width, rowBits, part.matrix);
	}
	return { kind: 'transfer', qubits, matrix };
}
