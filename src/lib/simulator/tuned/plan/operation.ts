import type { Complex } from '../../../math/complex.ts';
import { maskOf } from '../../program.ts';
import type { MatrixGate } from '../../program.ts';

/**
 * `reach` is the mask of the qubits that an operation involves, and `moves` of those whose basis
 * states it mixes. Two operations commute when neither moves a qubit that the other reaches: that
 * is the only rule by which the planner reorders.
 */
interface Footprint {
	readonly reach: number;
	readonly moves: number;
}

/** The real rotation [[1, −t], [t, 1]] / √(1 + t²) on one qubit. */
export interface RealRotation extends Footprint {
	readonly kind: 'rotation';
	readonly tangent: number;
}

/** Multiplies the amplitudes whose bits in `reach` are `value`. */
export interface Phase extends Footprint {
	readonly kind: 'phase';
	readonly value: number;
	readonly factor: Complex;
}

/** Trades the amplitudes whose bits in `reach` are `first` for those where they are `second`. */
export interface Exchange extends Footprint {
	readonly kind: 'exchange';
	readonly first: number;
	readonly second: number;
}

interface Dense extends Footprint {
	readonly kind: 'dense';
	readonly gate: MatrixGate;
}

export type PlannedOperation = RealRotation | Phase | Exchange | Dense;

/** Up to three rotations in one sweep, without their 1/√(1 + t²), which a later pass applies. */
export interface Rotations extends Footprint {
	readonly kind: 'rotations';
	readonly parts: readonly RealRotation[];
}

/** Any number of phases on one or two qubits in one sweep, and a factor on every amplitude. */
export interface Layer extends Footprint {
	readonly kind: 'layer';
	readonly phases: readonly Phase[];
	factor: Complex;
}

export type QubitState = readonly [zero: Complex, one: Complex];

/** Doubles the state by a qubit that has been on its own so far. It becomes bit `moves`. */
export interface Growth extends Footprint {
	readonly kind: 'growth';
	readonly state: QubitState;
	factor: Complex;
}

/** One sweep over a state of `width` qubits. */
export type Pass = (Rotations | Layer | Growth | Phase | Exchange | Dense) & {
	readonly width: number;
};

export function denseOf(gate: MatrixGate): Dense {
	const moves = maskOf(gate.targets);
	return { kind: 'dense', reach: moves | gate.controlMask, moves, gate };
}

/** Trades two qubits where the controls hold. */
export function swapOf(a: number, b: number, controlMask = 0, controlValue = 0): Exchange {
	const moves = (1 << a) | (1 << b);
	const [first, second] = [controlValue | (1 << a), controlValue | (1 << b)];
	return { kind: 'exchange', reach: moves | controlMask, moves, first, second };
}

/** Flips a qubit where the controls hold. */
export function flipOf(qubit: number, controlMask = 0, controlValue = 0): Exchange {
	const moves = 1 << qubit;
	const [first, second] = [controlValue, controlValue | moves];
	return { kind: 'exchange', reach: moves | controlMask, moves, first, second };
}
