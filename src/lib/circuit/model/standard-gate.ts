import { QuantumError } from '../../errors.ts';
import { tr } from '../../language/translate.ts';
import { expi } from '../../math/complex.ts';
import { isList, readFlag, readOptions, show } from '../arguments.ts';
import { u } from '../gates/rotations.ts';
import { findGate } from '../gates/standard.ts';
import type { GateRecord } from '../operations/record.ts';
import { ControlledGate } from './controlled-gate.ts';
import { derived } from './derived.ts';
import { Gate, type ControlOptions } from './gate.ts';
import { controlModifier, type ControlModifier } from './modifier.ts';
import type { OperationOptions } from './notes.ts';
import { requireAngle, type AngleInput } from './parameter.ts';

/** Any one-qubit gate, by three Euler angles. Its matrix is Qiskit's, with a real top left entry. */
export class UGate extends Gate {
	constructor(theta: AngleInput, phi: AngleInput, lambda: AngleInput, options?: OperationOptions) {
		super('u', 1, [theta, phi, lambda], { ...readOptions(options), record: u });
		if (new.target === UGate) Object.freeze(this);
	}

	/** One control always gives `cu`. With more, free parameters make the result annotated. */
	override control(numCtrlQubits = 1, options?: ControlOptions): Gate {
		const given = readOptions(options);
		const isAsked = readFlag('annotated', given.annotated) ?? this.isParameterized();
		const annotated = isAsked && numCtrlQubits !== 1;
		return super.control(numCtrlQubits, { ...given, annotated });
	}
}

const singletons = new Map<GateRecord, Gate>();
const closedControls: (readonly [ControlModifier])[] = [];

/** The standard gate with this OpenQASM name, such as `standardGate('rz', [0.5])`. */
export function standardGate(
	name: string,
	params: readonly AngleInput[] = [],
	options?: OperationOptions
): Gate {
	const record = findGate(name);
	if (!record)
		throw new QuantumError(
			'unknown-gate',
			tr('There is no standard gate {name}.', { name: show(name) })
		);
	if (!isList(params) || params.length !== record.params.length) {
		throw new QuantumError(
			'invalid-parameter',
			record.params.length
				? tr('{name} takes the angles [{angles}].', { name, angles: record.params.join(', ') })
				: tr('{name} takes no angles.', { name })
		);
	}
	const isPlain = Object.values(readOptions(options)).every((value) => value === undefined);
	if (params.length > 0 || !isPlain) return build(record, params, options);
	const shared = singletons.get(record) ?? build(record, params);
	singletons.set(record, shared);
	return shared;
}

function build(
	record: GateRecord,
	params: readonly AngleInput[],
	options?: OperationOptions
): Gate {
	if (record === u) return new UGate(params[0], params[1], params[2], options);
	if (!record.base) return new Gate(record.name, record.qubits, params, { ...options, record });
	const modifiers = (closedControls[record.controls] ??= [controlModifier(record.controls)]);
	if (record.name !== 'cu') {
		return new ControlledGate(standardGate(record.base, params), modifiers, record.name, {
			...options,
			record
		});
	}
	const angles = Object.freeze(Array.from(params, requireAngle));
	return new ControlledGate(phasedU(angles), modifiers, 'cu', { ...options, record }, angles);
}

/** What `cu` applies: e^{iγ}·U(θ, φ, λ). */
function phasedU([theta, phi, lambda, gamma]: readonly AngleInput[]): Gate {
	const gate = new UGate(theta, phi, lambda);
	if (gamma === 0) return gate;
	if (typeof gamma === 'number' && !gate.isParameterized()) {
		return new derived.UnitaryGate(gate.toMatrix().scale(expi(gamma)));
	}
	return new derived.Circuit(1, 0, { globalPhase: gamma })
		.append(gate, [0])
		.toGate({ name: 'phased_u' });
}
