// Numbering qubits by their rank among `wires`, a mask of those that are in use.
import { popcount } from '../math/bits.ts';
import type { MatrixGate } from './program.ts';

/** The lowest qubit of a mask. */
export function lowestOf(mask: number): number {
	return 31 - Math.clz32(mask & -mask);
}

export function rankWithin(wires: number, qubit: number): number {
	return popcount(wires & ((1 << qubit) - 1));
}

export function maskWithin(wires: number, mask: number): number {
	if ((wires & (wires + 1)) === 0) return mask;
	let packed = 0;
	for (let rest = mask; rest !== 0; rest &= rest - 1) {
		packed |= 1 << rankWithin(wires, lowestOf(rest));
	}
	return packed;
}

export function gateWithin(wires: number, gate: MatrixGate): MatrixGate {
	return {
		matrix: gate.matrix,
		isColumn: gate.isColumn,
		permute: gate.permute,
		targets: gate.targets.map((qubit) => rankWithin(wires, qubit)),
		controlMask: maskWithin(wires, gate.controlMask),
		controlValue: maskWithin(wires, gate.controlValue)
	};
}
