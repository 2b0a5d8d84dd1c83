import { combine, negate } from '../../../circuit/angles/expression.ts';
import type { Expression } from '../../../circuit/angles/expression.ts';
import { Circuit, ParameterExpression, standardGate } from '../../../circuit/model.ts';
import { QuantumError } from '../../../errors.ts';
import { tr } from '../../../language/translate.ts';
import { tidyAngle } from '../../../synthesis/angles.ts';
import { requireWithin } from '../../limits.ts';
import { evaluate, wholeNumber } from './evaluate.ts';
import type { SizedGate } from './gate-source.ts';
import type { Interpreter } from './run.ts';
import type { Modifier } from './syntax.ts';
import { finite, invalid, knownNumber, unsupported } from './values.ts';

/** A root is taken of the gate's matrix, which is slow past this width. */
const MOST_ROOT_QUBITS = 8;

/** A modifier with its argument worked out. */
export type Change =
	| { readonly kind: 'inv' }
	| { readonly kind: 'pow'; readonly exponent: number }
	| { readonly kind: 'ctrl'; readonly count: number; readonly firesOn: '0' | '1' };

export function changeOf(run: Interpreter, { name, argument }: Modifier): Change {
	if (name === 'inv') {
		if (argument) throw invalid(tr('inv takes no argument.'));
		return { kind: 'inv' };
	}
	if (name === 'pow') {
		if (!argument) throw invalid(tr('pow needs an exponent, as in pow(2) @ x.'));
		return { kind: 'pow', exponent: finite(Number(knownNumber(evaluate(run, argument, true)))) };
	}
	const count = argument ? wholeNumber(run, argument) : 1;
	if (count < 1) throw invalid(tr('{name} needs at least one control.', { name }));
	requireWithin('wires', count);
	return { kind: 'ctrl', count, firesOn: name === 'ctrl' ? '1' : '0' };
}

export function modifyGate({ gate, size }: SizedGate, change: Change): SizedGate {
	if (change.kind === 'inv') return { gate: gate.inverse({ annotated: !gate.record }), size };
	if (change.kind === 'ctrl') {
		return {
			gate: gate.control(change.count, { ctrlState: change.firesOn.repeat(change.count) }),
			size
		};
	}
	const { exponent } = change;
	if (exponent === 1) return { gate, size };
	if (!Number.isInteger(exponent)) {
		if (gate.isParameterized())
			throw unsupported(tr('a fractional power of a gate with an input is not supported.'));
		if (gate.numQubits > MOST_ROOT_QUBITS) {
			throw new QuantumError(
				'too-large',
				tr('a fractional power can span {most} qubits at most.', { most: MOST_ROOT_QUBITS })
			);
		}
	}
	const raised = gate.power(exponent, { annotated: true });
	const isOneMatrix = raised.hasMatrix && !gate.isParameterized();
	return {
		gate: raised,
		size: isOneMatrix ? size : size * Math.max(1, Math.ceil(Math.abs(exponent)))
	};
}

/** `gphase` stays a phase until it gets a control, which makes it a gate on that qubit. */
export function modifyPhase(phase: Expression, change: Change): Expression | SizedGate {
	if (change.kind === 'inv') return negate(phase);
	if (change.kind === 'pow') {
		const isRoot = typeof phase === 'number' && !Number.isInteger(change.exponent);
		return combine('*', change.exponent, isRoot ? tidyAngle(phase) : phase);
	}
	const angle = ParameterExpression.of(phase);
	const onZero = (): Circuit => new Circuit(1).x(0).p(angle, 0).x(0);
	const gate =
		change.firesOn === '1' ? standardGate('p', [angle]) : onZero().toGate({ name: 'phase_on_0' });
	return change.count === 1
		? { gate, size: 1 }
		: modifyGate({ gate, size: 1 }, { ...change, count: change.count - 1 });
}
