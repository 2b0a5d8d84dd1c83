import { findGate } from '../../circuit/gates/standard.ts';
import { Circuit, Gate, type Operation } from '../../circuit/model.ts';
import { QuantumError } from '../../errors.ts';
import { tr } from '../../language/translate.ts';
import type { Matrix } from '../../math/matrix.ts';
import { Statevector, type StateInput } from '../../math/statevector.ts';
import { answerFormOf } from '../goals/kinds.ts';
import { evaluate } from '../grading/evaluate.ts';
import type { RowStatus, Verdict } from '../grading/verdict.ts';
import { circuitMoves } from '../model/circuit-moves.ts';
import type { Level } from '../model/level.ts';
import { levelBehind, type CourseLevel } from './levels.ts';

export interface Grade {
	/** Every row matches and no rule is broken. */
	readonly solved: boolean;
	/** The share of rows that match, from 0 to 1. */
	readonly matchRate: number;
	/** On a gate level, in the order of the inputs' indices. */
	readonly rows: readonly RowStatus[];
	/** What breaks the level's toolbox or limits, in words. */
	readonly brokenRules: readonly string[];
	/** In the unit of the level's par. None on a predict level. */
	readonly cost?: number;
}

/** Undefined for what has none: a measurement, a black box, or a gate with a free parameter. */
function matrixOf(operation: Operation): Matrix | undefined {
	try {
		return operation instanceof Gate ? operation.toMatrix() : undefined;
	} catch (error) {
		if (error instanceof QuantumError) return undefined;
		throw error;
	}
}

/** A program's own gates break the toolbox, but they still run, so that the rows are true. */
function evaluateCircuit(level: Level, circuit: Circuit): Verdict {
	const { numQubits, numClbits, instructions } = circuit;
	const customGates = { ...level.start.customGates };
	const placements = circuitMoves(circuit).map((move, step) => {
		const { operation } = instructions[step];
		const runs = !findGate(move.gate) && numQubits === level.numQubits;
		const matrix = runs ? matrixOf(operation)?.toArray() : undefined;
		if (!matrix) return { ...move, step };
		const gate = `${move.gate} ${step}`;
		customGates[gate] = {
			kind: 'matrix',
			label: tr('The custom gate “{name}”', { name: operation.name }),
			matrix
		};
		return { ...move, gate, step };
	});
	const start = { ...level.start, customGates };
	return evaluate({ ...level, start }, { numQubits, numClbits, placements });
}

function verdictOf(level: Level, answer: Circuit | readonly StateInput[]): Verdict {
	if (answer instanceof Circuit) return evaluateCircuit(level, answer);
	if (answerFormOf(level) !== 'prediction' || !Array.isArray(answer)) {
		throw new QuantumError('invalid-circuit', tr('The answer to grade must be a Circuit.'));
	}
	return evaluate(level, { outputs: answer.map((output) => Statevector.from(output).toArray()) });
}

/** Grades a circuit as the app does. A predict level takes a list of states, one for each input. */
export function grade(level: CourseLevel, answer: Circuit | readonly StateInput[]): Grade {
	const { solved, matchRate, rows, brokenRules, cost } = verdictOf(levelBehind(level), answer);
	return {
		solved,
		matchRate,
		rows: rows.map(({ status }) => status),
		brokenRules: brokenRules.map(({ message }) => message),
		cost
	};
}
