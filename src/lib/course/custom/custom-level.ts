import { documentToCircuit } from '../../circuit/document/to-circuit.ts';
import type { CircuitDocument } from '../../circuit/document/types.ts';
import { QuantumError } from '../../errors.ts';
import { tr, trn } from '../../language/translate.ts';
import { Matrix } from '../../math/matrix.ts';
import type { Statevector } from '../../math/statevector.ts';
import { answerFormOf, recordOf, type Goal } from '../goals/kinds.ts';
import { evaluate } from '../grading/evaluate.ts';
import { ownMoves } from '../grading/locked.ts';
import type { Verdict } from '../grading/verdict.ts';
import { circuitMoves } from '../model/circuit-moves.ts';
import { costOf } from '../model/cost.ts';
import { makeAmplitudes, matchMatrix } from '../model/goal-builders.ts';
import { layOut } from '../model/layout.ts';
import type { Level } from '../model/level.ts';
import type { Move } from '../model/moves.ts';
import { isDraw, PROVED_SEEDS, TEACHERS_CHAPTER, type TeacherLevel } from '../model/source.ts';
import { targetOf } from './exercise-form.ts';
import { resolveTarget } from './resolve-target.ts';

/** The gates of a circuit from the sandbox or a file, with its sliders fixed where they stand. */
export function plainMoves(document: CircuitDocument): Move[] {
	return circuitMoves(documentToCircuit(document, { bind: true }));
}

/** The solutions that can be found for a target, the shortest first. */
async function foundSolutions(
	stored: TeacherLevel,
	resolved: Matrix | Statevector
): Promise<CircuitDocument[]> {
	const { findSolutions } = await import('./find-solutions.ts');
	const target = targetOf(stored);
	const drawn = target?.kind === 'circuit' ? [plainMoves(target.circuit)] : [];
	return [...drawn, ...findSolutions(stored, resolved)]
		.sort((a, b) => a.length - b.length)
		.map((moves) => layOut(moves, stored.start));
}

function whyNot({ brokenRules, rows }: Verdict): string {
	const matches = rows.filter(({ status }) => status === 'match').length;
	return (
		brokenRules[0]?.message ??
		trn(rows.length, 'It does not match the target.', 'It matches {matches} of the {n} rows.', {
			matches
		})
	);
}

/** `tried` is the verdict on the shortest solution, if there was any. */
function refusal({ worked }: TeacherLevel, tried: Verdict | undefined): QuantumError {
	const reason = tried && whyNot(tried);
	const sentences = worked
		? [tr('The solution does not solve the exercise.'), reason]
		: [
				tr('No solution was found with this toolbox and these limits.'),
				reason && tr('The nearest one fails: {reason}', { reason }),
				tr('Offer more gates, such as Rz, Ry and CNOT, loosen the limits, or give a solution.')
			];
	return new QuantumError('invalid-circuit', sentences.filter(Boolean).join(' '));
}

function withGoal(stored: TeacherLevel, goal: Goal, isPlain: boolean): Level {
	const wording = (isPlain && recordOf(goal).wording?.()) || {
		task: tr('Make every row of the table match.'),
		takeaway: tr('Every row matches.')
	};
	return {
		...stored,
		id: TEACHERS_CHAPTER,
		chapter: TEACHERS_CHAPTER,
		goal,
		task: stored.task ?? wording.task,
		takeaway: stored.takeaway ?? wording.takeaway
	};
}

async function solvedLevel(stored: TeacherLevel, seed: number): Promise<Level> {
	const target = targetOf(stored);
	const resolved = target && resolveTarget(target, seed);
	const goal = !resolved
		? stored.goal
		: resolved instanceof Matrix
			? matchMatrix(resolved.toArray())
			: makeAmplitudes(resolved.toArray());
	if (isDraw(goal)) throw new Error('A random target was not drawn.');
	const level = withGoal(stored, goal, resolved !== undefined);
	// Grading the start also shows that the level's own circuits can be run.
	const solvedAlready = evaluate(level, level.start).solved;
	if (answerFormOf(level) !== 'circuit') return level;

	const given = stored.worked && [stored.worked];
	const solutions = given ?? (resolved ? await foundSolutions(stored, resolved) : []);
	const worked = solutions.find((solution) => evaluate(level, solution).solved);
	if (!worked) throw refusal(stored, solutions[0] && evaluate(level, solutions[0]));
	if (solvedAlready) {
		throw new QuantumError(
			'invalid-circuit',
			level.start.placements.length === 0
				? tr(
						'The empty circuit already solves this exercise. Choose a target that changes something.'
					)
				: tr('The starting circuit already solves this exercise.')
		);
	}
	const value = costOf(ownMoves(level.rules, worked.placements), 'gates');
	return { ...level, worked, par: stored.par ?? { value, counts: 'gates', proven: false } };
}

/**
 * A teacher's level, ready to play. One with no solution inside its rules is refused. Where a random
 * target cannot be solved within a tight limit, one that was solved when it was made is used instead.
 */
export async function customLevel(stored: TeacherLevel, seed = 0): Promise<Level> {
	try {
		return await solvedLevel(stored, seed);
	} catch (error) {
		const canRedraw = isDraw(stored.goal) && seed >= PROVED_SEEDS;
		if (!canRedraw || !(error instanceof QuantumError)) throw error;
		return solvedLevel(stored, seed % PROVED_SEEDS);
	}
}
