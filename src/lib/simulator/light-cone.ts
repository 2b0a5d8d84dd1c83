import { unhandledKind } from '../circuit/operations/kinds.ts';
import { popcount } from '../math/bits.ts';
import { joinBlocks, reachOf } from './program.ts';
import { gateWithin, maskWithin, rankWithin } from './renumber.ts';
import type { Program, Step } from './program.ts';

/** The program without the gates, resets and wires that no measurement or post-selection can notice. */
export function measuredPart(program: Program): Program {
	const kept: Step[] = [];
	let [watched, used] = [0, 0];
	for (const step of [...program.steps].reverse()) {
		switch (step.kind) {
			case 'gates': {
				const gates = [...step.gates].reverse().filter((gate) => {
					if (reachOf(gate) & watched) watched |= reachOf(gate);
					return reachOf(gate) & watched;
				});
				kept.push({ ...step, gates: gates.reverse() });
				break;
			}
			case 'measure':
				watched |= 1 << step.qubit;
				kept.push(step);
				break;
			case 'reset':
				if (watched & (1 << step.qubit)) kept.push(step);
				if (!step.condition) watched &= ~(1 << step.qubit);
				break;
			case 'postselect':
				watched |= step.mask;
				kept.push(step);
				break;
			default:
				unhandledKind(step);
		}
		used |= watched;
	}
	const steps = joinBlocks(kept.reverse());
	const numQubits = popcount(used);
	if (numQubits === program.numQubits) return { ...program, steps };
	return { ...program, numQubits, steps: steps.map((step) => stepWithin(used, step)) };
}

function stepWithin(wires: number, step: Step): Step {
	if (step.kind === 'postselect') {
		return { ...step, mask: maskWithin(wires, step.mask), value: maskWithin(wires, step.value) };
	}
	if (step.kind !== 'gates') return { ...step, qubit: rankWithin(wires, step.qubit) };
	return { ...step, gates: step.gates.map((gate) => gateWithin(wires, gate)) };
}
