import { tr } from '../../../../language/translate.ts';
import { range } from '../../../../math/bits.ts';
import { asComplex, asReal, isScalar, PyComplex, truncated } from '../runtime/numbers.ts';
import { binary, compare } from '../runtime/operators.ts';
import type { Run } from '../runtime/run.ts';
import { Sequence, Slice } from '../runtime/sequences.ts';
import {
	invalid,
	isTrue,
	itemsOf,
	known,
	NotKnown,
	placeOf,
	PyObject,
	typeOf
} from '../runtime/values.ts';
import { Unknown, type Value } from '../runtime/values.ts';

/** From narrow to wide. An array takes the widest kind among its entries. */
const KINDS = ['bool', 'int', 'float', 'complex', 'object'] as const;
export type Kind = (typeof KINDS)[number];

/** The entries that an array and its views share. */
interface Store {
	readonly values: Value[];
	readonly kind: Kind;
	spoiledBy?: Unknown;
}

export const numEntries = (shape: readonly number[]): number => shape.reduce((a, b) => a * b, 1);

export function shapesDiffer(a: readonly number[], b: readonly number[]): Error {
	return invalid(
		tr('Arrays of the shapes ({a}) and ({b}) do not fit together.', {
			a: a.join(', '),
			b: b.join(', ')
		})
	);
}

function converted(value: Value, kind: Kind): Value {
	if (kind === 'object' || typeOf(known(value)) === kind) return value;
	if (kind === 'complex') return new PyComplex(asComplex(value));
	// NumPy drops an imaginary part here, with a warning.
	const real = value instanceof PyComplex ? value.re : asReal(value);
	return kind === 'float' ? real : kind === 'int' ? truncated(real) : real !== 0;
}

/** A NumPy array, as the places of its entries in a store. A slice is a view of the same store. */
export class NdArray extends PyObject {
	readonly typeName = 'ndarray';

	constructor(
		readonly store: Store,
		readonly places: readonly number[],
		readonly shape: readonly number[]
	) {
		super();
	}

	/** A new array, whose entry at each flat index comes from `entry`. */
	static build(
		shape: readonly number[],
		entry: (at: number) => Value,
		run: Run,
		kind?: Kind
	): NdArray {
		run.allocate(2 * numEntries(shape));
		const places = range(numEntries(shape));
		const values = places.map((at) => known(entry(at)));
		const widthOf = (value: Value): number =>
			KINDS.indexOf(isScalar(value) ? (typeOf(value) as Kind) : 'object');
		const widest =
			kind ??
			KINDS[
				values.reduce<number>(
					(most, value) => Math.max(most, widthOf(value)),
					values.length ? 0 : 2
				)
			];
		return new NdArray(
			{ values: values.map((value) => converted(value, widest)), kind: widest },
			places,
			shape
		);
	}

	/** The value itself if it is an array, or else an array of its nested lists. */
	static of(value: Value, run: Run): NdArray {
		if (value instanceof NdArray) return value;
		const isNested = (item: Value): boolean =>
			item instanceof NdArray || (item instanceof PyObject && !!item.item && !!item.items);
		const shape: number[] = [];
		let level: readonly Value[] = [value];
		while (level.length > 0 && level.some(isNested)) {
			const rows = level.map((row) => itemsOf(row, run));
			const ragged = rows.find(({ length }) => length !== rows[0].length);
			if (ragged) throw shapesDiffer([rows[0].length], [ragged.length]);
			shape.push(rows[0].length);
			run.allocate(rows.length * rows[0].length + shape.length);
			level = rows.flat();
		}
		return NdArray.build(shape, (at) => level[at], run);
	}

	at(index: number): Value {
		if (this.store.spoiledBy) throw new NotKnown(this.store.spoiledBy);
		return this.store.values[this.places[index]];
	}

	get values(): Value[] {
		return this.places.map((_, at) => this.at(at));
	}

	/** With no axes left, an array is its one entry. */
	get unwrapped(): Value {
		return this.shape.length === 0 ? this.at(0) : this;
	}

	map(change: (value: Value) => Value, run: Run, kind?: Kind): NdArray {
		return NdArray.build(this.shape, (at) => change(this.at(at)), run, kind);
	}

	/** A view of `shape`, whose index along each axis moves that many entries of this array. */
	strided(shape: readonly number[], strides: readonly number[], run: Run): NdArray {
		return this.#picking(
			shape.map((length, axis) => range(length).map((at) => at * strides[axis])),
			shape,
			run
		);
	}

	get strides(): number[] {
		return this.shape.map((_, axis) => numEntries(this.shape.slice(axis + 1)));
	}

	/** Repeated along its axes of length 1, to fill `shape`. */
	broadcast(shape: readonly number[], run: Run): NdArray {
		const missing = shape.length - this.shape.length;
		if (
			missing < 0 ||
			this.shape.some((length, axis) => length !== 1 && length !== shape[missing + axis])
		) {
			throw shapesDiffer(this.shape, shape);
		}
		const own = this.strides.map((stride, axis) => (this.shape[axis] === 1 ? 0 : stride));
		return this.strided(shape, [...Array<number>(missing).fill(0), ...own], run);
	}

	#picking(offsets: readonly number[][], shape: readonly number[], run: Run): NdArray {
		run.allocate(numEntries(shape));
		const flat = offsets.reduce(
			(sums, along) => sums.flatMap((sum) => along.map((offset) => sum + offset)),
			[0]
		);
		return new NdArray(
			this.store,
			flat.map((at) => this.places[at]),
			shape
		);
	}

	#view(index: Value, run: Run): NdArray {
		const parts = index instanceof Sequence && index.typeName === 'tuple' ? index.values : [index];
		const isList = (part: Value): boolean => part instanceof Sequence || part instanceof NdArray;
		if (
			parts.length > this.shape.length ||
			parts.includes(null) ||
			(parts.some(isList) && parts.length > 1)
		) {
			throw new NotKnown(new Unknown('numpy.ndarray[…]'));
		}
		const [shape, { strides }] = [[] as number[], this];
		const offsets = this.shape.map((length, axis) => {
			const part = parts.at(axis) ?? new Slice([]);
			let places: number[];
			if (part instanceof Slice) ({ places } = part.within(length));
			else if (isList(part)) places = listedPlaces(itemsOf(part, run), length);
			else return [placeOf(part, length) * strides[axis]];
			shape.push(places.length);
			return places.map((place) => place * strides[axis]);
		});
		return this.#picking(offsets, shape, run);
	}

	override item(index: Value, run: Run): Value {
		const view = this.#view(index, run);
		const isCopy =
			index instanceof NdArray || (index instanceof Sequence && index.typeName !== 'tuple');
		return (isCopy ? view.map((value) => value, run) : view).unwrapped;
	}

	override setItem(index: Value, value: Value, run: Run): void {
		const { places, shape } = this.#view(index, run);
		const { values } = NdArray.of(value, run).broadcast(shape, run);
		places.forEach(
			(place, at) => (this.store.values[place] = converted(values[at], this.store.kind))
		);
	}

	override items(run: Run): readonly Value[] {
		return this.shape.length === 1
			? this.values
			: range(this.size()).map((at) => this.item(BigInt(at), run));
	}

	override size(): number {
		return this.shape[0] ?? Number(isTrue(this.at(0)));
	}

	override combined(operator: string, other: Value, isRight: boolean, run: Run): Value {
		const [a, b] = isRight ? [other, this] : [this, other];
		if (operator === '@') return product(NdArray.of(a, run), NdArray.of(b, run), run);
		const work = /^([<>]=?|[!=]=)$/.test(operator) ? compare : binary;
		return pairwise(a, b, (x, y) => work(operator, x, y, run), run);
	}

	override update(operator: string, other: Value, run: Run): boolean {
		run.change(this, () =>
			this.setItem(new Slice([]), this.combined(operator, known(other), false, run), run)
		);
		return true;
	}

	override spoil(cause: Unknown): void {
		this.store.spoiledBy = cause;
	}
}

/** A list of places, or a mask. */
function listedPlaces(items: readonly Value[], length: number): number[] {
	if (typeof items[0] === 'boolean') return range(length).filter((at) => items[at]);
	return items.map((item) => placeOf(item, length));
}

export function elementwise(value: Value, change: (value: Value) => Value, run: Run): Value {
	return isScalar(value) ? change(value) : NdArray.of(value, run).map(change, run).unwrapped;
}

export function pairwise(a: Value, b: Value, join: (x: Value, y: Value) => Value, run: Run): Value {
	const arrays = [NdArray.of(a, run), NdArray.of(b, run)];
	const axes = Math.max(...arrays.map(({ shape }) => shape.length));
	const shape = range(axes).map((axis) => {
		const [x, y] = arrays.map((array) => array.shape.at(axis - axes) ?? 1);
		return x === 1 ? y : x;
	});
	const [x, y] = arrays.map((array) => array.broadcast(shape, run));
	return NdArray.build(shape, (at) => join(x.at(at), y.at(at)), run).unwrapped;
}

/** `a @ b`, for vectors and matrices. */
export function product(a: NdArray, b: NdArray, run: Run): Value {
	if ([a, b].some(({ shape }) => shape.length < 1 || shape.length > 2))
		throw new NotKnown(new Unknown('@'));
	const [inner, columns = 1] = b.shape;
	if (a.shape.at(-1) !== inner) throw shapesDiffer(a.shape, b.shape);
	const shape = [...a.shape.slice(0, -1), ...b.shape.slice(1)];
	run.spend(2 * numEntries(shape) * inner);
	const entry = (at: number): Value => {
		const [row, column] = [Math.floor(at / columns), at % columns];
		const term = (k: number): Value =>
			binary('*', a.at(row * inner + k), b.at(k * columns + column), run);
		return range(inner).reduce<Value>((sum, k) => binary('+', sum, term(k), run), 0n);
	};
	return NdArray.build(shape, entry, run).unwrapped;
}
