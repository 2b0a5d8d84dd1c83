export type { RunOptions, SampleOptions, SimulateOptions } from './options.ts';
export { keptFraction, outcomeProbabilities, sample, simulate } from './run.ts';
