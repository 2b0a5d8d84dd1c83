import { range } from '../../math/bits.ts';
import { c } from '../../math/complex.ts';
import { Matrix } from '../../math/matrix.ts';
import { svd } from '../../math/svd.ts';
import { stateCnots } from '../bounds.ts';
import { planUniformlyControlled } from '../networks/uniformly-controlled.ts';
import { applied } from '../plan/apply.ts';
import { plan, turn, type Plan } from '../plan/plan.ts';
import type { Planner } from '../plan/planner.ts';
import { itemsAt, lowest, otherBits } from '../subsets.ts';
import { conservedAxis } from '../unitaries/conserved-axis.ts';
import { across, type Reduction, type StateColumn } from './amplitudes.ts';
import { schmidt, type Cut } from './cuts.ts';
import { isometryEstimate, planIsometry, type Prepare } from './isometry.ts';

/** A reduction's cost, raised if it disconnects the other qubits, whose CNOTs would then need routing. */
export function reductionCost(
	{ qubits }: StateColumn,
	{ gates, freed }: Reduction,
	{ wiring }: Planner
): number {
	const connected = wiring.connects(itemsAt(qubits, otherBits(freed, qubits.length)));
	return wiring.costOf(gates) + (connected ? 0 : qubits.length);
}

/**
 * Grows a few qubits out of fewer, where the state has a low rank across a cut. Pair by pair, this
 * makes any GHZ state in n − 1 CNOTs and any W state in 2n − 3, in whatever one-qubit bases.
 */
export function lowRankReduction(
	state: StateColumn,
	cuts: Cut[],
	planner: Planner,
	prepare: Prepare
): Reduction | undefined {
	const numQubits = state.qubits.length;
	// Any two of three qubits have rank 2.
	const pairs =
		numQubits === 3
			? [
					[0, 1],
					[1, 2],
					[0, 2]
				]
			: cuts.filter(({ bits, width }) => bits.length === 2 && width === 1).map(({ bits }) => bits);
	if (pairs.length > 0) {
		const ways = pairs.flatMap(([a, b]) => [
			growPair(state, a, b, planner, prepare),
			growPair(state, b, a, planner, prepare)
		]);
		return lowest(ways, (way) => reductionCost(state, way, planner));
	}
	const cut = cuts.find(
		({ bits, width }) =>
			isometryEstimate(width, bits.length) + stateCnots(numQubits - bits.length + width) <
			stateCnots(numQubits)
	);
	if (!cut) return;
	const gates = planIsometry(
		schmidt(state, cut.bits).small,
		cut.width,
		itemsAt(state.qubits, cut.bits),
		planner,
		prepare
	);
	return { gates, freed: cut.bits.slice(cut.width) };
}

/** Spreads bit `kept` over the plane that it and bit `freed` span in the state. */
function growPair(
	state: StateColumn,
	kept: number,
	freed: number,
	planner: Planner,
	prepare: Prepare
): Reduction {
	const amplitudes = across(state, [kept, freed]);
	const vectors = amplitudes.columns < 4 ? svd(amplitudes).left : svd(amplitudes.adjoint()).right;
	const plane = vectors.select(range(4), [0, 1]);
	const pair = itemsAt(state.qubits, [kept, freed]);
	const gates =
		planOneCnotPlane(plane, pair, planner) ?? planIsometry(plane, 1, pair, planner, prepare);
	return { gates, freed: [freed] };
}

/** One CNOT is enough if, in some basis of the first qubit, each value fixes the second's state. */
function planOneCnotPlane(
	plane: Matrix,
	[control, target]: number[],
	planner: Planner
): Plan | undefined {
	// A phase of i on the plane: a reflection would also keep the axes that it reverses.
	const marker = Matrix.identity(4).add(plane.multiply(plane.adjoint()).scale(c(-1, 1)));
	const axis = conservedAxis(marker, 0, 0, planner.slack);
	if (!axis) return;
	const turned = applied([turn(0, axis.input.adjoint())], plane, [0, 1]);
	const halves = [0, 1].map((value) => svd(turned.select([value, value + 2], [0, 1])));
	// The marker may have traded the axis for another, which is no help.
	if (halves.some(({ values }) => values[1] > 2 * planner.slack)) return;
	const gates = halves.map(({ left }) => left);
	const { parts } = planUniformlyControlled(gates, [control], target, planner);
	return plan('isometry', [...parts, turn(control, axis.input)]);
}
