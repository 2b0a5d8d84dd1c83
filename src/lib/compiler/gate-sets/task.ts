import { Gate, type Circuit, type Instruction } from '../../circuit/model.ts';
import { QuantumError } from '../../errors.ts';
import { range } from '../../math/bits.ts';
import { arg, c, expi } from '../../math/complex.ts';
import { Matrix } from '../../math/matrix.ts';
import { polishUnitary } from '../../math/unitary.ts';
import type { CompileSettings } from '../options.ts';
import { ROUNDING_ALLOWANCE } from '../plugins/run-plugin.ts';
import { phaseBetween } from '../basis/up-to-phase.ts';

/** A matrix, state or circuit to be written in a device's gates. */
export interface Task {
	/** The usual way: by synthesis into `u` and `cx`, and translation from there. */
	readonly build: (settings: CompileSettings) => Circuit;
	/** The matrix, or the state as one column; undefined if there is none, or it is too large. */
	readonly goal: () => Matrix | undefined;
	/** The circuit, if one was given. */
	readonly written?: Circuit;
}

/** The result of the work, or the refusal with this code that it threw. */
export function orRefusal<Result>(
	code: QuantumError['code'],
	work: () => Result
): Result | QuantumError {
	try {
		return work();
	} catch (error) {
		if (error instanceof QuantumError && error.code === code) return error;
		throw error;
	}
}

/** A standard gate with known angles, that always runs. */
export function isPlain({ operation }: Instruction): boolean {
	const isStandard = operation instanceof Gate && operation.record !== undefined;
	return isStandard && !operation.condition && !operation.isParameterized();
}

/** The circuit's matrix, or as much of it as the goal has. */
export function entriesFor(goal: Matrix, circuit: Circuit): Matrix {
	return circuit.toMatrix().select(range(goal.rows), range(goal.columns));
}

/** Sets the global phase that brings the circuit nearest to the goal. */
export function withPhaseOf(goal: Matrix, circuit: Circuit): Circuit {
	return circuit.addPhase(phaseBetween(entriesFor(goal, circuit), goal));
}

/** The goal without the rounding of its digits, and how far a circuit may be from that. */
export function polished(goal: Matrix, tolerance: number): { target: Matrix; slack: number } {
	const target =
		goal.columns > 1 ? polishUnitary(goal) : goal.scale(c(1 / Math.hypot(...goal.data)));
	return { target, slack: tolerance + (ROUNDING_ALLOWANCE - 1) * target.distance(goal) };
}

/** The real matrix that this one is up to a global phase, if there is one. */
export function realForm(matrix: Matrix, slack: number): Matrix | undefined {
	const { row, column } = matrix.largestEntry();
	const turned = matrix.scale(expi(-arg(matrix.get(row, column))));
	const real = Matrix.build(matrix.rows, matrix.columns, (y, x) => c(turned.get(y, x).re));
	return real.distance(turned) <= slack ? real : undefined;
}
