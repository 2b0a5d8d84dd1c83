import { popcount, range } from '../../math/bits.ts';
import { abs, conj, mul } from '../../math/complex.ts';
import type { Matrix } from '../../math/matrix.ts';
import { searchTableau, type TableauMove, type Tableau } from '../networks/tableau-search.ts';
import { pauliX, phaseShift, turningZTo } from '../one-qubit-matrices.ts';
import { applied } from '../plan/apply.ts';
import { cz, inverse, plan, turn, type Op, type Plan } from '../plan/plan.ts';
import type { Planner, Solve } from '../plan/planner.ts';
import { bitsOf, itemsAt } from '../subsets.ts';

/** Enough to tell which Clifford gate is meant. What remains is synthesized like any matrix. */
const NEARLY = 1e-4;

/** A product of H, S and CNOT: one-qubit gates, then the CNOTs that a search on its tableau finds. */
export function planClifford(
	unitary: Matrix,
	qubits: number[],
	planner: Planner,
	solve: Solve
): Plan | undefined {
	const tableau = tableauOf(unitary);
	if (!tableau) return;
	const searched = (distance: (a: number, b: number) => number): TableauMove[] | undefined =>
		searchTableau(
			tableau,
			qubits.map((a) => qubits.map((b) => distance(a, b)))
		);
	const { wiring } = planner;
	const linked = wiring.connects(qubits) ? searched((a, b) => wiring.distance(a, b)) : undefined;
	const moves = linked ?? searched((a, b) => Number(a !== b));
	if (!moves?.length) return;
	const undoing = plan(
		'clifford',
		moves.flatMap((move) => opsOfMove(move, qubits))
	);
	const rest = solve(applied([undoing], unitary, qubits), qubits, planner);
	return plan('clifford', [rest, ...inverse(undoing).parts]);
}

function opsOfMove({ link, paulis }: TableauMove, qubits: number[]): Op[] {
	const [a, b] = itemsAt(qubits, link);
	const bases = paulis.map((pauli) =>
		turningZTo(Number(pauli === 0), Number(pauli === 1), Number(pauli === 2))
	);
	return [
		turn(a, bases[0].adjoint()),
		turn(b, bases[1].adjoint()),
		...cz(a, b),
		turn(a, bases[0]),
		turn(b, bases[1])
	];
}

function tableauOf(unitary: Matrix): Tableau | undefined {
	const bits = range(Math.log2(unitary.rows));
	const tableau = range(3 * bits.length).fill(0);
	const generators = bits.flatMap((bit) => [turn(bit, pauliX()), turn(bit, phaseShift(Math.PI))]);
	for (const [index, generator] of generators.entries()) {
		const image = pauliOf(unitary.multiply(applied([generator], unitary.adjoint(), bits)));
		if (!image) return;
		// X anticommutes with what has a sign, Z with what flips, and Y with what does just one.
		[image.signs, image.signs ^ image.flips, image.flips].forEach((mask, pauli) => {
			for (const bit of bitsOf(mask)) tableau[3 * bit + pauli] |= 1 << index;
		});
	}
	return tableau;
}

/** The bits that a Pauli flips, and those that it takes a sign from, if the matrix is one. */
function pauliOf(matrix: Matrix): { flips: number; signs: number } | undefined {
	const indices = range(matrix.rows);
	const flips = indices.findIndex((row) => abs(matrix.get(row, 0)) > 1 - NEARLY);
	if (flips < 0) return;
	const ratio = (column: number): number =>
		mul(matrix.get(column ^ flips, column), conj(matrix.get(flips, 0))).re;
	const signs = bitsOf(matrix.rows - 1).reduce(
		(mask, bit) => mask | (Number(ratio(1 << bit) < 0) << bit),
		0
	);
	const fits = indices.every(
		(column) => ratio(column) * (-1) ** popcount(column & signs) > 1 - NEARLY
	);
	return fits ? { flips, signs } : undefined;
}
