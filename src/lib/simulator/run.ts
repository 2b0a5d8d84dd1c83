import type { Circuit } from '../circuit/model.ts';
import { QuantumError } from '../errors.ts';
import { Statevector } from '../math/statevector.ts';
import { affordableRuns, followExactly, followShots } from './branching/follow.ts';
import { postselects } from './branching/postselection.ts';
import { splitFinalMeasurements } from './final-measurements.ts';
import type { SplitProgram } from './final-measurements.ts';
import { withoutIdleWires } from './idle-wires.ts';
import { measuredPart } from './light-cone.ts';
import { lower } from './lower.ts';
import { readRunOptions } from './options.ts';
import type { RunOptions, SampleOptions, SimulateOptions } from './options.ts';
import { exactOutcomes, sampledOutcomes, tooManyOutcomes } from './outcomes.ts';
import type { Outcomes } from './outcomes.ts';
import { isDiagonal, maskOf } from './program.ts';
import { withMachine } from './tuned/machine.ts';

/** Amplitudes times operations: some tens of seconds, after which sampling is the better tool. */
const EXACT_WORK = 2 ** 35;
/** A few measurements are followed exactly however large the circuit is. */
const ALWAYS_FOLLOWED = 16;

/**
 * The state before the final measurements. Earlier measurements and resets collapse it, by chance
 * or as the seed decides.
 */
export function simulate(circuit: Circuit, options: SimulateOptions = {}): Statevector {
	const { random, progress } = readRunOptions(options);
	const program = splitFinalMeasurements(lower(circuit));
	return withMachine(program.numQubits, (machine, keep) => {
		const [{ state }] = followShots(program, machine, 1, random, progress);
		progress?.(1);
		return new Statevector(keep(state));
	});
}

/** The exact probability of each value of the classical bits, written with bit 0 last. */
export function outcomeProbabilities(circuit: Circuit, options: RunOptions = {}): Outcomes {
	const { progress } = readRunOptions(options);
	const program = measuredProgram(circuit);
	const limit = Math.max(ALWAYS_FOLLOWED, affordableRuns(program, EXACT_WORK));
	const outcomes = withMachine(program.numQubits, (machine) =>
		followExactly(program, machine, limit, (all) => exactOutcomes(program, all), progress)
	);
	if (!outcomes) throw tooManyOutcomes();
	progress?.(1);
	return outcomes;
}

/** How often each value of the classical bits comes up in `shots` runs. */
export function sample(circuit: Circuit, options: SampleOptions = {}): Outcomes {
	const { shots, random, progress } = readRunOptions(options);
	const program = measuredProgram(circuit);
	const counts = withMachine(program.numQubits, (machine) =>
		sampledOutcomes(program, followShots(program, machine, shots, random, progress), random)
	);
	progress?.(1);
	return counts;
}

/** The exact chance that a run passes every post-selection. It is 0 where none can. */
export function keptFraction(circuit: Circuit, options: RunOptions = {}): number {
	const { progress } = readRunOptions(options);
	const program = measuredProgram(circuit);
	const limit = Math.max(ALWAYS_FOLLOWED, affordableRuns(program, EXACT_WORK));
	let kept: number | undefined = 1;
	try {
		if (postselects(program)) {
			kept = withMachine(program.numQubits, (machine) =>
				followExactly(program, machine, limit, (_, chance) => chance, progress)
			);
		}
	} catch (error) {
		if (!(error instanceof QuantumError && error.code === 'impossible')) throw error;
		kept = 0;
	}
	if (kept === undefined) throw tooManyOutcomes();
	progress?.(1);
	return kept;
}

/** When only the bits matter, a measurement can also wait past controls and phases. */
function measuredProgram(circuit: Circuit): SplitProgram {
	return splitFinalMeasurements(measuredPart(lower(withoutIdleWires(circuit))), (gate) =>
		isDiagonal(gate) ? 0 : maskOf(gate.targets)
	);
}
