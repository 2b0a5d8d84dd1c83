import type { Matrix } from '../../math/matrix.ts';
import { unitaryCnots } from '../../synthesis/bounds.ts';
import { linkChoices } from '../devices/gate-links.ts';
import { collectBlocks, blockMatrix, type Block } from './blocks.ts';
import { countPairs, stepsOn, type Compilation, type PassStep } from './program.ts';

/** Costs are sums of logarithms, so equal ones may differ by rounding. */
const SAME_COST = 1e-9;

/** An entry this small is the rounding of a zero. */
const ZERO = 1e-13;

/**
 * Synthesizes each block of up to `width` qubits afresh, and keeps the result where it is cheaper.
 * Blocks wider than a pair must already be on the device's links.
 */
export function shortenBlocks(
	steps: readonly PassStep[],
	width: number,
	job: Compilation
): readonly PassStep[] {
	if (width > 2 && !job.settings.basis.isComplete) return steps;
	let isChanged = false;
	const rewritten = collectBlocks(steps, width).flatMap((part) => {
		if (!('wires' in part)) return part;
		const shorter = part.wires.length === width ? shorterSteps(part, job) : undefined;
		isChanged ||= shorter !== undefined;
		return shorter ?? part.steps;
	});
	return isChanged ? rewritten : steps;
}

function shorterSteps(block: Block, job: Compilation): PassStep[] | undefined {
	const { wires, steps } = block;
	const { basis, graph } = job.settings;
	const pairs = countPairs(steps);
	if (pairs < wires.length) return undefined;
	if (!basis.isComplete) return withoutDoubleCnots(steps);
	const matrix = blockMatrix(block);
	if (wires.length > 3 && pairs <= unitaryCnots(wires.length) && !isSparse(matrix))
		return undefined;
	const links = wires.length > 2 ? linkChoices(graph, wires)[0] : undefined;
	const circuit = job.resynthesis.of(matrix, links);
	if (!circuit) return undefined;
	const costOf = (some: readonly PassStep[]): number =>
		some.reduce((sum, { operation, qubits: [a, b] }) => {
			if (b === undefined) return sum;
			const count = operation.record?.name === 'cx' ? basis.cnotCost : 1;
			return sum + count * (wires.length > 2 ? graph.cost(a, b) : 1);
		}, 0);
	const rival = stepsOn(circuit, wires);
	if (!(costOf(rival) < costOf(steps) - SAME_COST)) return undefined;
	job.phase.addPhase(circuit.globalPhase);
	return rival;
}

/** The structure that synthesis can use (controls, diagonals, permutations) shows as zeros. */
function isSparse({ data }: Matrix): boolean {
	let zeros = 0;
	for (let at = 0; at < data.length; at += 2) {
		if (Math.abs(data[at]) + Math.abs(data[at + 1]) <= ZERO) zeros++;
	}
	return zeros >= data.length / 4;
}

/** All that can be done when the basis may lack the rotations that a new block would need. */
function withoutDoubleCnots(steps: readonly PassStep[]): PassStep[] | undefined {
	const kept: PassStep[] = [];
	for (const step of steps) {
		const last = kept.at(-1);
		const cancels =
			last?.operation.record?.name === 'cx' &&
			step.operation.record?.name === 'cx' &&
			last.qubits[0] === step.qubits[0];
		if (cancels) kept.pop();
		else kept.push(step);
	}
	return kept.length < steps.length ? kept : undefined;
}
