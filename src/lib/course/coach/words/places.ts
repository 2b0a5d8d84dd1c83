// Where a circuit needs a change, in sentences that do not give the change away.
import type { Placement } from '../../../circuit/document/types.ts';
import { listed, tr } from '../../../language/translate.ts';
import type { Level } from '../../model/level.ts';
import { listWires } from '../../model/rule-sentences.ts';
import type { Place } from '../diagnosis.ts';
import { gapOf, type Edit } from '../edit.ts';
import { placementLabel } from './labels.ts';

function lookingAt(gates: readonly string[]): string {
	const [first, second] = gates;
	if (gates.length === 1) return tr('Look at the {gate}.', { gate: first });
	if (gates.length === 2) return tr('Look at the {first} and the {second}.', { first, second });
	return tr('Look at these: {gates}.', { gates: listed(gates) });
}

export function lookAt(
	level: Level,
	placements: readonly Placement[],
	marked: readonly number[]
): Place {
	const text = lookingAt(marked.map((at) => placementLabel(level, placements[at])));
	return { text, placements: marked };
}

export function placeOf(level: Level, placements: readonly Placement[], edit: Edit): Place {
	if (edit.kind !== 'insert') return lookAt(level, placements, [edit.at]);
	const { side, neighbours } = gapOf(placements, edit.at, edit.move);
	const [left, right] = neighbours.map((at) => placementLabel(level, placements[at]));
	const wires = listWires([...edit.move.qubits].sort((a, b) => a - b));
	const text = {
		alone: () => tr('A gate is missing on {wires}.', { wires }),
		start: () => tr('A gate is missing on {wires}, at the start.', { wires }),
		end: () => tr('A gate is missing on {wires}, at the end.', { wires }),
		between: () =>
			tr('A gate is missing on {wires}, between the {left} and the {right}.', {
				wires,
				left,
				right
			})
	}[side]();
	return { text, placements: neighbours };
}
