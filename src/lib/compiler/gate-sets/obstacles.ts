// Why no circuit of a basis can do it: something that each of its gates keeps, and the goal does not.
import { findGate } from '../../circuit/gates/standard.ts';
import { tr } from '../../language/translate.ts';
import { range } from '../../math/bits.ts';
import type { Matrix } from '../../math/matrix.ts';
import { ANY_ANGLES } from '../../synthesis/angles.ts';
import { isRotation } from '../../synthesis/gate-sets/orthogonal.ts';
import { reversibleGates } from '../../synthesis/gate-sets/reversible.ts';
import { permutationOf } from '../../synthesis/unitaries/permutation.ts';
import { realForm } from './task.ts';

/** An entry of a standard gate this small is the rounding of a zero. */
const ZERO = 1e-12;

/** The reason and what to add; undefined if none is known. */
export function obstacleTo(
	goal: Matrix,
	names: readonly string[],
	slack: number
): string | undefined {
	const numQubits = Math.log2(goal.rows);
	const records = names.flatMap((name) => findGate(name) ?? []);
	if (records.length < names.length) return undefined;
	const gates = records
		.filter(({ qubits }) => qubits <= numQubits)
		.map((record) => record.matrix(ANY_ANGLES));
	const breaks = (keeps: (matrix: Matrix, slack: number) => boolean): boolean =>
		gates.every((gate) => keeps(gate, ZERO)) && !keeps(goal, slack);
	if (breaks(isUnmixed))
		return tr('It needs a superposition, and none of these gates makes one. Add h or ry.');
	if (breaks(isReordering))
		return tr(
			'It changes phases, and these gates only flip bits. Add a phase gate such as z, s or p.'
		);
	if (breaks((matrix, within) => realForm(matrix, within) !== undefined))
		return tr('It needs complex amplitudes, and these gates keep them real. Add s or rz.');
	if (goal.columns === 1) return undefined;
	if (breaks((matrix, within) => isReordering(matrix, within) && isLinear(matrix, within))) {
		return tr('It flips a bit by the AND of others, and these gates only take XORs. Add ccx.');
	}
	const real = realForm(goal, slack);
	// On more wires than it has, a gate is an even number of copies of itself.
	const keepsHand = (gate: Matrix): boolean => {
		const form = realForm(gate, ZERO);
		return form !== undefined && (gate.rows < goal.rows || isRotation(form));
	};
	if (!real || isRotation(real) || !gates.every(keepsHand)) return undefined;
	if (gates.every((gate) => isReordering(gate, ZERO))) {
		return tr(
			'It makes an odd number of swaps between basis states, and on this many wires each of these gates makes an even number. Add a spare wire: it may be in any state, and is left as it was.'
		);
	}
	return tr(
		'It is a reflection (its determinant is −1), and on this many wires these gates only rotate. Add a spare wire, or rz.'
	);
}

/** Whether it takes each basis state to a single one. */
function isUnmixed(matrix: Matrix, slack: number): boolean {
	return range(matrix.columns).every((column) => {
		const entries = range(matrix.rows).map((row) => matrix.get(row, column));
		return entries.filter(({ re, im }) => Math.hypot(re, im) > slack).length <= 1;
	});
}

/** Whether it does so with no phase but a global one. */
function isReordering(matrix: Matrix, slack: number): boolean {
	return isUnmixed(matrix, slack) && !!realForm(matrix, slack)?.data.every((x) => x >= -slack);
}

/** Whether X and CNOT can make this permutation. */
function isLinear(matrix: Matrix, slack: number): boolean {
	const images = permutationOf(matrix, slack);
	return !!images && !!reversibleGates(images)?.every(({ name }) => name !== 'ccx');
}
