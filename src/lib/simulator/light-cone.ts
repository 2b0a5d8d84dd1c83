import { unhandledKind } from '../circuit/operations/kinds.ts';
import { popcount } from '../math/bits.ts';
import { joinBlocks, reachOf } from './program.ts';
import { gateWithin, maskWithin, rankWithin } from './renumber.ts';
import type { MatrixGate, Program, Step } from './program.ts';

/** The program without the gates, resets and wires that no measurement or post-selection can notice. */
export function measuredPart(program: Program): Program {
	const kept: Step[] = [];
	let [watched, used] = [0, 0];
	for (const step of [...program.steps].reverse()) {
		switch (step.kind) {
			case 'gates': {
				const gates = gatesReaching(watched, step.gates);
				for (const gate of gates) watched |= reachOf(gate);
				kept.push({ ...step, gates });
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

/** The gates that can change the qubits of a mask, directly or through later gates. */
export function gatesReaching(watched: number, gates: readonly MatrixGate[]): MatrixGate[] {
	const reaching = [...gates].reverse().filter((gate) => {
		if (reachOf(gate) & watched) watched |= reachOf(gate);
		return reachOf(gate) & watched;
	});
	return reaching.reverse();
}

export function stepWithin(wires: number, step: Step): Step {
	if (step.kind === 'postselect') {
		return { ...step, mask: maskWithin(wires, step.mask), value: maskWithin(wires, step.value) };
	}
	if (step.kind !== 'gates') return { ...step, qubit: rankWithin(wires, step.qubit) };
	return { ...step, gates: step.gates.map((gate) => gateWithin(wires, gate)) };
}
