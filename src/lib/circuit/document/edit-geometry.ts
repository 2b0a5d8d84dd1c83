import { conditionBits } from '../condition.ts';
import type { CircuitDocument, CustomGate, Placement } from './types.ts';

/** A spot on the canvas. Both count from 0. */
export interface Cell {
	readonly qubit: number;
	readonly step: number;
}

/** Added controls first, then the gate's own arguments. */
export function wiresOf({
	controls,
	qubits
}: Pick<Placement, 'qubits'> & Partial<Placement>): readonly number[] {
	return controls?.length ? [...controls.map(({ qubit }) => qubit), ...qubits] : qubits;
}

/** The same gate on other wires, given in the order of `wiresOf`. */
export function onWires(placement: Placement, wires: readonly number[]): Placement {
	const controls = placement.controls?.map((control, at) => ({ ...control, qubit: wires[at] }));
	return { ...placement, ...(controls && { controls }), qubits: wires.slice(controls?.length) };
}

/** How many wires a custom gate takes. */
export function customWidth(gate: CustomGate): number {
	if (gate.kind === 'opaque' || gate.kind === 'block') return gate.numQubits;
	if (gate.kind === 'circuit') return gate.body.numQubits;
	return Math.log2(gate.kind === 'matrix' ? gate.matrix.length : gate.amplitudes.length);
}

/** The top and bottom wire that a gate is drawn across. */
export function spanOf(placement: Placement): [top: number, bottom: number] {
	const wires = wiresOf(placement);
	return [Math.min(...wires), Math.max(...wires)];
}

/** Steps up to and including the last one that holds a gate. */
export function stepsUsed({ placements }: CircuitDocument): number {
	return (placements.at(-1)?.step ?? -1) + 1;
}

/** The index of the first placement at or after `step`. */
export function firstIndexFrom(
	placements: readonly Pick<Placement, 'step'>[],
	step: number
): number {
	let [low, high] = [0, placements.length];
	while (low < high) {
		const middle = (low + high) >> 1;
		if (placements[middle].step < step) low = middle + 1;
		else high = middle;
	}
	return low;
}

/** The placements from step `first` up to, but not including, step `end`. */
export function placementsIn(
	{ placements }: CircuitDocument,
	first: number,
	end = first + 1
): Placement[] {
	return placements.slice(firstIndexFrom(placements, first), firstIndexFrom(placements, end));
}

/** The gate that acts on a cell. A line that only crosses the cell does not count. */
export function placementAt(document: CircuitDocument, cell: Cell): Placement | undefined {
	return placementsIn(document, cell.step).find((found) => wiresOf(found).includes(cell.qubit));
}

function writesBitOf(writer: Placement, other: Placement): boolean {
	if (!writer.clbits) return false;
	const used = [
		...(other.clbits ?? []),
		...(other.condition ? conditionBits(other.condition) : [])
	];
	return writer.clbits.some((bit) => used.includes(bit));
}

/** Two gates cannot share a step if they would be drawn over each other or race for a bit. */
export function collide(a: Placement, b: Placement): boolean {
	const [[topA, bottomA], [topB, bottomB]] = [spanOf(a), spanOf(b)];
	return (topA <= bottomB && topB <= bottomA) || writesBitOf(a, b) || writesBitOf(b, a);
}
