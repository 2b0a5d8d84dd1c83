import { offsetsOf } from '../../math/bits.ts';
import type { Matrix } from '../../math/matrix.ts';
import { unitaryCnots } from '../bounds.ts';
import { plan, turn, type Plan } from '../plan/plan.ts';
import type { Planner } from '../plan/planner.ts';
import { itemsAt, otherBits } from '../subsets.ts';
import { planWithControls } from './block-diagonal.ts';
import { planBlockZxz } from './block-zxz.ts';
import { planClifford } from './clifford.ts';
import { controlForm } from './conserved-axis.ts';
import { planExchange } from './exchange.ts';
import { permutationOf, planAffine, planPermutation } from './permutation.ts';
import { tensorFactors } from './tensor-factors.ts';
import { planTwoQubits, planTwoQubitsLoosely } from './two-qubit.ts';

/** In a generic circuit, each two-qubit part comes with about this many CNOTs in all. */
const CNOTS_PER_LEAF = 7;

/** Plans a unitary with its qubits in the order that suits the links. */
export function planAlongLinks(unitary: Matrix, qubits: number[], planner: Planner): Plan {
	const order = planner.wiring.order(qubits);
	const indices = offsetsOf(order);
	return planUnitary(unitary.select(indices, indices), itemsAt(qubits, order), planner);
}

/** The cheapest of the methods that apply. If `loose`, the plan may have a leftover. */
export function planUnitary(
	unitary: Matrix,
	qubits: number[],
	planner: Planner,
	loose = false
): Plan {
	if (qubits.length === 1) return plan('one-qubit', [turn(qubits[0], unitary)]);
	if (qubits.length === 2 && (loose || !planner.thorough))
		return planGeneric(unitary, qubits, planner, loose);
	const factors = tensorFactors(unitary, planner.slack);
	if (factors) {
		return plan(
			'tensor-product',
			factors.map(({ matrix, bits }) => planAlongLinks(matrix, itemsAt(qubits, bits), planner))
		);
	}
	const found = planStructured(unitary, qubits, planner);
	const clifford =
		planner.thorough && qubits.length > 2 && planClifford(unitary, qubits, planner, planUnitary);
	if (clifford) found.push(clifford);
	// A plan with under half the generic count of CNOTs makes trying the generic method pointless.
	if (
		!found.some((candidate) => 2 * planner.wiring.costOf(candidate) < unitaryCnots(qubits.length))
	) {
		found.push(planGeneric(unitary, qubits, planner, loose));
	}
	return planner.wiring.cheapest(found);
}

function planGeneric(unitary: Matrix, qubits: number[], planner: Planner, loose: boolean): Plan {
	if (qubits.length > 2) return planBlockZxz(unitary, qubits, planner, planUnitary, loose);
	planner.advance(CNOTS_PER_LEAF);
	return (loose ? planTwoQubitsLoosely : planTwoQubits)(unitary, qubits, planner.slack);
}

function planStructured(unitary: Matrix, qubits: number[], planner: Planner): Plan[] {
	const images = permutationOf(unitary, planner.slack);
	const affine = images && planAffine(unitary, images, qubits, planner);
	if (affine) return [affine];
	const form = controlForm(unitary, planner.slack);
	const hasControls = form.controls.length > 0;
	const free = otherBits(form.controls, qubits.length);
	const found = [
		hasControls && planWithControls(form, qubits, planner, planUnitary),
		(planner.thorough || !hasControls) && planExchange(unitary, free, qubits, planner, planUnitary),
		images && planPermutation(unitary, images, qubits, planner)
	];
	return found.filter((candidate) => typeof candidate === 'object');
}
