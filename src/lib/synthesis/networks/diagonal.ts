import { gather, popcount, range } from '../../math/bits.ts';
import { phaseShift } from '../one-qubit-matrices.ts';
import { cz, globalPhase, plan, turn, type Cnot, type Op, type Plan } from '../plan/plan.ts';
import type { Planner } from '../plan/planner.ts';
import { bitsOf, itemsAt } from '../subsets.ts';
import { eliminationWalk, grayWalk, networkOps, unitParities } from './parity-network.ts';
import { phaseTerms } from './phase-terms.ts';

/**
 * |x⟩ → e^{i·phases[x]}|x⟩ in at most 2^n − 2 CNOTs, and fewer as terms vanish. With `goal`, each
 * wire then ends as that parity of the input bits.
 */
export function planDiagonal(
	phases: readonly number[],
	qubits: number[],
	planner: Planner,
	goal = unitParities(qubits.length)
): Plan {
	const { constant, terms } = phaseTerms(phases, planner.slack);
	const build = (direct: [number, number][]): Plan => {
		const rest = new Map(terms);
		for (const [mask] of direct) rest.delete(mask);
		const walk = [...diagonalWalk([...rest.keys()], qubits.length), ...eliminationWalk(goal)];
		// The network turns by Rz(angle), which is the phase shift less half the angle.
		const phase = [...rest.values()].reduce((sum, angle) => sum + angle / 2, constant);
		return plan('diagonal', [
			globalPhase(qubits[0], phase),
			...direct.flatMap(([mask, angle]) => quarterTurn(itemsAt(qubits, bitsOf(mask)), angle)),
			...networkOps({ terms: rest, goal }, walk, qubits, planner)
		]);
	};
	const quarterTurns = [...terms].filter(
		([mask, angle]) =>
			popcount(mask) === 2 && Math.abs(Math.abs(angle) - Math.PI / 2) <= planner.slack
	);
	return planner.wiring.cheapest((quarterTurns.length ? [quarterTurns, []] : [[]]).map(build));
}

/** Shows each parity on its highest wire, and leaves the wires as they were. */
function diagonalWalk(parities: readonly number[], numQubits: number): Cnot[] {
	return range(numQubits).flatMap((target) => {
		const visits = parities
			.filter((mask) => mask >> target === 1)
			.map((mask) => mask ^ (1 << target));
		// Qubits come in the order of the links, so the nearest control is the one just below.
		const controls = range(target).reverse();
		return grayWalk(
			visits.map((mask) => gather(mask, controls)),
			controls,
			target
		);
	});
}

/** ±π/2 on the parity of two bits is a CZ between phase shifts: one CNOT, not two. */
function quarterTurn([a, b]: number[], angle: number): Op[] {
	const shift = phaseShift((Math.sign(angle) * Math.PI) / 2);
	return [turn(a, shift), turn(b, shift), ...cz(a, b)];
}
