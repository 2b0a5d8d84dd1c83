import { range } from '../../math/bits.ts';
import { arg, c, expi } from '../../math/complex.ts';
import { Matrix } from '../../math/matrix.ts';
import { orthonormalColumns } from '../../math/orthonormal.ts';
import { isometryCnots, stateCnots } from '../bounds.ts';
import { planDiagonal } from '../networks/diagonal.ts';
import { applied } from '../plan/apply.ts';
import { inverse, plan, type Plan } from '../plan/plan.ts';
import { forPart, type Planner } from '../plan/planner.ts';
import { planZxzIsometry } from '../unitaries/block-zxz.ts';
import { planUnitary } from '../unitaries/plan-unitary.ts';
import type { StateColumn } from './amplitudes.ts';

/** Plans a state. Methods that need smaller states prepared are handed this. */
export type Prepare = (state: StateColumn, planner: Planner) => Plan;

function reflectionCnots(numInputs: number, numQubits: number): number {
	const reflection = 2 * stateCnots(numQubits) + 2 ** numQubits - 2;
	return stateCnots(numQubits) + (2 ** numInputs - 1) * reflection;
}

/** The most CNOTs that `planIsometry` takes. */
export function isometryEstimate(numInputs: number, numQubits: number): number {
	return Math.min(isometryCnots(numInputs, numQubits), reflectionCnots(numInputs, numQubits));
}

/** Takes each |j⟩ on the lowest `numInputs` qubits to column j of `vectors`, up to a phase each. */
export function planIsometry(
	vectors: Matrix,
	numInputs: number,
	qubits: number[],
	planner: Planner,
	prepare: Prepare
): Plan {
	const columns = vectors.select(range(vectors.rows), range(2 ** numInputs));
	if (reflectionCnots(numInputs, qubits.length) < isometryCnots(numInputs, qubits.length)) {
		return planByReflections(columns, qubits, forPart(planner), prepare);
	}
	return planZxzIsometry(orthonormalColumns(columns), numInputs, qubits, planner, planUnitary);
}

/**
 * For few columns on many qubits: a state preparation places the first, and a Householder
 * reflection each of the others, which leaves those before it alone.
 */
function planByReflections(
	columns: Matrix,
	qubits: number[],
	planner: Planner,
	prepare: Prepare
): Plan {
	const rows = range(columns.rows);
	const flipZero = planDiagonal(
		rows.map((row) => (row === 0 ? Math.PI : 0)),
		qubits,
		planner
	);
	const parts = [prepare({ column: columns.select(rows, [0]), qubits }, planner)];
	let rest = columns;
	for (let index = 1; index < columns.columns; index++) {
		rest = applied([inverse(parts[0])], rest, qubits);
		const along = expi(arg(rest.get(index, index)));
		const normal = rest
			.select(rows, [index])
			.add(Matrix.build(rows.length, 1, (row) => (row === index ? along : c(0))));
		const mirror = prepare({ column: orthonormalColumns(normal, 1), qubits }, planner);
		parts.unshift(plan('change-of-basis', [inverse(mirror), flipZero, mirror]));
	}
	return plan('reflections', parts);
}
