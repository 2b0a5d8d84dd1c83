import { combine } from '../../../circuit/angles/expression.ts';
import type { Expression } from '../../../circuit/angles/expression.ts';
import { ParameterExpression, standardGate } from '../../../circuit/model.ts';
import type { AngleInput, Gate } from '../../../circuit/model.ts';
import type { GateRecord } from '../../../circuit/operations/record.ts';
import { QuantumError } from '../../../errors.ts';
import { LIMITS } from '../../limits.ts';
import { tr } from '../../../language/translate.ts';
import { angleOf } from './values.ts';
import type { Value } from './values.ts';

export interface SizedGate {
	readonly gate: Gate;
	/** The number of operations that it expands to. */
	readonly size: number;
}

/** What a gate's name stands for: a library gate, or a definition in the file. */
export interface GateSource {
	readonly numAngles: number;
	readonly numQubits: number;
	/** How many definitions lie inside one another in it. */
	readonly depth: number;
	/** Whether it is, or holds, a gate whose phase the specification and Qiskit disagree on. */
	readonly hasDisputedPhase: boolean;
	/** Declared without a body, so that it cannot be built. */
	readonly isOpaque?: boolean;
	build(angles: readonly Value[]): SizedGate;
}

export function angleInput(value: Value): AngleInput {
	return ParameterExpression.of(angleOf(value));
}

export function standardSource(
	{ name, params, qubits }: GateRecord,
	hasDisputedPhase = false
): GateSource {
	return {
		numAngles: params.length,
		numQubits: qubits,
		depth: 0,
		hasDisputedPhase,
		build: (angles) => ({ gate: standardGate(name, angles.map(angleInput)), size: 1 })
	};
}

/** Sums of symbolic phases cannot be folded, so each one makes the formula a level deeper. */
export function addPhases(total: Expression, angle: Expression): Expression {
	let depth = 0;
	for (let part = total; typeof part === 'object' && 'left' in part; part = part.left) depth++;
	if (depth < LIMITS.nesting.most) return combine('+', total, angle);
	throw new QuantumError(
		'too-large',
		tr('a phase in inputs can have {most} terms at most.', { most: LIMITS.nesting.most })
	);
}
