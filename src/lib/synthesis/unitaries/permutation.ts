import { offsetsOf, range } from '../../math/bits.ts';
import { abs, arg } from '../../math/complex.ts';
import { Matrix } from '../../math/matrix.ts';
import { planDiagonal } from '../networks/diagonal.ts';
import { planUniformlyControlled } from '../networks/uniformly-controlled.ts';
import { pauliX } from '../one-qubit-matrices.ts';
import { plan, turn, type Plan } from '../plan/plan.ts';
import type { Planner } from '../plan/planner.ts';
import { bitsOf, itemsAt, otherBits } from '../subsets.ts';
import { diagonalBetween } from './diagonal-between.ts';

/** Where each basis state goes, if the matrix only moves them and changes their phases. */
export function permutationOf(unitary: Matrix, slack: number): number[] | undefined {
	const images: number[] = [];
	for (const column of range(unitary.rows)) {
		const rows = range(unitary.rows).filter((row) => abs(unitary.get(row, column)) > slack);
		if (rows.length !== 1) return;
		images.push(rows[0]);
	}
	return images;
}

/** x → A·x + b over GF(2), with phases: one network of CNOTs and phase shifts, then X gates. */
export function planAffine(
	unitary: Matrix,
	images: number[],
	qubits: number[],
	planner: Planner
): Plan | undefined {
	const columns = qubits.map((_, bit) => images[1 << bit] ^ images[0]);
	const predicted = (x: number): number =>
		bitsOf(x).reduce((sum, bit) => sum ^ columns[bit], images[0]);
	if (images.some((image, x) => image !== predicted(x))) return;
	const goal = qubits.map((_, wire) =>
		columns.reduce((mask, column, bit) => mask | (((column >> wire) & 1) << bit), 0)
	);
	const phases = images.map((image, x) => arg(unitary.get(image, x)));
	const { parts } = planDiagonal(phases, qubits, planner, goal);
	const flips = bitsOf(images[0]).map((bit) => turn(qubits[bit], pauliX()));
	return plan(images.every((image, x) => image === x) ? 'diagonal' : 'cnot-network', [
		...parts,
		...flips
	]);
}

/**
 * Any permutation as 2n − 1 gates that each flip one bit depending on the others (De Vos and
 * Van Rentergem's Young subgroups). Their phases are left loose, and mended by one diagonal.
 */
export function planPermutation(
	unitary: Matrix,
	images: number[],
	qubits: number[],
	planner: Planner
): Plan {
	const flipper = (flips: number[], bit: number): Plan => {
		const rest = otherBits([bit], qubits.length);
		const gates = offsetsOf(rest).map((x) => (flips[x] ? pauliX() : Matrix.identity(2)));
		return planUniformlyControlled(gates, itemsAt(qubits, rest), qubits[bit], planner);
	};
	const [early, late]: Plan[][] = [[], []];
	let inner = images;
	for (const bit of range(qubits.length)) {
		const { before, after } = flipsAround(inner, 1 << bit);
		early.push(flipper(before, bit));
		late.unshift(flipper(after, bit));
		const outer = inner;
		inner = outer.map((_, x) => outer[x ^ before[x]]).map((y) => y ^ after[y]);
	}
	return plan('permutation', diagonalBetween([], [...early, ...late], unitary, qubits, planner));
}

/**
 * Flips (0 or `mask`, by index) to make before and after a permutation so that it keeps that bit.
 * Inputs that differ only in the bit must pass on different values, and so must such outputs:
 * these pairs form even cycles, along which the value alternates.
 */
function flipsAround(images: number[], mask: number): Record<'before' | 'after', number[]> {
	const [before, after]: number[][] = [[], []];
	for (const start of range(images.length)) {
		for (let x = start; before[x] === undefined; x = images.indexOf(images[x] ^ mask) ^ mask) {
			before[x] = before[x ^ mask] = (x ^ start) & mask;
			after[images[x]] = after[images[x] ^ mask] = (images[x] ^ start) & mask;
		}
	}
	return { before, after };
}
