import { range } from '../../math/bits.ts';
import { orthonormalColumns } from '../../math/orthonormal.ts';
import { stateCnots } from '../bounds.ts';
import { cnot, plan, type Plan } from '../plan/plan.ts';
import type { Planner } from '../plan/planner.ts';
import { itemsAt, otherBits } from '../subsets.ts';
import { planUnitary } from '../unitaries/plan-unitary.ts';
import { across, stateBefore, type StateColumn } from './amplitudes.ts';
import { schmidt, type Cut } from './cuts.ts';
import { isometryEstimate, planIsometry, type Prepare } from './isometry.ts';

/** The most CNOTs that `planSchmidt` takes. */
export function schmidtEstimate({ bits, width, flat }: Cut, numQubits: number): number {
	const shared = width + stateCnots(width) + isometryEstimate(width, numQubits - bits.length);
	return flat ? shared : shared + isometryEstimate(width, bits.length);
}

/**
 * Prepares the Schmidt values, copies them across the cut, and turns each side into its Schmidt
 * vectors. The phases that both sides leave loose go into the values (Li, Zhang and Zhang, arXiv
 * 2603.16492). When the values are equal, the small side needs no turn at all.
 */
export function planSchmidt(
	state: StateColumn,
	{ bits, width, flat }: Cut,
	planner: Planner,
	prepare: Prepare
): Plan {
	const rest = otherBits(bits, state.qubits.length);
	const [near, far] = [itemsAt(state.qubits, bits), itemsAt(state.qubits, rest)];
	const sides: Plan[] = [];
	if (flat) {
		const vectors = orthonormalColumns(across(state, rest), 2 ** width);
		// Here a leftover would cost the values more than the one CNOT that it saves.
		const square = far.length === width;
		sides.push(
			square
				? planUnitary(vectors, far, planner)
				: planIsometry(vectors, width, far, planner, prepare)
		);
	} else {
		const { small, large } = schmidt(state, bits);
		sides.push(
			planIsometry(small, width, near, planner, prepare),
			planIsometry(large, width, far, planner, prepare)
		);
	}
	const parts = [
		plan(
			'copy',
			range(width).map((at) => cnot(near[at], far[at]))
		),
		...sides
	];
	const values = stateBefore(state, {
		gates: plan('schmidt', parts),
		freed: [...bits.slice(width), ...rest]
	});
	return plan('schmidt', [prepare(values, planner), ...parts]);
}
