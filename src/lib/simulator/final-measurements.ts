import { conditionBits } from '../circuit/condition.ts';
import { unhandledKind } from '../circuit/operations/kinds.ts';
import { joinBlocks, reachOf } from './program.ts';
import type { MatrixGate, Program, Step } from './program.ts';

/** A measurement that can wait until the end. It has no bit if a later one overwrites that. */
interface FinalMeasurement {
	readonly qubit: number;
	readonly clbit?: number;
}

export interface SplitProgram extends Program {
	readonly finals: readonly FinalMeasurement[];
}

/**
 * Takes out each measurement whose bit nothing reads and whose qubit nothing disturbs, so that it
 * can be read off the last state instead of splitting the run in two.
 */
export function splitFinalMeasurements(
	program: Program,
	disturbs: (gate: MatrixGate) => number = reachOf
): SplitProgram {
	const kept: Step[] = [];
	const finals: FinalMeasurement[] = [];
	const [needed, overwritten] = [new Set<number>(), new Set<number>()];
	let disturbed = 0;
	for (const step of [...program.steps].reverse()) {
		if (step.kind === 'measure' && !step.condition) {
			const { qubit, clbit } = step;
			if (needed.delete(clbit) || disturbed & (1 << qubit)) kept.push(step);
			else finals.push(overwritten.has(clbit) ? { qubit } : { qubit, clbit });
			overwritten.add(clbit);
			continue;
		}
		kept.push(step);
		if (step.condition) for (const bit of conditionBits(step.condition)) needed.add(bit);
		switch (step.kind) {
			case 'gates':
				for (const gate of step.gates) disturbed |= disturbs(gate);
				break;
			case 'measure':
				// A measurement that may not happen leaves the bit's earlier value in place.
				needed.add(step.clbit);
				break;
			case 'reset':
				disturbed |= 1 << step.qubit;
				break;
			case 'postselect':
				// It only reads its qubits, so a measurement can wait past it.
				break;
			default:
				unhandledKind(step);
		}
	}
	if (finals.length === 0) return { ...program, finals };
	return { ...program, steps: joinBlocks(kept.reverse()), finals };
}
