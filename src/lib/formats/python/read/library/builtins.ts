import { tr } from '../../../../language/translate.ts';
import { add, c, mul } from '../../../../math/complex.ts';
import { quoted } from '../../../text/position.ts';
import { Builtin, callWith, pure, type Work } from '../runtime/builtin.ts';
import {
	asComplex,
	asReal,
	PyComplex,
	roundedToEven,
	sizeOf,
	truncated
} from '../runtime/numbers.ts';
import { binary, folded } from '../runtime/operators.ts';
import type { Run } from '../runtime/run.ts';
import { list, Sequence, Slice, sorted, Stream, tuple } from '../runtime/sequences.ts';
import { membersOf, Table } from '../runtime/tables.ts';
import { formatted, written } from '../runtime/text.ts';
import {
	asIndex,
	asInteger,
	asText,
	invalid,
	isTrue,
	itemsOf,
	known,
	NotKnown
} from '../runtime/values.ts';
import {
	PyObject,
	typeOf,
	Unknown,
	pythonNotRead,
	wrongType,
	type Value
} from '../runtime/values.ts';
import { elementwise } from './array.ts';

function rangeOf([first, second, third]: Value[], run: Run): Sequence {
	const [start, end] =
		second === null ? [0n, asInteger(first)] : [asInteger(first), asInteger(second)];
	const step = asInteger(third ?? 1n);
	if (step === 0n) throw invalid(tr('A step cannot be 0.'));
	const length = Math.max(0, Math.ceil(Number(end - start) / Number(step)));
	run.allocate(length);
	return new Sequence(
		'range',
		Array.from({ length }, (_, at) => start + BigInt(at) * step)
	);
}

function notANumber(text: string): Error {
	return invalid(tr('{text} is not a number.', { text: quoted(text) }));
}

function wholeNumber([value, base]: Value[], run: Run): Value {
	if (typeof value !== 'string')
		return typeof value === 'number' ? truncated(value) : asInteger(value ?? 0n);
	const radix = asIndex(base ?? 10n);
	const [, sign, digits] = /^\s*([-+]?)(?:0[box](?=.))?(\w+)\s*$/i.exec(value) ?? [];
	if (!digits) throw notANumber(value);
	const size = [...digits].reduce<Value>((sum, letter) => {
		const digit = parseInt(letter, radix);
		if (Number.isNaN(digit)) throw notANumber(value);
		return binary('+', binary('*', sum, BigInt(radix), run), BigInt(digit), run);
	}, 0n);
	return sign === '-' ? -asInteger(size) : size;
}

function floatOf([value]: Value[]): number {
	if (typeof value !== 'string') return asReal(value ?? 0);
	if (/^\s*-?inf\s*$/.test(value)) return value.includes('-') ? -Infinity : Infinity;
	if (!/\d/.test(value) || Number.isNaN(Number(value))) throw notANumber(value);
	return Number(value);
}

function rounded([value, digits]: Value[]): Value {
	if (digits === null)
		return typeof value === 'bigint' ? value : truncated(roundedToEven(asReal(value)));
	const places = asIndex(digits);
	// A tie in binary is rare, and only a tie needs Python's rule.
	const scaled = asReal(value) * 10 ** places;
	const isTie = places < 0 || places > 20 || (asReal(value) * 2 ** (places + 1)) % 1 === 0;
	const result = isTie
		? roundedToEven(scaled) / 10 ** places
		: Number(asReal(value).toFixed(places));
	return typeof value === 'number' ? result : truncated(result);
}

function power([base, exponent, modulus]: Value[], run: Run): Value {
	if (modulus === null) return binary('**', base, exponent, run);
	if (asInteger(exponent) < 0n) throw new NotKnown(new Unknown('pow'));
	const times = (a: Value, b: Value): Value => binary('%', binary('*', a, b, run), modulus, run);
	return [...asInteger(exponent).toString(2)].reduce<Value>(
		(result, bit) => times(times(result, result), bit === '1' ? base : 1n),
		1n
	);
}

function zipped(sources: Value[], run: Run): Value[][] {
	const lists = sources.map((source) => itemsOf(source, run));
	const length = lists.length > 0 ? Math.min(...lists.map((items) => items.length)) : 0;
	run.allocate(length * (4 + lists.length));
	return Array.from({ length }, (_, at) => lists.map((items) => items[at]));
}

const extreme =
	(isLargest: boolean): Work =>
	([key, ...given], run) => {
		const [first] = sorted(
			given.length === 1 ? membersOf(given[0], run) : given,
			key,
			isLargest,
			run
		);
		if (first === undefined) throw invalid(tr('There is nothing here to choose from.'));
		return first;
	};

function copied(items: readonly Value[], run: Run): readonly Value[] {
	run.allocate(items.length);
	return items;
}

function lengthOf([value]: Value[]): Value {
	if (typeof value === 'string') return BigInt(value.length);
	if (value instanceof PyObject && value.size) return BigInt(value.size());
	throw wrongType('list', value);
}

const TYPES: Readonly<Record<string, Builtin>> = {
	int: pure('x? base?', wholeNumber),
	float: pure('x?', floatOf),
	bool: pure('x?', ([value]) => isTrue(value)),
	str: pure('x', ([value], run) => written(value, run)),
	complex: pure(
		'real imag?',
		([re, im]) => new PyComplex(add(asComplex(re), mul(c(0, 1), asComplex(im ?? 0))))
	),
	list: pure('items?', ([items], run) => list(copied(itemsOf(items ?? '', run), run))),
	tuple: pure('items?', ([items], run) => tuple(copied(itemsOf(items ?? '', run), run))),
	set: pure('items?', ([items], run) => new Table('set').merge(items ?? '', run)),
	range: pure('start stop? step?', rangeOf),
	dict: new Builtin(({ listed: [source = ''], named }, run) =>
		run.orUnknown(() =>
			new Table('dict').merge(source, run).merge(list([...named].map(tuple)), run)
		)
	)
};

export function typeNameOf(type: Value): string | undefined {
	return Object.keys(TYPES).find((name) => TYPES[name] === type);
}

function isInstance([value, types]: Value[], run: Run): boolean {
	return (types instanceof Sequence ? itemsOf(types, run) : [types]).some((type) => {
		const name = typeNameOf(type);
		if (!name) throw new NotKnown(new Unknown('isinstance'));
		return typeOf(known(value)) === name || (name === 'int' && typeof value === 'boolean');
	});
}

const refused = (name: string): [string, Builtin] => [
	name,
	new Builtin(() => {
		throw pythonNotRead(name);
	})
];

export const BUILTINS: ReadonlyMap<string, Value> = new Map<string, Value>([
	...Object.entries(TYPES),
	...['eval', 'exec', 'globals', 'locals', 'vars', 'setattr', '__import__', 'exit', 'quit'].map(
		refused
	),
	...'input open type id hash hasattr callable dir iter Exception ValueError TypeError RuntimeError'
		.split(' ')
		.map((name) => [name, new Unknown(name)] as const),
	...Object.entries({
		__name__: '__main__',
		len: pure('x', lengthOf),
		abs: pure('x', ([value], run) => elementwise(value, sizeOf, run)),
		round: pure('number ndigits?', rounded),
		pow: pure('base exp mod?', power),
		divmod: pure('a b', ([a, b], run) => tuple([binary('//', a, b, run), binary('%', a, b, run)])),
		bin: pure('x', ([value], run) => formatted(asInteger(value), '#b', run)),
		hex: pure('x', ([value], run) => formatted(asInteger(value), '#x', run)),
		format: pure('value spec?', ([value, spec], run) => formatted(value, asText(spec ?? ''), run)),
		repr: pure('x', ([value], run) => written(value, run, true)),
		ord: pure('c', ([letter]) => BigInt(asText(letter).codePointAt(0) ?? 0)),
		chr: pure('i', ([code]) => String.fromCharCode(asIndex(code))),
		slice: pure('*', (bounds) => new Slice(bounds.length === 1 ? [null, ...bounds] : bounds)),
		sum: pure('items start?', ([items, start], run) =>
			folded('+', membersOf(items, run), start ?? 0n, run)
		),
		min: pure('* key?', extreme(false)),
		max: pure('* key?', extreme(true)),
		any: pure('items', ([items], run) => membersOf(items, run).some(isTrue)),
		all: pure('items', ([items], run) => membersOf(items, run).every(isTrue)),
		sorted: pure('items key? reverse?', ([items, key, reverse], run) =>
			list(sorted(membersOf(items, run), key, reverse, run))
		),
		reversed: pure(
			'items',
			([items], run) => new Stream([...copied(itemsOf(items, run), run)].reverse())
		),
		zip: pure('*', (sources, run) => new Stream(zipped(sources, run).map(tuple))),
		enumerate: pure('items start?', ([items, start], run) => {
			const rows = zipped([items], run);
			return new Stream(
				rows.map(([item], at) => tuple([asInteger(start ?? 0n) + BigInt(at), item]))
			);
		}),
		map: pure(
			'function *',
			([work, ...sources], run) =>
				new Stream(zipped(sources, run).map((row) => callWith(work, row, run)))
		),
		filter: pure('function items', ([test, items], run) => {
			const keeps = (item: Value): boolean =>
				isTrue(test === null ? item : callWith(test, [item], run));
			return new Stream(itemsOf(items, run).filter(keeps));
		}),
		next: pure('iterator *', ([stream, ...fallback], run) => {
			if (!(stream instanceof Stream)) throw wrongType('iterator', stream);
			const [next] = [...stream.take(1, run), ...fallback];
			if (next === undefined) throw invalid(tr('There is nothing here to choose from.'));
			return next;
		}),
		isinstance: pure('value type', isInstance)
	})
]);
