import { angleSymbols } from '$lib/circuit/angles/angle.ts';
import type { EditRules } from '$lib/circuit/document/edit-rules.ts';
import type { Angle } from '$lib/circuit/document/types.ts';
import { QuantumError } from '$lib/errors.ts';
import { readTypedAngle } from '$lib/formats/typed/angle.ts';
import { listed, tr } from '$lib/language/translate.ts';

/** Reads an angle that uses only the names in `symbols`. Throws a QuantumError that says why not. */
export function readAllowedAngle(typed: string, symbols: EditRules['symbols'] = []): Angle {
	const angle = readTypedAngle(typed);
	if (symbols === 'any') return angle;
	const unknown = angleSymbols(angle).find((symbol) => !symbols.includes(symbol));
	if (unknown === undefined) return angle;
	const examples = listed(['pi/4', '90°', ...symbols.map((symbol) => `${symbol}/2`)], 'or');
	throw new QuantumError(
		'invalid-parameter',
		tr('“{name}” has no value here. Try {examples}.', { name: unknown, examples })
	);
}
