import { Circuit, Gate } from '../../circuit/model.ts';
import { PhaseTotal } from '../../circuit/model/phase-total.ts';
import { lowest } from '../../synthesis/subsets.ts';
import type { CompileSettings } from '../options.ts';
import { isExact } from '../plugins/registry.ts';
import { Borrowing } from './borrowing.ts';
import { useEntanglers } from './entanglers.ts';
import { Lowering } from './lower.ts';
import { spellRuns } from './one-qubit.ts';
import { orientBlocks } from './orient.ts';
import { countPairs, type Compilation, type PassStep } from './program.ts';
import { Resynthesis } from './resynthesis.ts';
import { route } from './route.ts';
import { shortenBlocks } from './shorten.ts';

/** A circuit that someone wrote, a single matrix gate, or the gates that synthesis gave. */
type Origin = 'written' | 'matrix' | 'synthesized';

/** The blocks to shorten in a written circuit, once routed. Synthesis leaves none worth trying. */
const WIDE_BLOCKS = [3, 4, 5];

export function compileWith(circuit: Circuit, settings: CompileSettings, origin: Origin): Circuit {
	const borrowing = new Borrowing(settings.graph, false);
	const results = [runPasses(circuit, settings, origin, borrowing)];
	// A narrow gate is shorter with an idle wire, but then too wide to merge: only trying both tells.
	if (borrowing.hasPassedOver && isExact(settings.plugin)) {
		const again = { ...settings, onTrace: undefined, onProgress: () => settings.onProgress?.(1) };
		results.push(runPasses(circuit, again, origin, new Borrowing(settings.graph, true)));
	}
	return lowest(results, ({ instructions }) => countPairs(instructions));
}

function runPasses(
	circuit: Circuit,
	given: CompileSettings,
	origin: Origin,
	borrowing: Borrowing
): Circuit {
	const { instructions, numQubits, numClbits, name } = circuit;
	let done = 0;
	const settings = { ...given, onProgress: forwardOnly(given, () => done, instructions.length) };
	const job = { settings, phase: new PhaseTotal(), resynthesis: new Resynthesis(), borrowing };
	const lowering = new Lowering(job);
	for (const instruction of instructions) {
		const { operation } = instruction;
		if (operation instanceof Gate && operation.condition)
			addConditioned(instruction, lowering, job);
		else lowering.add(instruction, origin === 'synthesized');
		borrowing.note(instruction);
		done++;
	}
	const steps = finish(lowering.steps, job, origin);
	// Routing may have passed through spare qubits of the device.
	const width = steps.reduce((most, { qubits }) => Math.max(most, ...qubits), numQubits - 1) + 1;
	const result = new Circuit(width, numClbits, { name });
	for (const { operation, qubits, clbits } of steps) {
		result.append(operation, qubits, clbits);
	}
	result.globalPhase = job.phase.addPhase(circuit.globalPhase).total;
	if (lowering.error !== undefined) result.metadata.error = lowering.error;
	given.onProgress?.(1);
	return result;
}

function finish(lowered: readonly PassStep[], job: Compilation, origin: Origin): PassStep[] {
	let steps = shortenBlocks(lowered, 2, job);
	const routed = route(steps, job.settings.graph);
	if (routed !== steps) steps = shortenBlocks(routed, 2, job);
	for (const width of origin === 'written' ? WIDE_BLOCKS : []) {
		const shorter = shortenBlocks(steps, width, job);
		if (shorter !== steps) steps = shortenBlocks(shorter, 2, job);
	}
	return spellRuns(useEntanglers(orientBlocks(steps, job), job), job);
}

/** Compiled on its own. Its global phase is dropped: under a condition it cannot be observed. */
function addConditioned(
	{ operation, qubits }: PassStep,
	lowering: Lowering,
	outer: Compilation
): void {
	const job = { ...outer, phase: new PhaseTotal() };
	const inner = new Lowering(job);
	inner.add({ operation: operation.withCondition(undefined), qubits });
	for (const step of finish(inner.steps, job, 'written')) {
		lowering.keep({
			...step,
			operation: step.operation.withCondition(operation.condition),
			isSealed: true
		});
	}
	lowering.addError(inner.error);
}

/** Turns the progress within one instruction into that of the whole, which never goes back. */
function forwardOnly(
	{ onProgress }: CompileSettings,
	done: () => number,
	total: number
): CompileSettings['onProgress'] {
	let reached = 0;
	return (share) => {
		if (share >= 0) reached = Math.max(reached, (done() + Math.min(share, 1)) / total);
		onProgress?.(reached);
	};
}
