import { standardGate, type Gate } from '../../circuit/model.ts';
import { Matrix } from '../../math/matrix.ts';

export type TurnAxis = 'x' | 'y' | 'z';

/** The gates that turn about one axis by any angle, up to a phase. */
export const TURN_AXES = new Map<string, TurnAxis>([
	['rz', 'z'],
	['p', 'z'],
	['u1', 'z'],
	['rx', 'x'],
	['ry', 'y']
]);

/** In time order, the gates of F, where F·Rz·F† is the same turn about the axis. */
const FRAMES: Record<TurnAxis, string[]> = { z: [], x: ['h'], y: ['h', 's'] };

export function frameOf(axis: TurnAxis): Gate[] {
	return FRAMES[axis].map((name) => standardGate(name));
}

/** The matrix of one-qubit gates in time order. */
export function productOf(gates: readonly Gate[]): Matrix {
	if (gates.length === 0) return Matrix.identity(2);
	return gates.map((gate) => gate.toMatrix()).reduce((before, next) => next.multiply(before));
}
