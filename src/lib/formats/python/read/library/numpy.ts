import { range } from '../../../../math/bits.ts';
import { arg, conj } from '../../../../math/complex.ts';
import { Builtin, pure, type Work } from '../runtime/builtin.ts';
import { asComplex, asReal, isReal, PyComplex, roundedToEven, sizeOf } from '../runtime/numbers.ts';
import { binary, folded } from '../runtime/operators.ts';
import type { Run } from '../runtime/run.ts';
import { list, sorted, tuple } from '../runtime/sequences.ts';
import { formatted } from '../runtime/text.ts';
import {
	asIndex,
	asInteger,
	isTrue,
	itemsOf,
	NotKnown,
	Unknown,
	type Value
} from '../runtime/values.ts';
import {
	numEntries,
	elementwise,
	NdArray,
	pairwise,
	product,
	shapesDiffer,
	type Kind
} from './array.ts';
import { BUILTINS, typeNameOf } from './builtins.ts';
import { applied, CONSTANTS, divisor, REAL_FUNCTIONS } from './maths.ts';

const notCovered = (what: string): NotKnown => new NotKnown(new Unknown(`numpy: ${what}`));
const same = (value: Value): Value => value;

function kindOf(dtype: Value): Kind | undefined {
	if (dtype === null) return undefined;
	const name = typeof dtype === 'string' ? dtype : (typeNameOf(dtype) ?? '');
	const [, kind] = /^(bool|int|float|complex)(?:64|128)?$/.exec(name) ?? [];
	if (!kind) throw notCovered('dtype');
	return kind as Kind;
}

function shapeOf(value: Value, run: Run): number[] {
	const shape = (isReal(value) ? [value] : itemsOf(value, run)).map(asIndex);
	for (const length of shape) run.allocate(length);
	return shape;
}

const vector = (length: number, entry: (at: number) => Value, run: Run, kind?: Kind): NdArray =>
	NdArray.build([Math.max(0, length)], entry, run, kind);

const filled = (entry: number): Builtin =>
	pure('shape dtype?', ([shape, dtype], run) =>
		NdArray.build(shapeOf(shape, run), () => entry, run, kindOf(dtype))
	);

function square(
	size: number,
	entry: (row: number, column: number) => Value,
	run: Run,
	kind?: Kind
): NdArray {
	return NdArray.build([size, size], (at) => entry(Math.floor(at / size), at % size), run, kind);
}

const each = (change: (value: Value) => Value): Builtin =>
	pure('x', ([x], run) => elementwise(x, change, run));
const both = (join: (a: Value, b: Value, run: Run) => Value): Builtin =>
	pure('a b', ([a, b], run) => pairwise(a, b, (x, y) => join(x, y, run), run));
const onArray = (
	signature: string,
	work: (array: NdArray, rest: Value[], run: Run) => Value
): Builtin => pure(`a ${signature}`, ([a, ...rest], run) => work(NdArray.of(a, run), rest, run));

const arange: Work = ([first, second, third], run) => {
	const [start, end, step] =
		second === null ? [0n, first, third ?? 1n] : [first, second, third ?? 1n];
	const length = Math.ceil((asReal(end) - asReal(start)) / asReal(step));
	const kind = typeof end === 'number' ? 'float' : undefined;
	return vector(
		length,
		(at) => binary('+', start, binary('*', BigInt(at), step, run), run),
		run,
		kind
	);
};

const linspace: Work = ([start, stop, count, endpoint], run) => {
	const length = asIndex(count ?? 50n);
	const step =
		(asReal(stop) - asReal(start)) / Math.max(1, length - Number(isTrue(endpoint ?? true)));
	return vector(length, (at) => asReal(start) + at * step, run);
};

function reshaped(array: NdArray, sizes: Value[], run: Run): NdArray {
	const asked = shapeOf(sizes.length === 1 ? sizes[0] : list(sizes), run);
	const { length } = array.places;
	const shape = asked.map((size) => (size < 0 ? length / -numEntries(asked) : size));
	if (numEntries(shape) !== length || !shape.every(Number.isInteger))
		throw shapesDiffer(array.shape, asked);
	return new NdArray(array.store, array.places, shape);
}

const transposed = (array: NdArray, _: Value[], run: Run): NdArray =>
	array.strided([...array.shape].reverse(), array.strides.reverse(), run);

function kron(a: NdArray, [other]: Value[], run: Run): Value {
	const b = NdArray.of(other, run);
	const axes = Math.max(a.shape.length, b.shape.length);
	const sizes = range(axes).map((axis) => [a, b].map(({ shape }) => shape.at(axis - axes) ?? 1));
	const wide = new NdArray(
		a.store,
		a.places,
		sizes.flatMap(([size]) => [size, 1])
	);
	const narrow = new NdArray(
		b.store,
		b.places,
		sizes.flatMap(([, size]) => [1, size])
	);
	const { store, places } = NdArray.of(binary('*', wide, narrow, run), run);
	return new NdArray(store, places, sizes.map(numEntries)).unwrapped;
}

function diagonal(array: NdArray, _: Value[], run: Run): NdArray {
	const [rows, columns] = array.shape;
	if (array.shape.length === 2) return array.strided([Math.min(rows, columns)], [columns + 1], run);
	if (array.shape.length !== 1) throw notCovered('diag');
	return square(rows, (row, column) => (row === column ? array.at(row) : 0n), run);
}

function norm({ values }: NdArray): number {
	return Math.sqrt(values.reduce<number>((sum, value) => sum + asReal(sizeOf(value)) ** 2, 0));
}

function rounded(array: NdArray, [digits]: Value[], run: Run): Value {
	const scale = 10 ** asIndex(digits ?? 0n);
	const near = (x: number): number => roundedToEven(x * scale) / scale;
	const change = (x: Value): Value =>
		x instanceof PyComplex ? new PyComplex({ re: near(x.re), im: near(x.im) }) : near(asReal(x));
	return array.map(change, run, array.store.kind).unwrapped;
}

function nested(value: Value, run: Run): Value {
	return value instanceof NdArray ? list(value.items(run).map((item) => nested(item, run))) : value;
}

const binaryText: Work = ([number, width], run) => {
	if (asInteger(number) < 0n) throw notCovered('binary_repr');
	return formatted(number, `0${asInteger(width ?? 1n)}b`, run);
};

const dot = onArray('b', (a, [other], run) => {
	const b = NdArray.of(other, run);
	return a.shape.length && b.shape.length ? product(a, b, run) : binary('*', a, b, run);
});
const conjugate = each((x) => (x instanceof PyComplex ? new PyComplex(conj(x)) : x));
const copy = onArray('dtype?', (a, [dtype], run) => a.map(same, run, kindOf(dtype)).unwrapped);
const identity = pure('n * dtype?', ([size, dtype, ...more], run) => {
	if (more.length > 0) throw notCovered('eye');
	return square(
		Math.max(0, asIndex(size)),
		(row, column) => Number(row === column),
		run,
		kindOf(dtype)
	);
});

/** These are methods of an array too. */
const METHODS = new Map(
	Object.entries({
		copy,
		dot,
		conj: conjugate,
		conjugate,
		astype: copy,
		transpose: onArray('', transposed),
		reshape: onArray('*', reshaped),
		ravel: onArray('', (a, _, run) => reshaped(a, [-1n], run)),
		flatten: onArray('', (a, _, run) => reshaped(a.map(same, run), [-1n], run)),
		tolist: onArray('', (a, _, run) => nested(a.unwrapped, run)),
		round: onArray('decimals?', rounded),
		sum: onArray('', (a, _, run) => folded('+', a.values, 0n, run)),
		prod: onArray('', (a, _, run) => folded('*', a.values, 1n, run)),
		min: onArray('', (a, _, run) => sorted(a.values, null, false, run)[0] ?? null),
		max: onArray('', (a, _, run) => sorted(a.values, null, true, run)[0] ?? null),
		any: onArray('', (a) => a.values.some(isTrue)),
		all: onArray('', (a) => a.values.every(isTrue))
	})
);

/** These are read from an array without a call. */
const PROPERTIES = new Map(
	Object.entries({
		T: onArray('', transposed),
		real: each((x) => (x instanceof PyComplex ? x.re : x)),
		imag: each((x) => asComplex(x).im),
		shape: onArray('', (a) => tuple(a.shape.map(BigInt))),
		size: onArray('', (a) => BigInt(a.places.length)),
		ndim: onArray('', (a) => BigInt(a.shape.length))
	})
);

export function arrayAttribute(array: Value, name: string, run: Run): Value | undefined {
	const method = METHODS.get(name);
	if (method)
		return new Builtin(({ listed, named }) =>
			method.call({ listed: [array, ...listed], named }, run)
		);
	return PROPERTIES.get(name)?.call({ listed: [array], named: new Map() }, run);
}

const OPERATORS = { add: '+', subtract: '-', multiply: '*', divide: '/', power: '**', mod: '%' };
const OTHER_NAMES = {
	arcsin: 'asin',
	arccos: 'acos',
	arctan: 'atan',
	deg2rad: 'radians',
	rad2deg: 'degrees'
};
const TYPE_NAMES = { int32: 'int', int64: 'int', float64: 'float', complex128: 'complex' };

export const NUMPY: ReadonlyMap<string, Value> = new Map<string, Value>([
	...METHODS,
	...PROPERTIES,
	...[
		...[...REAL_FUNCTIONS.keys()].map((name) => [name, name]),
		...Object.entries(OTHER_NAMES)
	].map(([name, meaning]) => [name, each((x) => applied(meaning, x))] as const),
	...Object.entries(OPERATORS).map(
		([name, sign]) => [name, both((a, b, run) => binary(sign, a, b, run))] as const
	),
	...Object.entries(TYPE_NAMES).map(([name, type]) => [name, BUILTINS.get(type) ?? null] as const),
	...Object.entries({
		...CONSTANTS,
		array: copy,
		asarray: onArray('dtype?', (a, [dtype], run) =>
			dtype === null ? a : a.map(same, run, kindOf(dtype))
		),
		zeros: filled(0),
		ones: filled(1),
		eye: identity,
		identity,
		full: pure('shape value', ([shape, value], run) =>
			NdArray.build(shapeOf(shape, run), () => value, run)
		),
		arange: pure('start stop? step?', arange),
		linspace: pure('start stop num? endpoint?', linspace),
		matmul: dot,
		kron: onArray('b', kron),
		diag: onArray('', diagonal),
		outer: onArray('b', (a, [b], run) =>
			binary('*', reshaped(a, [-1n, 1n], run), reshaped(NdArray.of(b, run), [-1n], run), run)
		),
		flip: onArray('', (a) => new NdArray(a.store, [...a.places].reverse(), a.shape)),
		append: onArray('b', (a, [b], run) =>
			NdArray.of(list([...a.values, ...NdArray.of(b, run).values]), run)
		),
		concatenate: pure('arrays', ([arrays], run) =>
			NdArray.of(list(itemsOf(arrays, run).flatMap((a) => itemsOf(a, run))), run)
		),
		sort: onArray('', (a, _, run) => NdArray.of(list(sorted(a.items(run), null, false, run)), run)),
		abs: each(sizeOf),
		absolute: each(sizeOf),
		angle: each((x) => arg(asComplex(x))),
		floor: each((x) => Math.floor(asReal(x))),
		ceil: each((x) => Math.ceil(asReal(x))),
		sign: each((x) => Math.sign(asReal(x))),
		around: onArray('decimals?', rounded),
		square: pure('x', ([x], run) => pairwise(x, x, (a, b) => binary('*', a, b, run), run)),
		arctan2: both((y, x) => Math.atan2(asReal(y), asReal(x))),
		gcd: both((a, b, run) => divisor([a, b], run)),
		binary_repr: pure('num width?', binaryText)
	})
]);

export const LINALG: ReadonlyMap<string, Value> = new Map([['norm', onArray('', norm)]]);
