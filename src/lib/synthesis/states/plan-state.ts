import { offsetsOf, range } from '../../math/bits.ts';
import { abs, arg } from '../../math/complex.ts';
import { planDiagonal } from '../networks/diagonal.ts';
import { hadamard, preparing } from '../one-qubit-matrices.ts';
import { plan, turn, type Plan } from '../plan/plan.ts';
import type { Planner } from '../plan/planner.ts';
import { itemsAt, lowest } from '../subsets.ts';
import { tensorFactors } from '../unitaries/tensor-factors.ts';
import { stateBefore, supportOf, type Reduction, type StateColumn } from './amplitudes.ts';
import { specialCuts, type Cut } from './cuts.ts';
import { lowRankReduction } from './low-rank.ts';
import { planSchmidt, schmidtEstimate } from './schmidt.ts';
import { sparseReduction } from './sparse.ts';

/** Which reduction to take where both apply. Trying both at every step would take 2^n tries. */
type Preference = 'sparse-state' | 'low-rank';

/** The cheapest of the methods that apply to a state. */
export function planState(unordered: StateColumn, planner: Planner, preference?: Preference): Plan {
	const order = planner.wiring.order(unordered.qubits);
	const state = {
		column: unordered.column.select(offsetsOf(order), [0]),
		qubits: itemsAt(unordered.qubits, order)
	};
	const { column, qubits } = state;
	if (qubits.length === 1)
		return plan('one-qubit', [turn(qubits[0], preparing(column.get(0, 0), column.get(1, 0)))]);
	const factors = tensorFactors(column, planner.slack);
	if (!factors) return planEntangled(state, planner, preference);
	return plan(
		'product-state',
		factors.map(({ matrix, bits }) =>
			planState({ column: matrix, qubits: itemsAt(qubits, bits) }, planner, preference)
		)
	);
}

function planEntangled(state: StateColumn, planner: Planner, preference?: Preference): Plan {
	const numQubits = state.qubits.length;
	const found = planPhasesOnly(state, planner);
	const reduce = (kind: Preference, reduction?: Reduction): boolean => {
		if (reduction) found.push(planReduced(kind, state, reduction, planner));
		return Boolean(reduction);
	};
	const sparse = (): boolean =>
		reduce('sparse-state', sparseReduction(state, supportOf(state, planner.slack), planner));
	// No entangled state takes fewer than n − 1.
	const settled = (): boolean =>
		found.some((candidate) => planner.wiring.costOf(candidate) < numQubits);

	const reduced = preference !== 'low-rank' && sparse();
	if (settled() || (reduced && preference)) return planner.wiring.cheapest(found);
	const cuts = specialCuts(state, planner.slack);
	if (
		!reduce('low-rank', lowRankReduction(state, cuts, planner, planState)) &&
		preference === 'low-rank'
	)
		sparse();

	const halves: Cut = { bits: range(numQubits >> 1), width: numQubits >> 1, flat: false };
	const cut = lowest([halves, ...cuts], (choice) => schmidtEstimate(choice, numQubits));
	if (
		!found.some((candidate) => planner.wiring.costOf(candidate) <= schmidtEstimate(cut, numQubits))
	) {
		found.push(planSchmidt(state, cut, planner, planState));
	}
	return planner.wiring.cheapest(found);
}

function planReduced(
	kind: Preference,
	state: StateColumn,
	reduction: Reduction,
	planner: Planner
): Plan {
	const before = planState(stateBefore(state, reduction), planner, kind);
	return plan(kind, [...(before.kind === kind ? before.parts : [before]), reduction.gates]);
}

/** Amplitudes of one size, as in a graph state: H on every qubit, then a diagonal. */
function planPhasesOnly({ column, qubits }: StateColumn, planner: Planner): Plan[] {
	const amplitudes = range(column.rows).map((index) => column.get(index, 0));
	const size = 1 / Math.sqrt(column.rows);
	if (amplitudes.some((amplitude) => Math.abs(abs(amplitude) - size) > planner.slack)) return [];
	const phases = planDiagonal(amplitudes.map(arg), qubits, planner);
	return [plan('phase-state', [...qubits.map((qubit) => turn(qubit, hadamard())), phases])];
}
