// What a gate with modifiers does, in terms of the gate that it was made from.
import { range } from '../../math/bits.ts';
import type { Circuit, Gate, ModifiedGate } from './classes.ts';
import { controlValues, type Modifier } from './modifier.ts';

/** A whole power up to this is written out as copies, which needs no matrix. */
const MAX_WRITTEN_POWER = 16;

/** Up to this width, squaring a matrix is cheaper than applying a gate many times. */
const MAX_SQUARED_QUBITS = 5;

/** Whether its matrix is the direct way to apply it, rather than its definition. */
export function isAppliedAsMatrix(gate: ModifiedGate): boolean {
	if (gate.record) return true;
	if (gate.modifiers.some(({ kind }) => kind === 'control')) return false;
	return gate.baseGate.hasMatrix || gate.modifiers.some((one) => needsMatrix(one, gate.baseGate));
}

export function modifiedBody(gate: ModifiedGate): Circuit | null {
	const [first, ...rest] = gate.modifiers;
	const all = range(gate.numQubits);
	const circuit = gate.emptyBody();
	if (first?.kind === 'inverse' && rest.length === 0 && !gate.baseGate.record?.inverse) {
		return gate.baseGate.body?.inverse() ?? null;
	}
	if (first?.kind === 'repeat' && rest.length === 0) {
		for (let copy = 0; copy < first.count; copy++) circuit.append(gate.baseGate, all);
		return circuit;
	}
	return circuit.append(gate.modifiers.reduce(applyModifier, gate.baseGate), all);
}

function needsMatrix(modifier: Modifier, gate: Gate): boolean {
	if (modifier.kind !== 'power') return false;
	if (!Number.isInteger(modifier.exponent)) return true;
	const isSmall = gate.numQubits <= MAX_SQUARED_QUBITS && !gate.isParameterized();
	return Math.abs(modifier.exponent) > MAX_WRITTEN_POWER && isSmall;
}

function applyModifier(gate: Gate, modifier: Modifier): Gate {
	switch (modifier.kind) {
		case 'inverse':
			return gate.inverted(false);
		case 'repeat':
			return gate.repeat(modifier.count);
		case 'control':
			return modifier.numCtrlQubits ? gate.withControls(modifier) : gate;
		case 'power':
			return needsMatrix(modifier, gate)
				? gate.power(modifier.exponent)
				: wholePower(gate, modifier.exponent);
	}
}

function wholePower(gate: Gate, exponent: number): Gate {
	if (exponent !== 0)
		return (exponent < 0 ? gate.inverted(false) : gate).repeat(Math.abs(exponent));
	return gate.emptyBody().toGate({ name: 'identity' });
}

/**
 * Any gate as controls on a gate that has none, so that no matrix need include them.
 * `controls` are its first qubits, true where one fires on 1. The condition is not passed on.
 */
export function splitControls(gate: Gate): { controls: boolean[]; base: Gate } {
	if (!isModified(gate)) return { controls: [], base: gate };
	const inner = splitControls(gate.baseGate);
	const others = gate.modifiers.filter(({ kind }) => kind !== 'control');
	const controls = gate.modifiers.reduce(
		(later, one) => (one.kind === 'control' ? controlValues(one).concat(later) : later),
		inner.controls
	);
	if (controls.length === 0) return { controls, base: gate };
	// Inverses and powers leave the identity alone, so they pass through controls.
	return {
		controls,
		base: others.length ? inner.base.withModifiers(others, 'annotated') : inner.base
	};
}

function isModified(gate: Gate): gate is ModifiedGate {
	return 'modifiers' in gate && 'baseGate' in gate;
}
