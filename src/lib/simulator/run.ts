import type { Circuit } from '../circuit/model.ts';
import { QuantumError } from '../errors.ts';
import { tr } from '../language/translate.ts';
import { Statevector } from '../math/statevector.ts';
import type { Branch } from './branching/branch.ts';
import { exactRunLimit, followExactly, followShots } from './branching/follow.ts';
import { postselects } from './branching/postselection.ts';
import { splitFinalMeasurements } from './final-measurements.ts';
import type { SplitProgram } from './final-measurements.ts';
import { withoutIdleWires } from './idle-wires.ts';
import { measuredPart } from './light-cone.ts';
import { lower } from './lower.ts';
import type { Progress } from './machine.ts';
import { noisyKeptFraction, noisyOutcomes, noisySample } from './noise/outcomes.ts';
import { asIdeal, lowerNoisy, type NoisyProgram } from './noise/program.ts';
import { readRunOptions } from './options.ts';
import type { NoisyRunOptions, RunSettings, SampleOptions, SimulateOptions } from './options.ts';
import { exactOutcomes, sampledOutcomes, tooManyOutcomes } from './outcomes.ts';
import type { Outcomes } from './outcomes.ts';
import { isDiagonal, maskOf, type MatrixGate } from './program.ts';
import { withMachine } from './tuned/machine.ts';

/**
 * The state before the final measurements. Earlier measurements and resets collapse it, by chance
 * or as the seed decides.
 */
export function simulate(circuit: Circuit, options: SimulateOptions = {}): Statevector {
	const { random, progress, noiseModel } = readRunOptions(options);
	if (noiseModel) {
		throw new QuantumError(
			'invalid-option',
			tr('With a noise model there is no single state. Use densityMatrix instead.')
		);
	}
	const program = splitFinalMeasurements(lower(circuit));
	return withMachine(program.numQubits, (machine, keep) => {
		const [{ state }] = followShots(program, machine, 1, random, progress);
		progress?.(1);
		return new Statevector(keep(state));
	});
}

/** The exact probability of each value of the classical bits, written with bit 0 last. */
export function outcomeProbabilities(circuit: Circuit, options: NoisyRunOptions = {}): Outcomes {
	return runForBits(circuit, readRunOptions(options), noisyOutcomes, (program, progress) =>
		followAll(program, (all) => exactOutcomes(program, all), progress)
	);
}

/** How often each value of the classical bits comes up in `shots` runs. */
export function sample(circuit: Circuit, options: SampleOptions = {}): Outcomes {
	const settings = readRunOptions(options);
	const { shots, random } = settings;
	return runForBits(
		circuit,
		settings,
		(program, progress) => noisySample(program, shots, random, progress),
		(program, progress) =>
			withMachine(program.numQubits, (machine) =>
				sampledOutcomes(program, followShots(program, machine, shots, random, progress), random)
			)
	);
}

/** The exact chance that a run passes every post-selection. It is 0 where none can. */
export function keptFraction(circuit: Circuit, options: NoisyRunOptions = {}): number {
	return runForBits(circuit, readRunOptions(options), noisyKeptFraction, (program, progress) => {
		try {
			return postselects(program) ? followAll(program, (_, kept) => kept, progress) : 1;
		} catch (error) {
			if (error instanceof QuantumError && error.code === 'impossible') return 0;
			throw error;
		}
	});
}

/** When only the bits matter, an ideal measurement can also wait past controls and phases. */
function runForBits<T>(
	circuit: Circuit,
	{ noiseModel, progress }: RunSettings,
	ifNoisy: (program: NoisyProgram, progress?: Progress) => T,
	ifIdeal: (program: SplitProgram, progress?: Progress) => T
): T {
	const program = lowerNoisy(noiseModel ? circuit : withoutIdleWires(circuit), noiseModel);
	const ideal = asIdeal(program);
	const disturbs = (gate: MatrixGate): number => (isDiagonal(gate) ? 0 : maskOf(gate.targets));
	const result = ideal
		? ifIdeal(splitFinalMeasurements(measuredPart(ideal), disturbs), progress)
		: ifNoisy(program, progress);
	progress?.(1);
	return result;
}

function followAll<T>(
	program: SplitProgram,
	read: (branches: Iterable<Branch>, kept: number) => T,
	progress?: Progress
): T {
	const result = withMachine(program.numQubits, (machine) =>
		followExactly(program, machine, exactRunLimit(program), read, progress)
	);
	if (result === undefined) throw tooManyOutcomes();
	return result;
}
