import type { Gate } from '../../circuit/model.ts';
import { tr } from '../../language/translate.ts';
import { productOf } from '../basis/axes.ts';
import type { Basis } from '../basis/basis.ts';
import { phaseBetween } from '../basis/up-to-phase.ts';
import { isNumeric, type Compilation, type PassStep } from './program.ts';
import { letsXThrough, withFewerPulses } from './pulses.ts';

/** The one-qubit gates on a wire between two other operations. */
interface Run {
	readonly qubit: number;
	readonly gates: Gate[];
	written?: readonly Gate[];
}

/** Merges neighbouring one-qubit gates, and writes them in the basis. */
export function spellRuns(
	steps: readonly PassStep[],
	{ settings, phase }: Compilation
): PassStep[] {
	const { basis, pulseOptimize } = settings;
	const savesPulses = pulseOptimize !== false && basis.has('sx') && basis.isComplete;
	const { parts, chains } = collectRuns(steps, savesPulses);
	for (const chain of chains) {
		const plain = chain.map(({ gates }) => spellRun(gates, basis));
		const matrices = chain.map(({ gates }) => productOf(gates));
		const moved = chain.length > 1 ? withFewerPulses(matrices) : undefined;
		const thrifty = moved?.map((matrix) => basis.spell(matrix) ?? []);
		const isBetter = moved && thrifty && countPulses(thrifty) < countPulses(plain);
		for (const [at, run] of chain.entries()) {
			run.written = isBetter ? thrifty[at] : plain[at];
			if (run.written !== run.gates)
				phase.addPhase(phaseBetween(productOf(run.written), (isBetter ? moved : matrices)[at]));
		}
	}
	return parts.flatMap((part): PassStep | PassStep[] =>
		'gates' in part
			? (part.written ?? []).map((operation) => ({ operation, qubits: [part.qubit] }))
			: part
	);
}

/** A chain is a wire's runs between which a turn about x may pass. */
function collectRuns(
	steps: readonly PassStep[],
	linksRuns: boolean
): { parts: (Run | PassStep)[]; chains: Run[][] } {
	const parts: (Run | PassStep)[] = [];
	const chains: Run[][] = [];
	const open = new Map<number, Run[]>();
	const startRun = (qubit: number, chain: Run[]): Run[] => {
		const run = { qubit, gates: [] };
		if (chain.push(run) === 1) chains.push(chain);
		parts.push(run);
		open.set(qubit, chain);
		return chain;
	};
	const chainOn = (qubit: number): Run[] => open.get(qubit) ?? startRun(qubit, []);
	for (const step of steps) {
		if (isNumeric(step, 1)) {
			chainOn(step.qubits[0]).at(-1)?.gates.push(step.operation);
			continue;
		}
		const passing = step.qubits.filter((_, at) => linksRuns && letsXThrough(step, at));
		const continued = passing.map(chainOn);
		parts.push(step);
		for (const qubit of step.qubits) open.delete(qubit);
		passing.forEach((qubit, at) => startRun(qubit, continued[at]));
	}
	return { parts, chains };
}

/** Gates that the device has are left as they were written, unless fewer will do. */
function spellRun(gates: readonly Gate[], basis: Basis): readonly Gate[] {
	if (gates.length === 0) return gates;
	const merged = basis.spell(productOf(gates));
	const isNative = gates.every((gate) => basis.includes(gate));
	if (isNative) return merged && merged.length < gates.length ? merged : gates;
	return merged ?? gates.flatMap((gate) => spellAlone(gate, basis));
}

function spellAlone(gate: Gate, basis: Basis): readonly Gate[] {
	const gates = basis.includes(gate) ? [gate] : basis.spell(gate.toMatrix());
	if (gates) return gates;
	throw basis.refusal((basis) =>
		tr(
			'The basis {basis} cannot express {gate}. Add rotations about two axes, or compile a circuit with the clifford-t plugin to approximate its one-qubit gates.',
			{ basis, gate: gate.qasm() }
		)
	);
}

function countPulses(runs: readonly (readonly Gate[])[]): number {
	return runs.flat().filter(({ name }) => name === 'sx' || name === 'x').length;
}
