import { c } from '../../math/complex.ts';
import type { ComplexInput } from '../../math/complex.ts';
import { Matrix } from '../../math/matrix.ts';
import type { GateRecord } from '../operations/record.ts';

type Entries = (...angles: number[]) => Matrix | readonly (readonly ComplexInput[])[];
type Description = Pick<GateRecord, 'name' | 'inverse' | 'definition' | 'help'> &
	Partial<Pick<GateRecord, 'title' | 'params' | 'glyph' | 'family'>>;

export function defineGate(
	gate: Description & { symbol: string; qubits: number; matrix: Entries }
): GateRecord {
	const matrix = (angles: readonly number[] = []): Matrix => Matrix.from(gate.matrix(...angles));
	return {
		kind: 'gate',
		title: gate.symbol,
		params: [],
		controls: 0,
		glyph: 'box',
		family: gate.qubits > 1 ? 'multi' : 'other',
		...gate,
		matrix,
		target: matrix
	};
}

/** A gate that applies `base` (or `target`, if that differs) when all its controls are 1. */
export function defineControlledGate(
	gate: Description & { title: string; base: GateRecord; controls?: number; target?: Entries }
): GateRecord {
	const { base, controls = 1, target, ...description } = gate;
	const onTarget = (angles: readonly number[]): Matrix =>
		target ? Matrix.from(target(...angles)) : base.matrix(angles);
	const record = defineGate({
		symbol: base.symbol,
		params: base.params,
		glyph: base.glyph,
		qubits: controls + base.qubits,
		matrix: (...angles) => controlledMatrix(onTarget(angles), Array(controls).fill(true)),
		...description
	});
	return { ...record, controls, base: base.name, target: onTarget };
}

/** `target` where each low bit k of the index equals `controls[k]`, and the identity elsewhere. */
export function controlledMatrix(target: Matrix, controls: readonly boolean[]): Matrix {
	const stride = 2 ** controls.length;
	const active = controls.reduce((sum, isOne, bit) => sum + (isOne ? 2 ** bit : 0), 0);
	return Matrix.build(stride * target.rows, stride * target.rows, (row, column) =>
		row % stride === active && column % stride === active
			? target.get(Math.floor(row / stride), Math.floor(column / stride))
			: c(row === column ? 1 : 0)
	);
}

/** The identity, but for the listed entries. */
export function identityExcept(
	size: number,
	entries: readonly [row: number, column: number, value: ComplexInput][]
): ComplexInput[][] {
	const changed = new Set(entries.map(([row]) => row));
	const rows = Array.from({ length: size }, (_, row) =>
		Array.from(
			{ length: size },
			(_, column): ComplexInput => +(row === column && !changed.has(row))
		)
	);
	for (const [row, column, value] of entries) rows[row][column] = value;
	return rows;
}
