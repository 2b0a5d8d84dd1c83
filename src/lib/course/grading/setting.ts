import { angleValue } from '../../circuit/angles/angle.ts';
import { conditionBits } from '../../circuit/condition.ts';
import { customGateOf } from '../../circuit/document/custom-gates.ts';
import type { CircuitDocument } from '../../circuit/document/types.ts';
import { clbitsWritten } from '../../circuit/operations/kinds.ts';
import { findOperation } from '../../circuit/operations/table.ts';
import { QuantumError } from '../../errors.ts';
import { qubitCount } from '../../math/bits.ts';
import type { Scenario } from '../model/goal.ts';
import type { Move } from '../model/moves.ts';

export type AngleValues = Readonly<Record<string, number>>;

/** The gates and angles that moves may name. They come from the level, never from the answer. */
export interface Setting extends Pick<CircuitDocument, 'numQubits' | 'customGates'> {
	readonly angles?: AngleValues;
	readonly boxes?: Scenario['boxes'];
}

/** The numbers of a move's angles; undefined when one cannot be read or names an unknown symbol. */
export function anglesOf({ params = [] }: Move, values?: AngleValues): number[] | undefined {
	try {
		return params.map((angle) => angleValue(angle, values));
	} catch (error) {
		if (error instanceof QuantumError) return undefined;
		throw error;
	}
}

export function isModified({ controls = [], inverse, power = 1, repeat = 1 }: Move): boolean {
	return controls.length > 0 || inverse === true || power !== 1 || repeat !== 1;
}

function widthOf(gate: string, setting: Setting): number | undefined {
	const custom = customGateOf(gate, setting.customGates);
	if (custom?.kind === 'opaque') return custom.numQubits;
	return custom?.kind === 'matrix' ? qubitCount(custom.matrix.length) : findOperation(gate)?.qubits;
}

/** Whether the move is a known gate, on as many different wires and bits of the level as it needs. */
export function fitsWires(
	{ gate, qubits, clbits = [], condition }: Move,
	setting: Setting
): boolean {
	const exists = (index: number): boolean => index >= 0 && index < setting.numQubits;
	return (
		qubits.length === widthOf(gate, setting) &&
		qubits.every((wire, at) => exists(wire) && qubits.indexOf(wire) === at) &&
		clbits.length === clbitsWritten(gate) &&
		[...clbits, ...(condition ? conditionBits(condition) : [])].every(exists)
	);
}
