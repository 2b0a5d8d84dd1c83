import { documentToCircuit } from '../../circuit/document/to-circuit.ts';
import { Circuit } from '../../circuit/model.ts';
import { QuantumError } from '../../errors.ts';
import { tr } from '../../language/translate.ts';
import { solves } from '../grading/evaluate.ts';
import { circuitMoves } from '../model/circuit-moves.ts';
import type { Level } from '../model/level.ts';
import { widthMismatch } from '../model/rule-sentences.ts';
import { levelBehind } from '../public/levels.ts';
import type { CourseLevel } from '../public/levels.ts';
import type { Edit } from './edit.ts';
import { routeFrom } from './search/route.ts';
import { describeRoute } from './words/instructions.ts';

export interface NextStep {
	/** A new circuit, with one gate inserted, removed or replaced. */
	readonly circuit: Circuit;
	/** The edit in words. Its steps count the instructions of the given circuit from 1. */
	readonly text: string;
}

function requireBuildable(level: Level, circuit: Circuit): void {
	if (!level.worked) {
		throw new QuantumError(
			'unsupported',
			tr('“{title}” is solved by a prediction, so it has no circuit to edit.', {
				title: level.title
			})
		);
	}
	if (!(circuit instanceof Circuit)) {
		throw new QuantumError('invalid-circuit', tr('The circuit to continue must be a Circuit.'));
	}
	if (circuit.numQubits !== level.numQubits) {
		throw new QuantumError('invalid-circuit', widthMismatch(circuit.numQubits, level.numQubits));
	}
}

/** Every instruction that the edit leaves alone is carried over as it is. */
function withEdit(level: Level, circuit: Circuit, edit: Edit): Circuit {
	const numClbits = Math.max(circuit.numClbits, level.start.numClbits);
	const placements = edit.kind === 'remove' ? [] : [{ ...edit.move, step: 0 }];
	const added = documentToCircuit({ ...level.start, numClbits, placements }).instructions;
	const instructions = [...circuit.instructions];
	instructions.splice(edit.at, edit.kind === 'insert' ? 0 : 1, ...added);
	const result = new Circuit(circuit.numQubits, numClbits, { globalPhase: circuit.globalPhase });
	for (const { operation, qubits, clbits } of instructions)
		result.append(operation, qubits, clbits);
	return result;
}

/**
 * The circuit one edit closer to solving the level, or null if it does already. The same circuit
 * always gets the same step, and repeating it always arrives.
 */
export function nextStep(level: CourseLevel, circuit: Circuit): NextStep | null {
	const behind = levelBehind(level);
	requireBuildable(behind, circuit);
	const placements = circuitMoves(circuit).map((move, step) => ({ ...move, step }));
	if (solves(behind, placements)) return null;
	const route = routeFrom(behind, placements);
	return {
		circuit: withEdit(behind, circuit, route.edit),
		text: describeRoute(behind, placements, route)
	};
}
