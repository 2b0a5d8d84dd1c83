import { QuantumError } from '../../errors.ts';
import { tr } from '../../language/translate.ts';
import type { CircuitDocument, CustomGate } from './types.ts';

export type CustomGates = CircuitDocument['customGates'];

export function customGateOf(gate: string, customGates: CustomGates): CustomGate | undefined {
	return customGates && Object.hasOwn(customGates, gate) ? customGates[gate] : undefined;
}

export function requireCustomGate(name: string, customGates: CustomGates): CustomGate {
	const custom = customGateOf(name, customGates);
	if (custom) return custom;
	throw new QuantumError(
		'unknown-gate',
		tr('The circuit uses a gate “{name}” that it does not hold.', { name })
	);
}
