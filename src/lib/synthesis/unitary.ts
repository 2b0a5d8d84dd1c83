import type { Matrix } from '../math/matrix.ts';
import { polishUnitary, requireUnitary } from '../math/unitary.ts';
import { DEFAULT_TOLERANCE, type Synthesis, type SynthesisOptions } from './options.ts';
import { solve, type SynthesisProblem } from './plan/checked.ts';
import { Wiring } from './plan/wiring.ts';
import { planAlongLinks } from './unitaries/plan-unitary.ts';

export const MAX_UNITARY_QUBITS = 7;

/** Rounding moves a matrix along the unitaries about as far as away from them; this is a margin. */
const ROUNDING_MARGIN = 4;

/**
 * A circuit of `u` and `cx` gates equal to the matrix, global phase included. A matrix typed with
 * few digits is met to those digits, so that its rounding does not hide its structure.
 */
export function unitaryGates(matrix: Matrix, options: SynthesisOptions = {}): Synthesis {
	return solve(unitaryProblem(matrix, options), options.onProgress);
}

export function unitaryProblem(
	matrix: Matrix,
	{ tolerance = DEFAULT_TOLERANCE, links }: SynthesisOptions
): SynthesisProblem {
	const target = polishUnitary(requireUnitary(matrix, MAX_UNITARY_QUBITS));
	return {
		target,
		wiring: new Wiring(Math.log2(target.rows), links),
		tolerance: Math.max(tolerance, ROUNDING_MARGIN * target.distance(matrix)),
		build: (qubits, planner) => planAlongLinks(target, qubits, planner)
	};
}
