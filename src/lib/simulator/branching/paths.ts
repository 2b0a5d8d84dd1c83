// The plain runner: every branch of a small program, with no planner, merging or sampling.
import { unhandledKind } from '../../circuit/operations/kinds.ts';
import { QuantumError } from '../../errors.ts';
import { tr } from '../../language/translate.ts';
import { applyGate } from '../apply-gate.ts';
import type { Collapse, Step } from '../program.ts';
import { bitsAfter, collapse, NEGLIGIBLE_PROBABILITY, oddsOf, runsOn } from './branch.ts';
import type { Branch } from './branch.ts';

/** A branch that remembers how it came about. Its weight is its probability. */
export interface Path extends Branch {
	/** Bit k is set once classical bit k has been written. */
	readonly written: bigint;
	/** A digit for each measurement and reset so far: the value that its qubit was found in. */
	readonly results: string;
}

/** Each measurement can double the paths. This many take a few milliseconds on a level's wires. */
const MAX_PATHS = 4096;

/** `state` has norm 1, with real and imaginary parts interleaved. */
export function startPath(state: Float64Array): Path {
	return { state, weight: 1, bits: 0n, written: 0n, results: '' };
}

/** Every way in which the steps can turn out. `start` is left as it is, and may be any path. */
export function followPaths(steps: readonly Step[], start: Path): Path[] {
	let paths: Path[] = [{ ...start, state: start.state.slice() }];
	for (const step of steps) {
		paths = paths.flatMap((path) => (runsOn(step, path.bits) ? after(step, path) : path));
		if (paths.length <= MAX_PATHS) continue;
		throw new QuantumError(
			'too-large',
			tr('The measurements of this circuit can turn out in more than {most} ways.', {
				most: MAX_PATHS
			})
		);
	}
	return paths;
}

function after(step: Step, path: Path): Path[] {
	switch (step.kind) {
		case 'gates':
			for (const gate of step.gates) applyGate(path.state, gate);
			return [path];
		case 'measure':
		case 'reset':
			return split(step, path);
		case 'postselect':
			throw new Error('A level’s program holds no post-selection.');
		default:
			return unhandledKind(step);
	}
}

function split(step: Collapse, path: Path): Path[] {
	return oddsOf(path.state, step.qubit).flatMap((chance, result) => {
		if (chance <= NEGLIGIBLE_PROBABILITY) return [];
		const state = path.state.slice();
		collapse(state, step, result, chance);
		return {
			state,
			weight: path.weight * chance,
			bits: bitsAfter(step, result, path.bits),
			written: bitsAfter(step, 1, path.written),
			results: path.results + result
		};
	});
}
