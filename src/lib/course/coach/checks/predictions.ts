// A wrong prediction is often the right one for a circuit that was read another way.
import { flipped } from '../../../circuit/document/edit.ts';
import { findGate } from '../../../circuit/gates/standard.ts';
import { tr } from '../../../language/translate.ts';
import { reverseBits } from '../../../math/bits.ts';
import { formatState } from '../../../math/notation.ts';
import { compareRows } from '../../grading/compare-rows.ts';
import { outputOf, stepsOf } from '../../grading/run.ts';
import { blochVector } from '../../grading/subsystem.ts';
import type { AmplitudeRow } from '../../grading/verdict.ts';
import type { Amplitudes } from '../../model/goal.ts';
import type { Move } from '../../model/moves.ts';
import { upsideDown } from '../misreadings.ts';
import { placementLabel } from '../words/labels.ts';
import { lookAt } from '../words/places.ts';
import { bitOrderReminder } from './conventions.ts';
import type { Check, Evidence } from './finding.ts';
import { amplitudeRows, isBlank } from './witness.ts';

/** Bloch vectors this near are the same state; those of a prediction are far apart otherwise. */
const SAME_POINT = 0.01;

function outputFor({ level }: Evidence, moves: readonly Move[], input: Amplitudes): Amplitudes {
	return outputOf(stepsOf(moves, level.start), input);
}

/** Whether every row that the student filled in is what `expected` gives for it. */
function predicts(evidence: Evidence, expected: (row: AmplitudeRow) => Amplitudes): boolean {
	const filled = amplitudeRows(evidence).filter((row) => !isBlank(row));
	const pairs = filled.map((row) => ({ trial: row.trial, target: expected(row) }));
	return compareRows(pairs, evidence.level.tolerance).statuses.every(
		(status) => status === 'match'
	);
}

function predictsFor(evidence: Evidence, moves: readonly Move[]): boolean {
	return predicts(evidence, ({ input }) => outputFor(evidence, moves, input));
}

function controlledGates({ placements }: Evidence): number[] {
	return [...placements.keys()].filter((at) => findGate(placements[at].gate)?.controls);
}

const readBackwards: Check = (evidence) => {
	if (!predictsFor(evidence, [...evidence.placements].reverse())) return undefined;
	const what = tr(
		'That is what these gates give from right to left, as in a matrix product. In a circuit, the gate on the left acts first.'
	);
	return { kind: 'matrix-order', what };
};

const readUpsideDown: Check = (evidence) => {
	const { level, placements, order } = evidence;
	const free = placements.map((placement) => ({ ...placement, locked: false }));
	const bitsReversed = ({ target }: AmplitudeRow): Amplitudes =>
		target.map((_, at) => target[reverseBits(at, level.numQubits)]);
	if (
		!predictsFor(evidence, upsideDown(free, level.numQubits)) &&
		!predicts(evidence, bitsReversed)
	) {
		return undefined;
	}
	const what = `${tr('That would be right for kets read the other way round.')} ${bitOrderReminder(order)}`;
	return { kind: 'bit-order', what };
};

const controlMistaken: Check = (evidence) => {
	const { level, placements } = evidence;
	const at = controlledGates(evidence).find((index) =>
		predictsFor(
			evidence,
			placements.map((gate, other) => (other === index ? flipped(gate) : gate))
		)
	);
	if (at === undefined) return undefined;
	return {
		kind: 'control-target',
		what: tr(
			'That would be right if a control and its target traded places. The dot marks the wire that decides.'
		),
		where: lookAt(level, placements, [at])
	};
};

const gateSkipped: Check = (evidence) => {
	const { level, placements } = evidence;
	const at = [...placements.keys()].reverse().find((index) =>
		predictsFor(
			evidence,
			placements.filter((_, other) => other !== index)
		)
	);
	if (at === undefined) return undefined;
	const what = tr(
		'That is what would come out if one of the gates did nothing. Check what each one does to the state that it meets.'
	);
	return { kind: 'gate-skipped', what, where: lookAt(level, placements, [at]) };
};

/** A gate changes its control without entangling it, and the prediction leaves that change out. */
function missesKickback(
	evidence: Evidence,
	{ input, trial, target }: AmplitudeRow,
	at: number
): boolean {
	const { placements } = evidence;
	const pointOf = (state: Amplitudes): number[] => blochVector(state, placements[at].qubits[0]);
	const same = (a: Amplitudes, b: Amplitudes): boolean =>
		Math.hypot(...pointOf(a).map((part, axis) => part - pointOf(b)[axis])) < SAME_POINT;
	const [before, after] = [at, at + 1].map((end) =>
		outputFor(evidence, placements.slice(0, end), input)
	);
	const isPure = (state: Amplitudes): boolean => Math.hypot(...pointOf(state)) > 1 - SAME_POINT;
	if (!isPure(before) || !isPure(after) || same(before, after)) return false;
	const unkicked = outputFor(evidence, placements.slice(at + 1), before);
	return same(trial, unkicked) && !same(trial, target);
}

const kickback: Check = (evidence) => {
	const { level, placements, order } = evidence;
	for (const [index, row] of amplitudeRows(evidence).entries()) {
		const at = controlledGates(evidence).find(
			(gate) => !isBlank(row) && missesKickback(evidence, row, gate)
		);
		if (at === undefined) continue;
		const control = `q${placements[at].qubits[0]}`;
		return {
			kind: 'kickback',
			what: tr(
				'You left a control as it was, but a controlled gate can change its control. When it only gives the target a phase, that phase lands on the part in which the control is 1.'
			),
			witness: {
				text: tr('On input {input}, the control {control} does change.', {
					input: formatState(row.input, order),
					control
				}),
				row: index
			},
			where: {
				text: tr('Look at what the {gate} does to {control}.', {
					gate: placementLabel(level, placements[at]),
					control
				}),
				placements: [at]
			}
		};
	}
};

export const PREDICTION_CHECKS: readonly Check[] = [
	kickback,
	controlMistaken,
	readBackwards,
	readUpsideDown,
	gateSkipped
];

/** What can be said of a wrong row when no check holds. */
export function partsText({ trial, target }: AmplitudeRow, tolerance: number): string {
	const has = (state: Amplitudes, at: number): boolean => Math.hypot(...state[at]) > tolerance;
	const extra = trial.some((_, at) => has(trial, at) && !has(target, at));
	const lacking = trial.some((_, at) => !has(trial, at) && has(target, at));
	if (extra && lacking) return tr('One of your answers names a ket that does not come out.');
	return extra
		? tr('One of your answers has a part too many. Remember that parts with opposite signs cancel.')
		: tr(
				'One of your answers lacks a part. Apply each gate to every part of the state, and keep them all.'
			);
}
