import { readOptions } from '../circuit/arguments.ts';
import { QuantumError } from '../errors.ts';
import { tr } from '../language/translate.ts';
import { freshSeed, seededRandom } from '../math/random.ts';
import type { Random } from '../math/random.ts';
import type { Progress } from './machine.ts';
import { NoiseModel } from './noise/model.ts';

const DEFAULT_SHOTS = 1024;
/** Each shot can have an outcome of its own, or a run of its own. */
const MAX_SHOTS = 10_000_000;

export interface RunOptions {
	/** Called with the fraction that is done. To cancel the run, throw from it. */
	onProgress?: (fraction: number) => void;
}

export interface NoisyRunOptions extends RunOptions {
	/** Noise for the circuit's gates and measurements, beside any channels that it holds. */
	noiseModel?: NoiseModel;
}

export interface SimulateOptions extends RunOptions {
	/** Decides the outcomes of measurements. The same seed gives the same result. */
	seed?: number | string;
}

export interface SampleOptions extends SimulateOptions, NoisyRunOptions {
	/** 1024 unless given. */
	shots?: number;
}

export interface RunSettings {
	shots: number;
	random: Random;
	progress?: Progress;
	noiseModel?: NoiseModel;
}

export function readRunOptions(options: SampleOptions): RunSettings {
	if (typeof options !== 'object' || options === null || Array.isArray(options))
		refuse(tr('The options must be an object.'));
	const {
		shots = DEFAULT_SHOTS,
		seed = freshSeed(),
		onProgress,
		noiseModel
	} = readOptions(options);
	if (typeof seed !== 'string' && !Number.isFinite(seed)) {
		refuse(tr('The seed must be a finite number or a string.'));
	}
	if (!Number.isInteger(shots) || shots < 1) refuse(tr('Shots must be a whole number, 1 or more.'));
	if (shots > MAX_SHOTS) {
		throw new QuantumError(
			'too-large',
			tr('{shots} shots is past the limit of {most}.', { shots, most: MAX_SHOTS })
		);
	}
	if (onProgress !== undefined && typeof onProgress !== 'function') {
		refuse(tr('onProgress must be a function.'));
	}
	if (noiseModel != null && !(noiseModel instanceof NoiseModel))
		refuse(tr('noiseModel must be a NoiseModel.'));
	const progress = onProgress && neverBack(onProgress);
	return { shots, random: seededRandom(seed), progress, noiseModel: noiseModel ?? undefined };
}

/** A run may begin again by another method; the reported fraction must not fall when it does. */
export function neverBack(progress: Progress): Progress {
	let reached = 0;
	return (fraction) => progress((reached = Math.min(1, Math.max(reached, fraction))));
}

function refuse(message: string): never {
	throw new QuantumError('invalid-option', message);
}
