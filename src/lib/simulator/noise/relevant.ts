import { conditionBits } from '../../circuit/condition.ts';
import { unhandledKind } from '../../circuit/operations/kinds.ts';
import { popcount } from '../../math/bits.ts';
import { gatesReaching, stepWithin } from '../light-cone.ts';
import { maskOf, reachOf } from '../program.ts';
import { rankWithin } from '../renumber.ts';
import type { NoisyProgram, NoisyStep } from './program.ts';

/** What is asked of a run: the state of some qubits, as a mask, or the classical bits. */
export type Interest = { readonly qubits: number } | 'bits';

export interface RelevantProgram extends NoisyProgram {
	/** The qubits that are left, as a mask of their first numbers. */
	readonly wires: number;
	/** Measurements that nothing follows, taken out of `steps` to be read off the last state. */
	readonly finals: readonly { readonly qubit: number; readonly clbit: number }[];
	/** The measurements in `steps` whose bit nothing reads. */
	readonly unread: ReadonlySet<NoisyStep>;
}

/** The program without the steps and wires that cannot change what is asked. */
export function relevantPart(program: NoisyProgram, interest: Interest): RelevantProgram {
	const kept: { step: NoisyStep; isUnread: boolean }[] = [];
	const finals: { qubit: number; clbit: number }[] = [];
	/** The next use of each bit. A bit that is not here keeps its value to the end. */
	const nextUse = new Map<number, 'read' | 'overwritten'>();
	let watched = interest === 'bits' ? 0 : interest.qubits;
	let wires = watched;
	for (let at = program.steps.length - 1; at >= 0; at--) {
		let step = program.steps[at];
		let isUnread = false;
		switch (step.kind) {
			case 'gates': {
				const gates = gatesReaching(watched, step.gates);
				if (gates.length === 0) continue;
				for (const gate of gates) watched |= reachOf(gate);
				step = { ...step, gates };
				break;
			}
			case 'channel':
				if (!(watched & maskOf(step.qubits))) continue;
				watched |= maskOf(step.qubits);
				break;
			case 'measure': {
				const { qubit, clbit, condition } = step;
				const use = nextUse.get(clbit) ?? (interest === 'bits' ? 'result' : 'overwritten');
				const isLast = !(wires & (1 << qubit));
				isUnread = use === 'overwritten';
				if (isUnread && !(watched & (1 << qubit))) continue;
				nextUse.set(clbit, condition && !isUnread ? 'read' : 'overwritten');
				wires |= watched |= 1 << qubit;
				if (use !== 'result' || !isLast || condition) break;
				finals.push({ qubit, clbit });
				continue;
			}
			case 'reset':
				if (!(watched & (1 << step.qubit))) continue;
				if (!step.condition) watched &= ~(1 << step.qubit);
				break;
			case 'postselect':
				watched |= step.mask;
				break;
			default:
				unhandledKind(step);
		}
		wires |= watched;
		if (step.condition) for (const bit of conditionBits(step.condition)) nextUse.set(bit, 'read');
		kept.push({ step, isUnread });
	}
	const steps = kept.reverse().map(({ step }) => noisyStepWithin(wires, step));
	return {
		numQubits: popcount(wires),
		numClbits: program.numClbits,
		steps,
		misreadings: program.misreadings.filter((_, qubit) => wires & (1 << qubit)),
		wires,
		finals: finals.map(({ qubit, clbit }) => ({ qubit: rankWithin(wires, qubit), clbit })),
		unread: new Set(steps.filter((_, at) => kept[at].isUnread))
	};
}

function noisyStepWithin(wires: number, step: NoisyStep): NoisyStep {
	if (step.kind !== 'channel') return stepWithin(wires, step);
	return { ...step, qubits: step.qubits.map((qubit) => rankWithin(wires, qubit)) };
}
