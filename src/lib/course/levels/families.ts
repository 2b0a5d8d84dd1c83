import { msg } from '../../language/translate.ts';
import { range } from '../../math/bits.ts';
import type { BlackBoxCase } from '../goals/black-box.ts';
import type { ProtocolGoal } from '../goals/protocol.ts';
import { ket, type KetSpec } from '../model/kets.ts';
import type { LessonMarkup } from '../model/level.ts';
import { cx, h, type Move } from '../model/moves.ts';

export function bellPair(first: number, second: number): Move[] {
	return [h(first), cx(first, second)];
}

/** Links both ways between neighbours, along so many wires. */
export function line(length: number): [number, number][] {
	return range(length - 1).flatMap((wire): [number, number][] => [
		[wire, wire + 1],
		[wire + 1, wire]
	]);
}

/** The number for a string of bits whose first is the goal's first bit. */
export function reading(bits: string): number {
	return parseInt([...bits].reverse().join(''), 2);
}

/** A hidden input state, and the bits that name it. */
export function identify(label: LessonMarkup, input: KetSpec, bits: string): BlackBoxCase {
	return { label, input: ket(input), answers: [reading(bits)] };
}

/** These are not all opposites, so a circuit that carries each of them carries every state. */
const TEST_STATES = { '0': '|0⟩', '1': '|1⟩', '+': '|+⟩', r: '|+i⟩' };

/** Any state of q0 must end up on the last of so many wires. */
export function deliver(numQubits: number): ProtocolGoal {
	return {
		kind: 'protocol',
		wires: [numQubits - 1],
		cases: Object.entries(TEST_STATES).map(([letter, name]) => ({
			label: msg('Sending {state}'),
			values: { state: name },
			input: ket(letter.padEnd(numQubits, '0')),
			output: ket(letter)
		}))
	};
}
