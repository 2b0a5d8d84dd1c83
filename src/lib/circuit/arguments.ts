import { QuantumError, type ErrorCode } from '../errors.ts';
import { msg, tr, trStored } from '../language/translate.ts';

/** A wrong argument, as an error message shows it. */
export function show(value: unknown): string {
	if (typeof value === 'string') return `“${value.slice(0, 40)}”`;
	if (Array.isArray(value)) return tr('a list');
	if (typeof value === 'function') return tr('a function');
	return typeof value === 'object' && value !== null ? tr('an object') : String(value);
}

/** An options object. Qiskit's spellings are refused, as ignoring them would change the result. */
export function readOptions<Options extends object>(
	options: Options | undefined
): Partial<Options> {
	if (options == null) return {};
	if (typeof options !== 'object' || Symbol.iterator in options) {
		throw new QuantumError(
			'invalid-option',
			tr('Options go in an object, such as {example}, but this is {value}.', {
				example: "{ label: 'A' }",
				value: show(options)
			})
		);
	}
	for (const key in options) {
		if (!key.includes('_')) continue;
		const camelCase = key.replace(/_(.)/g, (_, letter: string) => letter.toUpperCase());
		throw new QuantumError(
			'invalid-option',
			tr('There is no option {name}; try {spelling}.', { name: key, spelling: camelCase })
		);
	}
	return options;
}

/** An option that is on or off. Text such as 'false' is refused rather than taken for true. */
export function readFlag(name: string, value: unknown): boolean | undefined {
	requireOption(
		name,
		value,
		value == null || typeof value === 'boolean',
		msg('{name} must be true or false, but it is {value}.')
	);
	return typeof value === 'boolean' ? value : undefined;
}

/** `complaint` is marked with `msg`, and may use `{name}` and `{value}`. */
export function requireOption(
	name: string,
	value: unknown,
	isValid: boolean,
	complaint: string
): void {
	if (isValid) return;
	throw new QuantumError('invalid-option', trStored(complaint, { name, value: show(value) }));
}

/** `quantity` is its name in code, or in words marked with `msg`. */
export function requireCount(
	value: unknown,
	quantity: string,
	[least, most]: readonly [number, number],
	code: ErrorCode = 'invalid-parameter'
): number {
	if (typeof value !== 'number' || !Number.isInteger(value) || value < least) {
		throw new QuantumError(
			code,
			tr('{quantity} must be a whole number, {least} or more, but it is {value}.', {
				quantity: trStored(quantity),
				least,
				value: show(value)
			})
		);
	}
	if (value <= most) return value;
	throw new QuantumError(
		'too-large',
		tr('{quantity} is {value}; the limit is {most}.', { quantity: trStored(quantity), value, most })
	);
}

export function requireText(value: unknown, field: string): string {
	if (typeof value === 'string' && value !== '') return value;
	throw new QuantumError(
		'invalid-parameter',
		tr('{field} must be some text, but it is {value}.', {
			field: trStored(field),
			value: show(value)
		})
	);
}

/** `Array.isArray`, which also narrows read-only lists. */
export function isList(value: unknown): value is readonly unknown[] {
	return Array.isArray(value);
}
