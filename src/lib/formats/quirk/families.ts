import { swapsFor } from '../../circuit/blocks/network.ts';
import { block, Circuit, ScalableGate, type Gate } from '../../circuit/model.ts';
import { fourier } from '../../circuit/operations/fourier.ts';
import { increment } from '../../circuit/operations/increment.ts';
import { range } from '../../math/bits.ts';

/** The most that a gate does to a basis state. Quirk turns some off on a measured wire. */
export type Effect = 'phase' | 'permute' | 'mix';

interface TallGate {
	readonly gate: Gate;
	readonly effect: Effect;
	/** Where each wire goes, if moving them is all that it does. */
	readonly moves?: readonly number[];
}

type Family = (height: number) => TallGate;

/** The operations of our table that Quirk has too, with its ids for each and for its inverse. */
export const SCALABLE_IDS = [
	{ record: fourier, ids: ['QFT', 'QFT†'], effect: 'mix' },
	{ record: increment, ids: ['inc', 'dec'], effect: 'permute' }
] as const;

/** Quirk's gates that come in every height, and read no input. */
export const FAMILIES = new Map<string, Family>([
	...SCALABLE_IDS.flatMap(({ record, ids, effect }) =>
		ids.map((id, isInverse): [string, Family] => [
			id,
			(height) => {
				const gate = new ScalableGate(record, height);
				return { gate: isInverse ? gate.inverse() : gate, effect };
			}
		])
	),
	phaseRamp('PhaseGradient', 1),
	phaseRamp('PhaseUngradient', -1),
	['rev', (width) => moving(block('reverse', { width }), (bit) => width - 1 - bit)],
	['<<', (width) => moving(block('rotate', { width }), (bit) => (bit + 1) % width)],
	['>>', (width) => moving(block('rotate', { width, by: -1 }), (bit) => (bit + width - 1) % width)],
	weaving('weave', (bit, half) => 2 * (bit % half) + Math.floor(bit / half)),
	weaving('split', (bit, half) => (bit >> 1) + (bit % 2) * half),
	['add', (height) => stackedSum('add', height, [height >> 1])],
	['sub', (height) => stackedSum('subtract', height, [height >> 1])],
	['c+=ab', (height) => stackedSum('add', height, factorHeights(height))],
	['c-=ab', (height) => stackedSum('subtract', height, factorHeights(height))]
]);

function phaseRamp(name: string, sign: number): [string, Family] {
	return [
		name,
		(height) => {
			const circuit = new Circuit(height);
			for (const bit of range(height)) circuit.p(sign * Math.PI * 2 ** (bit - height), bit);
			return { gate: circuit.toGate({ name }), effect: 'phase' };
		}
	];
}

function moving(gate: Gate, place: (bit: number) => number): TallGate {
	return { gate, effect: 'permute', moves: range(gate.numQubits).map(place) };
}

function weaving(name: string, place: (bit: number, half: number) => number): [string, Family] {
	return [
		name,
		(height) => {
			const placeOf = (bit: number): number => place(bit, Math.ceil(height / 2));
			const circuit = new Circuit(height);
			for (const pair of swapsFor(range(height).map(placeOf))) circuit.swap(...pair);
			return moving(circuit.toGate({ name }), placeOf);
		}
	];
}

/** Quirk's older arithmetic holds its inputs on its own top wires. */
function stackedSum(name: 'add' | 'subtract', height: number, [a, b = 0]: number[]): TallGate {
	const settings = { width: height - a - b, a: { width: a }, ...(b > 0 && { b: { width: b } }) };
	return { gate: block(name, settings), effect: 'permute' };
}

function factorHeights(height: number): number[] {
	const b = Math.ceil((height >> 1) / 2);
	return [Math.max(1, (height >> 1) - b), b];
}
