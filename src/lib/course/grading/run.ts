// A level's moves, run as the simulator's program.
import { QuantumError } from '../../errors.ts';
import { c, toPair } from '../../math/complex.ts';
import { bitAt } from '../../simulator/branching/branch.ts';
import { followPaths, startPath, type Path } from '../../simulator/branching/paths.ts';
import { lowerDocument } from '../../simulator/lower-document.ts';
import type { Step } from '../../simulator/program.ts';
import type { Amplitudes } from '../model/goal.ts';
import type { Move } from '../model/moves.ts';
import { fitsWires, isModified, type Setting } from './setting.ts';

/** Each measurement or reset can double the paths, so a circuit with more is not run. */
export const MAX_MEASUREMENTS = 10;

/** What a black box holds this time. One with modifiers or wrong wires is kept, so lowering fails. */
function opened(move: Move, setting: Setting): Move[] {
	const { boxes = {} } = setting;
	const { gate, qubits, condition } = move;
	if (!Object.hasOwn(boxes, gate) || isModified(move) || !fitsWires(move, setting)) return [move];
	return boxes[gate].map((inner) => ({
		...inner,
		qubits: inner.qubits.map((wire) => qubits[wire]),
		controls: inner.controls?.map((control) => ({ ...control, qubit: qubits[control.qubit] })),
		condition
	}));
}

export function isGatesOnly(steps: readonly Step[] | undefined): steps is readonly Step[] {
	return steps?.every(({ kind }) => kind === 'gates') ?? false;
}

/** The moves as a program's steps; undefined if any of them cannot be run. None is ever skipped. */
export function stepsOf(moves: readonly Move[], setting: Setting): readonly Step[] | undefined {
	const { numQubits, customGates, angles: parameters } = setting;
	const placements = moves.flatMap((move) => opened(move, setting));
	try {
		const document = { numQubits, numClbits: numQubits, placements, customGates, parameters };
		const { steps } = lowerDocument(document, { anyInput: true });
		const collapses = steps.filter(({ kind }) => kind !== 'gates').length;
		return collapses > MAX_MEASUREMENTS ? undefined : steps;
	} catch (error) {
		if (error instanceof QuantumError) return undefined;
		throw error;
	}
}

export function startingFrom(input: Amplitudes): Path {
	return startPath(new Float64Array(input.flat()));
}

/** Every way in which the steps can turn out. Levels are a few wires wide, so nothing is sampled. */
export function pathsFrom(steps: readonly Step[] | undefined, input: Amplitudes): Path[] {
	return steps ? followPaths(steps, startingFrom(input)) : [];
}

export function amplitudesOf({ state }: Pick<Path, 'state'>): Amplitudes {
	return Array.from({ length: state.length / 2 }, (_, at) =>
		toPair(c(state[2 * at], state[2 * at + 1]))
	);
}

/** The number that some classical bits spell, the first as the least significant. */
export function readingOf(path: Path, bits: readonly number[]): number {
	return bits.reduce((value, bit, at) => value | (bitAt(path.bits, bit) << at), 0);
}

/** What a circuit of gates, known to be valid, makes of an input. */
export function outputOf(steps: readonly Step[] | undefined, input: Amplitudes): Amplitudes {
	if (!isGatesOnly(steps)) throw new Error('Only a circuit of gates has a single output.');
	return amplitudesOf(pathsFrom(steps, input)[0]);
}
