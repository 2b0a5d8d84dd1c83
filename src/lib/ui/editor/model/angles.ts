import { angleSymbols, angleValue, readAngle } from '$lib/circuit/angles/angle.ts';
import type { EditRules } from '$lib/circuit/document/edit-rules.ts';
import type { Angle, CircuitDocument } from '$lib/circuit/document/types.ts';
import type { GateFace } from '$lib/circuit/drawing/gate-face.ts';
import { QuantumError } from '$lib/errors.ts';
import { listed, tr } from '$lib/language/translate.ts';

/** A new gate starts at a quarter turn, which changes something visible for every rotation. */
export function firstAngles({ params }: GateFace): number[] {
	return params.map((_, at) => (at === 0 ? Math.PI / 2 : 0));
}

/** Undefined when the angle has no one value, as with a level's free θ. */
export function radiansOf(angle: Angle, values: CircuitDocument['parameters']): number | undefined {
	try {
		return angleValue(angle, values);
	} catch {
		return undefined;
	}
}

/** Reads an angle that uses only the names in `symbols`. Throws a QuantumError that says why not. */
export function readAllowedAngle(typed: string, symbols: EditRules['symbols'] = []): Angle {
	const angle = readAngle(typed);
	if (symbols === 'any') return angle;
	const unknown = angleSymbols(angle).find((symbol) => !symbols.includes(symbol));
	if (unknown === undefined) return angle;
	const examples = listed(['pi/4', '90°', ...symbols.map((symbol) => `${symbol}/2`)], 'or');
	throw new QuantumError(
		'invalid-parameter',
		tr('“{name}” has no value here. Try {examples}.', { name: unknown, examples })
	);
}
