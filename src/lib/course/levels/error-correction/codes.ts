import { msg } from '../../../language/translate.ts';
import type { ProtocolGoal } from '../../goals/protocol.ts';
import type { Scenario } from '../../model/goal.ts';
import { ket } from '../../model/kets.ts';
import { cx, each, h, move, type Move } from '../../model/moves.ts';

export const encodeBits: readonly Move[] = [cx(0, 1), cx(0, 2)];

export const encodePhases: readonly Move[] = [...encodeBits, ...each(h, 0, 1, 2)];

/** No error, then the gate on each of three wires in turn, as the box `noise`. */
export function errorCases(gate: 'x' | 'z'): Scenario[] {
	return [
		{ label: msg('No error'), boxes: { noise: [] } },
		...[0, 1, 2].map((wire) => ({
			label: msg('{gate} on {wire}'),
			values: { gate: gate === 'x' ? 'X' : 'Z', wire: `q${wire}` },
			boxes: { noise: [move(gate, wire)] }
		}))
	];
}

/** q0 must get its state back. If |0⟩ and |+⟩ both survive an error, every state does. */
export function survives(gate: 'x' | 'z'): ProtocolGoal {
	const cases = ['0', '+'].flatMap((letter) =>
		errorCases(gate).map(({ values, boxes }) => ({
			label: values ? msg('{gate} on {wire}, keeping {state}') : msg('No error, keeping {state}'),
			values: { ...values, state: `|${letter}⟩` },
			boxes,
			input: ket(`${letter}00`),
			output: ket(letter)
		}))
	);
	return { kind: 'protocol', wires: [0], cases };
}
