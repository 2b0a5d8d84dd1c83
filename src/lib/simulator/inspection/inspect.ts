import type { CircuitDocument } from '../../circuit/document/types.ts';
import type { Circuit } from '../../circuit/model.ts';
import { seededRandom } from '../../math/random.ts';
import { NEGLIGIBLE_PROBABILITY, bitAt, collapse, oddsOf } from '../branching/branch.ts';
import type { Branch } from '../branching/branch.ts';
import { affordableRuns, estimateKept, followExactly, followShots } from '../branching/follow.ts';
import { postselects } from '../branching/postselection.ts';
import { splitFinalMeasurements } from '../final-measurements.ts';
import type { SplitProgram } from '../final-measurements.ts';
import { lowerAny } from '../lower.ts';
import type { Progress } from '../machine.ts';
import { withMachine } from '../tuned/machine.ts';
import { Mixture } from './mixture.ts';
import { OutcomeTally } from './outcome-tally.ts';
import type { Questions, Readings, Report } from './report.ts';

/** Amplitudes times operations: about a second, since someone is waiting. */
const LIVE_WORK = 2 ** 29;
/** However costly or cheap a run is, this many are followed. */
const [FEWEST_RUNS, MOST_RUNS] = [16, 4096];

/**
 * What a circuit leaves behind, averaged over its measurements. With too many branches it is an
 * average over sampled runs, and says so.
 */
export function inspect(
	circuit: Circuit | CircuitDocument,
	questions: Questions,
	progress?: Progress
): Report {
	const program = splitFinalMeasurements(lowerAny(circuit));
	const runs = Math.min(MOST_RUNS, Math.max(FEWEST_RUNS, affordableRuns(program, LIVE_WORK)));
	const isSelective = postselects(program);
	return withMachine(program.numQubits, (machine) => {
		const reportOn = (asked: Questions): Report | undefined => {
			const read = (
				branches: Iterable<Branch>,
				kept: number
			): { report?: Report; kept: number } => ({
				report: summarize(program, branches, 1, asked),
				kept
			});
			const exact = followExactly(program, machine, runs, read, progress);
			if (exact)
				return exact.report && { ...exact.report, ...(isSelective && { kept: exact.kept }) };
			const random = seededRandom(asked.shots?.seed ?? 0);
			const sampled = followShots(program, machine, runs, random, progress);
			const report = summarize(program, sampled, runs, asked);
			const kept = isSelective && { kept: estimateKept(program, machine, runs, random) };
			return report && { ...report, ...kept, sampledRuns: runs };
		};
		return reportOn(questions) ?? (reportOn({ ...questions, given: {} }) as Report);
	});
}

/** Undefined when no branch has the given readings. */
function summarize(
	program: SplitProgram,
	branches: Iterable<Branch>,
	totalWeight: number,
	{ given: asked = {}, densityOf, shots }: Questions
): Report | undefined {
	const bits = measuredBits(program);
	const given = Object.fromEntries(
		bits.flatMap((bit) => (bit in asked ? [[bit, asked[bit]]] : []))
	);
	const tally = bits.length > 0 || shots ? new OutcomeTally(program, bits, shots) : undefined;
	const mixture = new Mixture(program, densityOf);
	for (const found of branches) {
		const branch = { ...found, weight: found.weight / totalWeight };
		tally?.add(branch);
		const weight = branch.weight * narrowTo(given, program, branch);
		if (weight > NEGLIGIBLE_PROBABILITY) mixture.add({ ...branch, weight });
	}
	const described = mixture.describe();
	const { numQubits } = program;
	const outcomes = tally?.likeliest ?? [];
	return described && { numQubits, bits, outcomes, given, shots: shots?.count, ...described };
}

function measuredBits({ steps, finals }: SplitProgram): number[] {
	const early = steps.flatMap((step) => (step.kind === 'measure' ? step.clbit : []));
	const late = finals.flatMap(({ clbit }) => clbit ?? []);
	return [...new Set([...early, ...late])].sort((a, b) => a - b);
}

/** Collapses a branch's state onto the given readings, and returns the chance of those. */
function narrowTo(given: Readings, { finals }: SplitProgram, { bits, state }: Branch): number {
	let chance = 1;
	for (const [bit, value] of Object.entries(given)) {
		const qubit = finals.find(({ clbit }) => clbit === Number(bit))?.qubit;
		const odds =
			qubit === undefined ? +(bitAt(bits, Number(bit)) === value) : oddsOf(state, qubit)[value];
		if (odds <= NEGLIGIBLE_PROBABILITY) return 0;
		if (qubit !== undefined) collapse(state, { kind: 'measure', qubit }, value, odds);
		chance *= odds;
	}
	return chance;
}
