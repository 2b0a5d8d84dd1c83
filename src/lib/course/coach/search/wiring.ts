import { findGate } from '../../../circuit/gates/standard.ts';
import { isMeasurement } from '../../../circuit/operations/kinds.ts';
import { range } from '../../../math/bits.ts';
import { Matrix } from '../../../math/matrix.ts';
import { ANY_ANGLES } from '../../../synthesis/angles.ts';
import type { Move } from '../../model/moves.ts';

const twinsByGate = new Map<string, number[]>();

/** The same gate on other wires. A measurement of wire k writes bit k. */
export function rewired(move: Move, qubits: readonly number[]): Move {
	return { ...move, qubits, ...(isMeasurement(move) && { clbits: qubits }) };
}

function treatsAlike(matrix: Matrix, a: number, b: number): boolean {
	const exchanged = (index: number): number =>
		((index >> a) & 1) === ((index >> b) & 1) ? index : index ^ (1 << a) ^ (1 << b);
	const other = Matrix.build(matrix.rows, matrix.columns, (row, column) =>
		matrix.get(exchanged(row), exchanged(column))
	);
	return other.distance(matrix) === 0;
}

/** For each argument of a gate, the first argument that it can trade places with. */
function twinsOf(gate: string): number[] {
	const known = twinsByGate.get(gate);
	const record = findGate(gate);
	if (known || !record) return known ?? [];
	const matrix = record.matrix(ANY_ANGLES);
	const wires = range(record.qubits);
	const twins = wires.map((wire) => wires.findIndex((other) => treatsAlike(matrix, wire, other)));
	twinsByGate.set(gate, twins);
	return twins;
}

/** The same text for wirings that act alike, such as a CZ either way up. */
export function wiringKey({ gate, qubits }: Move): string {
	const twins = twinsOf(gate);
	return String(qubits.map((wire, at) => `${twins[at] ?? at}:${wire}`).sort());
}
