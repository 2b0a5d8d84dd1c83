// Edits as instructions. Each case is a whole sentence of its own.
import type { Condition } from '../../../circuit/condition.ts';
import type { Placement } from '../../../circuit/document/types.ts';
import { conditionText } from '../../../circuit/drawing/describe.ts';
import { listed, tr, trn } from '../../../language/translate.ts';
import type { Level } from '../../model/level.ts';
import type { Move } from '../../model/moves.ts';
import { differsOnlyIn, gapOf, type Edit } from '../edit.ts';
import type { Shift } from '../search/rearrange.ts';
import type { Route } from '../search/route.ts';
import { anglesText, controlCount, moveLabel, placementLabel, wiresByRole } from './labels.ts';

/** `c0 = 1 and c1 = 0` */
function conditionNotation(condition: Condition): string {
	if (!('bits' in condition)) return conditionText(condition);
	const digit = (at: number): bigint => (BigInt(condition.value) >> BigInt(at)) & 1n;
	return listed(condition.bits.map((bit, at) => `c${bit} = ${digit(at)}`));
}

/** An instruction that brings in a gate, and then the gate's condition if it has one. */
function withCondition(instruction: string, { condition }: Move): string {
	if (!condition) return instruction;
	return `${instruction} ${tr('Make the new gate act only if {condition}.', { condition: conditionNotation(condition) })}`;
}

function rewiring(gate: string, old: Move, move: Move): string {
	const { controls, targets } = wiresByRole(move);
	const [count, width] = [controlCount(move), move.qubits.length];
	if (width === 1) return tr('Move the {gate} to {wire}.', { gate, wire: targets });
	const flips = width === 2 && move.qubits.every((wire) => old.qubits.includes(wire));
	if (count === 0) {
		return flips
			? tr('Flip the {gate}, so that it is on {wires}.', { gate, wires: targets })
			: tr('Move the {gate}, so that it is on {wires}.', { gate, wires: targets });
	}
	if (flips) {
		return tr('Flip the {gate}, so that it has control {controls} and target {targets}.', {
			gate,
			controls,
			targets
		});
	}
	if (width > count + 1) {
		return tr('Move the {gate}, so that it has control {controls} and targets {targets}.', {
			gate,
			controls,
			targets
		});
	}
	return trn(
		count,
		'Move the {gate}, so that it has control {controls} and target {targets}.',
		'Move the {gate}, so that it has controls {controls} and target {targets}.',
		{ gate, controls, targets }
	);
}

function replacing(level: Level, old: Placement, move: Move): string {
	const gate = placementLabel(level, old);
	if (differsOnlyIn('params', old, move)) {
		return tr('Set the {gate} to {angle}.', { gate, angle: anglesText(move) });
	}
	if (differsOnlyIn('qubits', old, move)) return rewiring(gate, old, move);
	if (differsOnlyIn('condition', old, move)) {
		return move.condition
			? tr('Make the {gate} act only if {condition}.', {
					gate,
					condition: conditionNotation(move.condition)
				})
			: tr('Take the condition off the {gate}.', { gate });
	}
	const other = moveLabel(level.start, move);
	return withCondition(tr('Replace the {gate} by {other}.', { gate, other }), move);
}

function inserting(level: Level, placements: readonly Placement[], at: number, move: Move): string {
	const { side, neighbours } = gapOf(placements, at, move);
	const [left, right] = neighbours.map((index) => placementLabel(level, placements[index]));
	const gate = moveLabel(level.start, move);
	const adding = {
		alone: () => tr('Add {gate}.', { gate }),
		start: () => tr('Add {gate}, at the start.', { gate }),
		end: () => tr('Add {gate}, at the end.', { gate }),
		between: () => tr('Add {gate}, between the {left} and the {right}.', { gate, left, right })
	};
	const puttingBack = {
		alone: () => tr('Put back the locked {gate}.', { gate }),
		start: () => tr('Put back the locked {gate}, at the start.', { gate }),
		end: () => tr('Put back the locked {gate}, at the end.', { gate }),
		between: () =>
			tr('Put back the locked {gate}, between the {left} and the {right}.', { gate, left, right })
	};
	return withCondition((move.locked ? puttingBack : adding)[side](), move);
}

function describeEdit(level: Level, placements: readonly Placement[], edit: Edit): string {
	if (edit.kind === 'remove') {
		return tr('Remove the {gate}.', { gate: placementLabel(level, placements[edit.at]) });
	}
	if (edit.kind === 'replace') return replacing(level, placements[edit.at], edit.move);
	return inserting(level, placements, edit.at, edit.move);
}

/** An instruction, and how many changes remain after it. */
export function withChangesLeft(instruction: string, left: number): string {
	const outlook =
		left === 0
			? tr('That solves it.')
			: trn(
					left,
					'After that, one more change solves it.',
					'After that, {n} more changes solve it.'
				);
	return `${instruction} ${outlook}`;
}

/** The first edit of a route, with how far there is to go. */
export function describeRoute(
	level: Level,
	placements: readonly Placement[],
	route: Route
): string {
	const instruction = describeEdit(level, placements, route.edit);
	if (!route.fallsBack) return withChangesLeft(instruction, route.length - 1);
	return `${tr('I found no short way on from your circuit, so this leads back to the worked solution.')} ${instruction}`;
}

export function describeShift(
	level: Level,
	placements: readonly Placement[],
	{ from, to }: Shift
): string {
	const [gate, passed] = [from, to].map((at) => placementLabel(level, placements[at]));
	return to > from
		? tr('Move the {gate} so that it comes just after the {passed}.', { gate, passed })
		: tr('Move the {gate} so that it comes just before the {passed}.', { gate, passed });
}
