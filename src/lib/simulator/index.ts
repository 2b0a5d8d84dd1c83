export { densityMatrix, expectationValue, type DensityOptions } from './averages.ts';
export { NoiseModel } from './noise/model.ts';
export type { Observable } from './observable.ts';
export type { NoisyRunOptions, RunOptions, SampleOptions, SimulateOptions } from './options.ts';
export { keptFraction, outcomeProbabilities, sample, simulate } from './run.ts';
