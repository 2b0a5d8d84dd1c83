// Solutions for a teacher who gave none. The grader decides which of them keep to the rules.
import { linksAllow } from '../../circuit/document/edit-rules.ts';
import { synthesize, synthesizeState } from '../../compiler/synthesize.ts';
import { QuantumError } from '../../errors.ts';
import { randomState } from '../../math/haar.ts';
import { Matrix } from '../../math/matrix.ts';
import { range } from '../../math/bits.ts';
import { seededRandom } from '../../math/random.ts';
import type { Statevector } from '../../math/statevector.ts';
import { gatePlaces } from '../coach/search/alphabet.ts';
import { meet } from '../../synthesis/search/meet.ts';
import { compileOperator, unitLength, run } from '../../synthesis/search/operator.ts';
import { operatorIn } from '../coach/search/probe.ts';
import { circuitMoves } from '../model/circuit-moves.ts';
import { basisState } from '../model/kets.ts';
import type { Move } from '../model/moves.ts';
import type { TeacherLevel } from '../model/source.ts';

type Resolved = Matrix | Statevector;

/** Circuits tried for one more gate: about a fifth of a second. A count, so every device agrees. */
const SEARCH_BUDGET = 60_000;
/** More equally short circuits than this are not worth grading. */
const MAX_SEARCHED = 20;

/** The shortest circuits of the toolbox's gates that take no angle, where they are within reach. */
function searched({ toolbox, rules, numQubits }: TeacherLevel, target: Resolved): Move[][] {
	const isGate = target instanceof Matrix;
	const input = isGate
		? randomState(numQubits, seededRandom(0)).toArray()
		: basisState(0, numQubits);
	const start = unitLength(input.flat());
	const allows = ({ params, qubits }: Move): boolean => !params && linksAllow(rules, qubits);
	const search = meet({
		moves: [],
		alphabet: gatePlaces(toolbox, { numQubits }, allows),
		operatorOf: (move) => operatorIn({ numQubits }, move),
		start,
		target: isGate
			? run([compileOperator(target, range(numQubits), numQubits)], start)
			: unitLength(target.toArray().flat()),
		budget: SEARCH_BUDGET
	});
	for (const circuits of search) if (circuits.length > 0) return circuits.slice(0, MAX_SEARCHED);
	return [];
}

function synthesized({ toolbox, rules }: TeacherLevel, target: Resolved): Move[][] {
	const options = { basisGates: toolbox, couplingMap: rules.links };
	try {
		return [
			circuitMoves(
				target instanceof Matrix ? synthesize(target, options) : synthesizeState(target, options)
			)
		];
	} catch (error) {
		// The toolbox or the links cannot express it, which is reported once every way has failed.
		if (error instanceof QuantumError) return [];
		throw error;
	}
}

export function findSolutions(level: TeacherLevel, target: Resolved): Move[][] {
	return [...searched(level, target), ...synthesized(level, target)];
}
