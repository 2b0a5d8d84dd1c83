import { QuantumError } from '../../errors.ts';
import { msg, tr } from '../../language/translate.ts';
import type { Matrix } from '../../math/matrix.ts';
import { unitaryPower } from '../../math/power.ts';
import { requireCount, show } from '../arguments.ts';
import { controlledMatrix } from '../gates/record.ts';
import { MAX_OPERATIONS, MAX_WIRES } from '../limits.ts';

export interface ControlModifier {
	readonly kind: 'control';
	readonly numCtrlQubits: number;
	/** The value that each control must have, with the first control last. */
	readonly ctrlState: string;
}

/** One change to a gate. The qubits that a control adds come before the gate's own. */
export type Modifier =
	| { readonly kind: 'inverse' }
	| { readonly kind: 'power'; readonly exponent: number }
	| { readonly kind: 'repeat'; readonly count: number }
	| ControlModifier;

export type CtrlState = number | bigint | string;

/** A power is found from the eigenvectors of the matrix, which take seconds at this size. */
export const MAX_POWER_QUBITS = 8;

export function controlModifier(count: number, state?: CtrlState): ControlModifier {
	const numCtrlQubits = requireCount(count, msg('The number of controls'), [0, MAX_WIRES]);
	if (state == null) return { kind: 'control', numCtrlQubits, ctrlState: '1'.repeat(count) };
	const isWhole = typeof state === 'bigint' || Number.isSafeInteger(state);
	const ctrlState = isWhole ? state.toString(2).replace(/^0/, '').padStart(count, '0') : state;
	if (typeof ctrlState === 'string' && /^[01]*$/.test(ctrlState) && ctrlState.length === count) {
		return { kind: 'control', numCtrlQubits, ctrlState };
	}
	throw new QuantumError(
		'invalid-parameter',
		tr(
			'ctrlState must be a string of {count} bits or a whole number below 2^{count}, but it is {value}.',
			{ count, value: show(state) }
		)
	);
}

/** In the order of the qubits: true where a control fires on 1. */
export function controlValues({ ctrlState }: ControlModifier): boolean[] {
	return [...ctrlState].reverse().map((bit) => bit === '1');
}

/** A checked copy. */
export function readModifier(modifier: Modifier): Modifier {
	switch (modifier?.kind) {
		case 'inverse':
			return { kind: 'inverse' };
		case 'control':
			return controlModifier(modifier.numCtrlQubits, modifier.ctrlState);
		case 'repeat':
			requireCount(modifier.count, msg('The number of repeats'), [1, MAX_OPERATIONS]);
			return { kind: 'repeat', count: modifier.count };
		case 'power':
			if (Number.isFinite(modifier.exponent)) return { kind: 'power', exponent: modifier.exponent };
			throw new QuantumError(
				'invalid-parameter',
				tr('An exponent must be a finite real number, but this is {exponent}.', {
					exponent: show(modifier.exponent)
				})
			);
		default:
			throw new QuantumError(
				'invalid-parameter',
				tr('A modifier is inverse, power, repeat or control.')
			);
	}
}

export function modifyMatrix(matrix: Matrix, modifier: Modifier): Matrix {
	if (modifier.kind === 'inverse') return matrix.adjoint();
	if (modifier.kind === 'control') return controlledMatrix(matrix, controlValues(modifier));
	return unitaryPower(matrix, modifier.kind === 'power' ? modifier.exponent : modifier.count);
}
