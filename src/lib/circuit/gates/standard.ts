import type { GateRecord } from '../operations/record.ts';
import * as controlledRotations from './controlled-rotations.ts';
import * as controlled from './controlled.ts';
import * as fixed from './fixed.ts';
import * as interactions from './interactions.ts';
import * as rotations from './rotations.ts';

/** Every record that these files export, so declaring a gate there is all it takes to add one. */
export const standardGates: readonly GateRecord[] = [
	...Object.values(fixed),
	...Object.values(rotations),
	...Object.values(controlled),
	...Object.values(controlledRotations),
	...Object.values(interactions)
];

const byName = new Map(standardGates.map((record) => [record.name, record]));

export function findGate(name: string): GateRecord | undefined {
	return byName.get(name);
}

/** The standard gate that is `base` with this many controls, if there is one. */
export function findControlledGate(base: string, controls: number): GateRecord | undefined {
	return standardGates.find((record) => record.base === base && record.controls === controls);
}

/** The gates that take |0⟩ to each letter's state, in time order. */
export const LETTER_GATES = new Map<string, readonly string[]>([
	['0', []],
	['1', ['x']],
	['+', ['h']],
	['-', ['x', 'h']],
	['r', ['h', 's']],
	['l', ['h', 'sdg']]
]);

export type Basis = 'X' | 'Y' | 'Z';

/** The gates that turn each axis onto z, and back. */
export const BASIS_TURNS: Readonly<Record<Basis, readonly string[]>> = {
	X: ['h', 'h'],
	Y: ['sx', 'sxdg'],
	Z: []
};
