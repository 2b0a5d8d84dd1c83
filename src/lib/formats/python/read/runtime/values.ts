// A program's values. A Python `int` is a bigint and a `float` a number. An object offers only what
// its class lists, so nothing of JavaScript can be reached through one.
import { QuantumError } from '../../../../errors.ts';
import { tr } from '../../../../language/translate.ts';
import { quoted } from '../../../text/position.ts';
import type { Run } from './run.ts';

export type Value = null | boolean | bigint | number | string | PyObject;

export interface Arguments {
	readonly listed: readonly Value[];
	readonly named: ReadonlyMap<string, Value>;
}

export abstract class PyObject {
	abstract readonly typeName: string;
	attribute?(name: string, run: Run): Value | undefined;
	setAttribute?(name: string, value: Value, run: Run): boolean;
	call?(args: Arguments, run: Run): Value;
	/** What a loop over it yields. */
	items?(run: Run): readonly Value[];
	size?(): number;
	item?(index: Value, run: Run): Value;
	setItem?(index: Value, value: Value, run: Run): void;
	/** `this operator other`, or with `isRight` the other way round. Nothing if it has no meaning. */
	combined?(operator: string, other: Value, isRight: boolean, run: Run): Value | undefined;
	/** `this operator= other`, where that changes the object itself. */
	update?(operator: string, other: Value, run: Run): boolean;
	/** Runs the body of a `with`, which is given the value for its `as`. */
	manage?(body: (value: Value) => void, run: Run): void;
	/** Told of each variable that it is put in. */
	named?(name: string, run: Run): void;
	/** The objects inside it, each of which may be changed through it. */
	contents?(): Iterable<Value>;
	/**
	 * Present on what can be changed, and says that it may have been, in a way that is not known.
	 * On a function that can change things, it says that it may have been called.
	 */
	spoil?(cause: Unknown): void;
}

/**
 * How far a call to something unknown is trusted. A `tool` draws, runs or analyses, and is skipped.
 * `pure` changes none of its arguments, but may return one. `foreign` could do anything with them.
 */
export type Trust = 'tool' | 'pure' | 'foreign';

/** A value that only a real run could give: a random number, a result, another module's work. */
export class Unknown extends PyObject {
	readonly typeName = 'object';

	constructor(
		/** Where it came from, such as `random.random`. */
		readonly origin: string,
		readonly trust: Trust = 'pure',
		/** The changeable objects that it might be, or hold. */
		readonly aliases: readonly PyObject[] = []
	) {
		super();
	}

	override contents(): Iterable<Value> {
		return this.aliases;
	}
}

/** Thrown where a value is needed and is not known. It is no Error, since it is often caught. */
export class NotKnown {
	constructor(readonly cause: Unknown) {}
}

export function known<T extends Value | undefined>(value: T): T {
	if (value instanceof Unknown) throw new NotKnown(value);
	return value;
}

export function typeOf(value: Value): string {
	if (value === null) return 'None';
	if (value instanceof PyObject) return value.typeName;
	if (typeof value === 'bigint') return 'int';
	return typeof value === 'number' ? 'float' : typeof value === 'string' ? 'str' : 'bool';
}

/** A fault that would stop the program in Python too. */
export function invalid(problem: string): QuantumError {
	return new QuantumError('invalid-program', problem);
}

export function unsupported(problem: string): QuantumError {
	return new QuantumError('unsupported', problem);
}

export function pythonNotRead(word: string): QuantumError {
	return unsupported(tr('Python’s {word} is not read.', { word: quoted(word) }));
}

export function qiskitNotRead(name: string): QuantumError {
	return unsupported(tr('Qiskit’s {name} is not read.', { name: quoted(name) }));
}

export function dependsOn({ origin }: Unknown): QuantumError {
	return unsupported(
		tr('The circuit depends on {name}, which cannot be worked out from this text alone.', {
			name: quoted(origin)
		})
	);
}

export function wrongType(wanted: string, value: Value): QuantumError {
	known(value);
	return invalid(
		tr('Expected a value of type {wanted} here, but found {found}.', {
			wanted,
			found: typeOf(value)
		})
	);
}

export function asInteger(value: Value): bigint {
	if (typeof value === 'bigint' || typeof value === 'boolean') return BigInt(value);
	throw wrongType('int', value);
}

export function asIndex(value: Value): number {
	return Number(asInteger(value));
}

export function asText(value: Value): string {
	if (typeof value === 'string') return value;
	throw wrongType('str', value);
}

export function itemsOf(value: Value, run: Run): readonly Value[] {
	const items =
		typeof value === 'string' ? [...value] : value instanceof PyObject && value.items?.(run);
	if (!items) throw wrongType('list', value);
	run.spend(items.length);
	return items;
}

export function isTrue(value: Value | undefined): boolean {
	if (!(value instanceof PyObject)) return Boolean(value) || Number.isNaN(value);
	return known(value).size?.() !== 0;
}

/** The place that `index` names among `length` items. Negative indices count from the end. */
export function placeOf(index: Value, length: number): number {
	const place = asIndex(index);
	if (place >= -length && place < length) return place < 0 ? place + length : place;
	throw invalid(
		tr('The index {index} is out of range for a length of {length}.', { index: place, length })
	);
}
