// The classical bits of a noisy program: exact, sampled, and how many runs are kept.
import { QuantumError } from '../../errors.ts';
import { tr } from '../../language/translate.ts';
import { offsetsOf } from '../../math/bits.ts';
import type { Random } from '../../math/random.ts';
import { walshCoefficients } from '../../synthesis/networks/walsh.ts';
import { binomial } from '../branching/binomial.ts';
import { chanceAt, type Branch } from '../branching/branch.ts';
import { drawShots } from '../branching/draws.ts';
import { nothingKept } from '../branching/postselection.ts';
import type { Progress } from '../machine.ts';
import { addShots, addTo, inOrder, mostOutcomes, Readout, tooManyOutcomes } from '../outcomes.ts';
import type { Outcomes } from '../outcomes.ts';
import { withKernels } from '../tuned/machine.ts';
import { MAX_DENSITY_QUBITS, ROUNDING_CHANCE, withDensityRun, type Part } from './exact.ts';
import type { NoisyProgram } from './program.ts';
import { relevantPart, type RelevantProgram } from './relevant.ts';
import { Trajectories } from './trajectories.ts';

/** Coefficients times passes: some tens of seconds, after which sampling is the better tool. */
export const DENSITY_WORK = 2 ** 33;
/** Sampling turns to trajectories much sooner, since those give it the same answer. */
const SAMPLING_WORK = 2 ** 28;
/** Sampling gives up when post-selection has thrown away this many runs and kept none. */
const MOST_MISSES = 2 ** 14;

type Tally = Map<string, number>;

export function noisyOutcomes(whole: NoisyProgram, progress?: Progress): Outcomes {
	const tally = exactTally(relevantPart(whole, 'bits'), DENSITY_WORK, progress);
	if (!tally) throw tooManyOutcomes();
	return inOrder(tally);
}

export function noisyKeptFraction(whole: NoisyProgram, progress?: Progress): number {
	if (!whole.steps.some(({ kind }) => kind === 'postselect')) return 1;
	const kept = withDensityRun(relevantPart(whole, { qubits: 0 }), (run) =>
		run.follow(DENSITY_WORK, () => {}, progress)
	);
	if (kept === undefined) throw tooManyOutcomes();
	return Math.min(1, kept);
}

/** Drawn from the exact probabilities where those are in reach, and else from trajectories. */
export function noisySample(
	whole: NoisyProgram,
	shots: number,
	random: Random,
	progress?: Progress
): Outcomes {
	const program = relevantPart(whole, 'bits');
	const exact =
		program.numQubits <= MAX_DENSITY_QUBITS && exactTally(program, SAMPLING_WORK, progress);
	if (!exact) return sampleTrajectories(program, shots, random, progress);
	const chances = [...exact];
	const counts: Tally = new Map();
	const found = (at: number, count: number): void => addTo(counts, chances[at][0], count);
	drawShots(random, shots, chances.length, (at) => chances[at][1], found);
	return inOrder(counts);
}

function exactTally(
	program: RelevantProgram,
	work: number,
	progress?: Progress
): Tally | undefined {
	const readout = new Readout(program);
	const indices = offsetsOf(program.finals.map(({ qubit }) => qubit));
	const tally: Tally = new Map();
	const isTooLong = (): boolean => tally.size > mostOutcomes(program.numClbits);
	const read = (part: Part): void => {
		if (isTooLong()) return;
		finalChances(program, indices, part).forEach((chance, at) => {
			if (chance > 0 && !isTooLong()) addTo(tally, readout.key(part, indices[at]), chance);
		});
	};
	const kept = withDensityRun(program, (run) => run.follow(work, read, progress));
	if (kept === undefined || isTooLong()) return undefined;
	if (kept === 0) throw nothingKept();
	for (const [key, chance] of tally) tally.set(key, chance / kept);
	return tally;
}

/** The chance of each reading of the final measurements, from the strings of only I and Z. */
function finalChances(
	{ numQubits, finals, misreadings }: RelevantProgram,
	indices: readonly number[],
	{ coefficients }: Part
): number[] {
	const least = ROUNDING_CHANCE * coefficients[0];
	const chances = walshCoefficients(indices.map((z) => coefficients[z << numQubits])).map(
		(chance) => (chance > least ? chance : 0)
	);
	finals.forEach(({ qubit }, bit) => {
		const [up, down] = misreadings[qubit] ?? [0, 0];
		for (let zero = 0; zero < chances.length; zero++) {
			const one = zero | (1 << bit);
			if (one === zero) continue;
			const rising = up * chances[zero] - down * chances[one];
			chances[zero] -= rising;
			chances[one] += rising;
		}
	});
	return chances;
}

/** Shots that post-selection throws away are run again, so that exactly `shots` are kept. */
export function sampleTrajectories(
	program: RelevantProgram,
	shots: number,
	random: Random,
	progress?: Progress
): Outcomes {
	const counts: Tally = new Map();
	withKernels(program.numQubits, (kernels) => {
		const trajectories = new Trajectories(program, kernels, random);
		let [missing, tried] = [shots, 0];
		while (missing > 0) {
			if (missing === shots && tried >= MOST_MISSES) throw noneKept(tried);
			// As many as should give what is missing, at the rate seen so far.
			const runs = Math.max(missing, Math.ceil((missing * tried) / (shots - missing || missing)));
			const start = 1 - missing / shots;
			const report = progress && ((done: number) => progress(start + done * (1 - start)));
			const batch = readShots(program, trajectories.run(runs, report), random);
			for (const [key, count] of atMost(missing, batch, random)) {
				addShots(counts, key, count);
				missing -= count;
			}
			tried += runs;
		}
	});
	return inOrder(counts);
}

function readShots(program: RelevantProgram, branches: Iterable<Branch>, random: Random): Tally {
	const { finals, misreadings } = program;
	const readout = new Readout(program);
	const counts: Tally = new Map();
	for (const branch of branches) {
		const misread = (index: number, count: number, from = 0): void => {
			for (let at = from; at < finals.length && count > 0; at++) {
				const { qubit } = finals[at];
				const chance = misreadings[qubit]?.[(index >> qubit) & 1];
				const wrong = chance ? binomial(random, count, chance) : 0;
				if (wrong > 0) misread(index ^ (1 << qubit), wrong, at + 1);
				count -= wrong;
			}
			if (count > 0) addShots(counts, readout.key(branch, index), count);
		};
		const { state, weight } = branch;
		drawShots(random, weight, state.length / 2, (index) => chanceAt(state, index), misread);
	}
	return counts;
}

/** A fair choice of `most` of the shots: each is taken with the chance wanted / left. */
function atMost(most: number, counts: Tally, random: Random): Tally {
	let [wanted, left] = [most, [...counts.values()].reduce((sum, count) => sum + count, 0)];
	if (left <= most) return counts;
	const chosen: Tally = new Map();
	for (const [key, count] of counts) {
		for (let shot = 0; shot < count; shot++) {
			if (random() * left-- >= wanted) continue;
			addTo(chosen, key, 1);
			wanted--;
		}
	}
	return chosen;
}

function noneKept(runs: number): QuantumError {
	return new QuantumError(
		'impossible',
		tr('Post-selection kept none of {runs} sampled runs.', { runs })
	);
}
