import { findGate } from '../../../circuit/gates/standard.ts';
import { seededRandom } from '../../../math/random.ts';
import type { Move } from '../../model/moves.ts';
import { angleCount } from './alphabet.ts';
import { writtenAngle } from './angles.ts';
import { leastSquares } from '../../../synthesis/search/least-squares.ts';
import { compileOperator, fidelity, misfit, run } from '../../../synthesis/search/operator.ts';
import type { GateOperator, States } from '../../../synthesis/search/operator.ts';
import type { Probe } from './probe.ts';

/** Part of a circuit, with the states that must enter and leave it. */
export interface Stretch {
	readonly moves: readonly Move[];
	readonly start: States;
	readonly target: States;
}

/** A fit this good may pass the grader, when the gates around it were typed in decimals. */
const GOOD_FIT = 1e-4;
/** Where each try starts, after the first, which starts at the present angles. */
const MAX_RESTARTS = 3;

/** Compiles a gate at given angles. Most calls repeat the last ones, so those are remembered. */
function dialOf({ gate, qubits }: Move, numQubits: number): (angles: number[]) => GateOperator {
	const record = findGate(gate);
	let last: { angles: number[]; operator: GateOperator } | undefined;
	return (angles) => {
		if (!last?.angles.every((angle, at) => angle === angles[at])) {
			last = {
				angles,
				operator: record ? compileOperator(record.matrix(angles), qubits, numQubits) : []
			};
		}
		return last.operator;
	};
}

export function isTunable({ gate, params, condition, locked }: Move): boolean {
	return !locked && !condition && params?.length === angleCount(gate) && params.length > 0;
}

/** The moves with new angles on those at `free`, so that they do the stretch's job, if any do. */
export function tune(probe: Probe, stretch: Stretch, free: readonly number[]): Move[] | undefined {
	const { moves, start, target } = stretch;
	const present = free.map((at) => probe.anglesOf(moves[at]) ?? []);
	const anglesIn = (point: readonly number[], slot: number): number[] => {
		const first = present.slice(0, slot).reduce((sum, { length }) => sum + length, 0);
		return point.slice(first, first + present[slot].length);
	};
	const dials = free.map((at) => dialOf(moves[at], probe.numQubits));
	const operators = moves.map(probe.operatorOf);
	const residualAt = (point: readonly number[]): States => {
		for (const [slot, at] of free.entries()) operators[at] = dials[slot](anglesIn(point, slot));
		return misfit(run(operators, start), target);
	};
	const written = (point: readonly number[], wrap: boolean): Move[] =>
		moves.map((move, at) => {
			if (!free.includes(at)) return move;
			const angles = anglesIn(point, free.indexOf(at));
			return { ...move, params: angles.map((angle) => writtenAngle(angle, probe.values, wrap)) };
		});

	let guess = present.flat();
	const random = seededRandom(guess.length);
	for (let tries = Math.min(guess.length, MAX_RESTARTS); tries >= 0; tries--) {
		const { point, error } = leastSquares(residualAt, guess);
		if (error < GOOD_FIT) {
			// Under a control, a whole turn is a sign, and cannot be dropped.
			const tidy = written(point, true);
			const holds = fidelity(run(tidy.map(probe.operatorOf), start), target) > 1 - GOOD_FIT;
			return holds ? tidy : written(point, false);
		}
		guess = guess.map(() => 2 * Math.PI * (2 * random() - 1));
	}
}
