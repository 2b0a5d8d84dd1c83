import { conditionHolds } from '../../circuit/condition.ts';
import type { Collapse, Step } from '../program.ts';

/** One way that a run can go. */
export interface Branch {
	/** Bit k is classical bit k. */
	readonly bits: bigint;
	/** Its probability, or its number of shots in a sampled run. */
	readonly weight: number;
	/** Of norm 1. */
	readonly state: Float64Array;
}

/** Rarer than this is lost in the rounding of a sum near 1, and is mostly rounding itself. */
export const NEGLIGIBLE_PROBABILITY = 1e-16;

export function bitAt(bits: bigint, clbit: number): 0 | 1 {
	return (bits >> BigInt(clbit)) & 1n ? 1 : 0;
}

export function runsOn({ condition }: Pick<Step, 'condition'>, bits: bigint): boolean {
	return !condition || conditionHolds(condition, (clbit) => bitAt(bits, clbit) === 1);
}

export function bitsAfter(step: Collapse, outcome: number, bits: bigint): bigint {
	if (step.kind === 'reset') return bits;
	const bit = 1n << BigInt(step.clbit);
	return outcome ? bits | bit : bits & ~bit;
}

export function chanceAt(state: Float64Array, index: number): number {
	return state[2 * index] * state[2 * index] + state[2 * index + 1] * state[2 * index + 1];
}

/** The probabilities of reading 0 and 1. Each is summed, as 1 − p would lose a tiny one. */
export function oddsOf(state: Float64Array, qubit: number): [number, number] {
	const half = 2 << qubit;
	let zero = 0;
	let one = 0;
	for (let at = 0, end = state.length; at < end; at = (at + half + 2) & ~half) {
		zero += state[at] * state[at] + state[at + 1] * state[at + 1];
		one += state[at + half] * state[at + half] + state[at + half + 1] * state[at + half + 1];
	}
	return [zero, one];
}

/** In place, keeps the part of the state with that outcome; a reset also moves it to 0. */
export function collapse(
	state: Float64Array,
	{ kind, qubit }: Pick<Collapse, 'kind' | 'qubit'>,
	outcome: number,
	probability: number
): void {
	const half = 2 << qubit;
	const from = outcome ? half : 0;
	const to = kind === 'reset' ? 0 : from;
	const scale = 1 / Math.sqrt(probability);
	const cleared = half - to;
	for (let at = 0, end = state.length; at < end; at = (at + half + 2) & ~half) {
		state[at + to] = scale * state[at + from];
		state[at + to + 1] = scale * state[at + from + 1];
		state[at + cleared] = 0;
		state[at + cleared + 1] = 0;
	}
}
