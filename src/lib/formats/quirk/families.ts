import { Circuit, scalableCircuit } from '../../circuit/model.ts';
import { fourier } from '../../circuit/operations/fourier.ts';
import { increment } from '../../circuit/operations/increment.ts';
import { range } from '../../math/bits.ts';

/** Quirk's gates that come in every height, as circuits on that many wires. */
export const CIRCUIT_FAMILIES = new Map<string, (height: number) => Circuit>([
	['QFT', (height) => scalableCircuit(fourier, height)],
	['QFT†', (height) => scalableCircuit(fourier, height).inverse()],
	['PhaseGradient', phaseRamp],
	['PhaseUngradient', (height) => phaseRamp(height).inverse()],
	['inc', (height) => scalableCircuit(increment, height)],
	['dec', (height) => scalableCircuit(increment, height).inverse()]
]);

/** Gates that only move wires about: where each bit goes. */
export const BIT_MOVES = new Map<string, (bit: number, height: number) => number>([
	['rev', (bit, height) => height - 1 - bit],
	['<<', (bit, height) => (bit + 1) % height],
	['>>', (bit, height) => (bit + height - 1) % height],
	[
		'weave',
		(bit, height) => 2 * (bit % Math.ceil(height / 2)) + Math.floor(bit / Math.ceil(height / 2))
	],
	['split', (bit, height) => (bit >> 1) + (bit % 2) * Math.ceil(height / 2)]
]);

function phaseRamp(height: number): Circuit {
	return range(height).reduce(
		(circuit, bit) => circuit.p(Math.PI * 2 ** (bit - height), bit),
		new Circuit(height)
	);
}

/** Swaps that take each bit k to `destinations[k]`. */
export function bitMove(destinations: readonly number[]): Circuit {
	const circuit = new Circuit(destinations.length);
	const bound = [...destinations];
	for (const wire of range(bound.length)) {
		for (let to = bound[wire]; to !== wire; to = bound[wire]) {
			circuit.swap(wire, to);
			[bound[wire], bound[to]] = [bound[to], to];
		}
	}
	return circuit;
}
