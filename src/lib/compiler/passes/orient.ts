import { PhaseTotal } from '../../circuit/model/phase-total.ts';
import { range } from '../../math/bits.ts';
import { withQubitsTraded } from '../plugins/mirrored.ts';
import { collectBlocks, blockMatrix, type Block } from './blocks.ts';
import { useEntanglers } from './entanglers.ts';
import { spellRuns } from './one-qubit.ts';
import { isBackwards } from './placement.ts';
import { countPairs, isNumeric, isOpenCnot, type Compilation, type PassStep } from './program.ts';

/** Mirroring is not asked for, so it may only lose what rounding would. */
const SAME_MATRIX = 1e-14;

/**
 * A block such as SWAP or CP is the same either way up. On a link with a direction, it is put the
 * way that needs fewer one-qubit gates, counting those that merge with its neighbours.
 */
export function orientBlocks(steps: readonly PassStep[], job: Compilation): readonly PassStep[] {
	const { basis, graph } = job.settings;
	if (graph.isUniform || !basis.isComplete) return steps;
	const parts = collectBlocks(steps, 2);
	// Each wire's steps on either side of the current part, the nearest last.
	const behind = range(graph.numQubits).map((): PassStep[] => []);
	const ahead = range(graph.numQubits).map((): PassStep[] => []);
	for (const step of parts.flatMap(stepsOf).reverse()) stack(ahead, step);
	let isChanged = false;
	const oriented = parts.flatMap((part) => {
		let chosen = stepsOf(part);
		for (const { qubits } of chosen) for (const qubit of qubits) ahead[qubit].pop();
		if ('wires' in part && canMirror(part, job)) {
			const before = nearest(behind, part.wires).reverse();
			const after = nearest(ahead, part.wires);
			const sizeOf = (middle: readonly PassStep[]): number =>
				writtenSize([...before, ...middle, ...after], job);
			const rival = mirrored(part);
			if (sizeOf(rival) < sizeOf(chosen)) [chosen, isChanged] = [rival, true];
		}
		for (const step of chosen) stack(behind, step);
		return chosen;
	});
	return isChanged ? oriented : steps;
}

function stepsOf(part: Block | PassStep): readonly PassStep[] {
	return 'wires' in part ? part.steps : [part];
}

function stack(onWires: readonly PassStep[][], step: PassStep): void {
	for (const qubit of step.qubits) onWires[qubit].push(step);
}

function canMirror(block: Block, { settings }: Compilation): boolean {
	const { wires, steps } = block;
	const isDirected = isBackwards(wires, settings) !== isBackwards([wires[1], wires[0]], settings);
	if (!isDirected || countPairs(steps) < 2) return false;
	if (!steps.every((step) => step.qubits.length === 1 || isOpenCnot(step))) return false;
	const matrix = blockMatrix(block);
	return matrix.distance(withQubitsTraded(matrix)) <= SAME_MATRIX;
}

function mirrored({ wires: [a, b], steps }: Block): PassStep[] {
	return steps.map((step) => ({ ...step, qubits: step.qubits.map((qubit) => a + b - qubit) }));
}

/** The one-qubit gates next to a block, then the CNOTs beyond them, which may bring more. */
function nearest(onWires: readonly PassStep[][], wires: readonly number[]): PassStep[] {
	const singles: PassStep[] = [];
	const cnots = new Set<PassStep>();
	for (const wire of wires) {
		const steps = onWires[wire];
		let at = steps.length - 1;
		while (at >= 0 && isNumeric(steps[at], 1)) singles.push(steps[at--]);
		if (at >= 0 && isOpenCnot(steps[at])) cnots.add(steps[at]);
	}
	return [...singles, ...cnots];
}

function writtenSize(steps: readonly PassStep[], job: Compilation): number {
	const trial = { ...job, phase: new PhaseTotal() };
	return spellRuns(useEntanglers(steps, trial), trial).length;
}
