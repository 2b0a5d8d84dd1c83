import { tr } from '../../../../language/translate.ts';
import { callWith, changeOf, methodOf, type Methods } from './builtin.ts';
import { isReal, PyComplex, isScalar, asComplex } from './numbers.ts';
import type { Run } from './run.ts';
import { asIndex, invalid, isTrue, itemsOf, known, NotKnown, placeOf, PyObject } from './values.ts';
import { wrongType, type Unknown, type Value } from './values.ts';

export class Slice extends PyObject {
	readonly typeName = 'slice';

	constructor(readonly bounds: readonly Value[]) {
		super();
	}

	/** The places that it picks among `length` items, and where it starts. */
	within(length: number): { places: number[]; start: number } {
		const [from, to, step = 1] = this.bounds.map((bound) =>
			bound === null ? undefined : asIndex(bound)
		);
		if (step === 0) throw invalid(tr('A step cannot be 0.'));
		const [low, high] = step > 0 ? [0, length] : [-1, length - 1];
		const clamped = (bound: number): number =>
			Math.max(low, Math.min(bound < 0 ? bound + length : bound, high));
		const start = from === undefined ? (step > 0 ? low : high) : clamped(from);
		const end = to === undefined ? (step > 0 ? high : low) : clamped(to);
		const count = Math.max(0, Math.ceil((end - start) / step));
		return { start, places: Array.from({ length: count }, (_, at) => start + at * step) };
	}
}

/** `items[index]`, where a slice gives `wrap` of the items that it picks. */
export function picked<T extends Value>(
	items: readonly T[],
	index: Value,
	wrap: (items: T[]) => Value,
	run: Run
): Value {
	if (!(index instanceof Slice)) return items[placeOf(index, items.length)];
	const { places } = index.within(items.length);
	run.allocate(places.length);
	return wrap(places.map((place) => items[place]));
}

/** A list, a tuple or a range. Only a list can be changed. */
export class Sequence extends PyObject {
	#values: Value[];
	#spoiledBy: Unknown | undefined;

	constructor(
		readonly typeName: 'list' | 'tuple' | 'range',
		values: Value[]
	) {
		super();
		this.#values = values;
		if (typeName === 'list') this.spoil = (cause) => (this.#spoiledBy = cause);
	}

	get values(): Value[] {
		if (this.#spoiledBy) throw new NotKnown(this.#spoiledBy);
		return this.#values;
	}

	override contents(): Iterable<Value> {
		return this.#spoiledBy ? [this.#spoiledBy] : this.#values;
	}

	override items(): readonly Value[] {
		return this.values;
	}

	override size(): number {
		return this.values.length;
	}

	override item(index: Value, run: Run): Value {
		return picked(this.values, index, (items) => new Sequence(this.typeName, items), run);
	}

	override setItem(index: Value, value: Value, run: Run): void {
		if (this.typeName !== 'list') throw wrongType('list', this);
		const { values } = this;
		if (!(index instanceof Slice)) return void (values[placeOf(index, values.length)] = value);
		const [{ places, start }, added] = [index.within(values.length), [...itemsOf(value, run)]];
		if (places.length === added.length)
			return places.forEach((place, at) => (values[place] = added[at]));
		if ((index.bounds[2] ?? 1n) !== 1n) throw lengthsDiffer(places.length, added.length);
		this.replace(
			[...values.slice(0, start), ...added, ...values.slice(start + places.length)],
			run
		);
	}

	/** In place, since a loop over the list must see the change. */
	replace(values: readonly Value[], run: Run): void {
		run.allocate(values.length);
		const kept = [...values];
		this.values.length = 0;
		for (const value of kept) this.#values.push(value);
	}

	override combined(operator: string, other: Value, isRight: boolean, run: Run): Value | undefined {
		if (this.typeName === 'range') return undefined;
		if (operator === '*' && isReal(other)) {
			const length = this.values.length * Math.max(0, asIndex(other));
			run.allocate(length);
			const { values } = this;
			return new Sequence(
				this.typeName,
				Array.from({ length }, (_, at) => values[at % values.length])
			);
		}
		const isAlike = other instanceof Sequence && other.typeName === this.typeName;
		if (operator !== '+' || !isAlike || isRight) return undefined;
		run.allocate(this.values.length + other.values.length);
		return new Sequence(this.typeName, [...this.values, ...other.values]);
	}

	override update(operator: string, other: Value, run: Run): boolean {
		if (this.typeName !== 'list') return false;
		const repeated = (): Value => this.combined(operator, known(other), false, run) ?? other;
		const work = (): void =>
			operator === '+' ? extend(this, [other], run) : this.replace(itemsOf(repeated(), run), run);
		run.change(this, work, [other]);
		return true;
	}

	override attribute(name: string): Value | undefined {
		return methodOf(READERS, name, this) ?? (this.spoil && changeOf(CHANGERS, name, this));
	}
}

export const list = (values: readonly Value[]): Sequence => new Sequence('list', [...values]);
export const tuple = (values: readonly Value[]): Sequence => new Sequence('tuple', [...values]);

/** What `zip`, `map` and a generator expression give. It is worked out at once, and used up once. */
export class Stream extends PyObject {
	readonly typeName = 'iterator';
	#spoiledBy: Unknown | undefined;

	constructor(readonly rest: Value[]) {
		super();
	}

	take(count: number, run: Run): Value[] {
		this.#spoiledBy ??= run.doubt;
		if (this.#spoiledBy) throw new NotKnown(run.derived(this.#spoiledBy, this.rest));
		run.spend(this.rest.length >> 6);
		return this.rest.splice(0, count);
	}

	override items(run: Run): readonly Value[] {
		return this.take(Infinity, run);
	}

	override contents(): Iterable<Value> {
		return this.rest;
	}

	override spoil(cause: Unknown): void {
		this.#spoiledBy = cause;
	}
}

export function lengthsDiffer(wanted: number, found: number): Error {
	return invalid(tr('Expected a length of {wanted} here, but found {found}.', { wanted, found }));
}

export function areEqual(a: Value, b: Value, run: Run): boolean {
	run.spend(typeof a === 'string' ? 1 + (a.length >> 6) : 1);
	if (known(a) === known(b)) return true;
	if (a instanceof PyComplex || b instanceof PyComplex) {
		if (!isScalar(a) || !isScalar(b)) return false;
		const [x, y] = [asComplex(a), asComplex(b)];
		return x.re === y.re && x.im === y.im;
	}
	if (isReal(a) && isReal(b)) return a <= b && a >= b;
	if (!(a instanceof PyObject && b instanceof PyObject) || a.typeName !== b.typeName) return false;
	if (!(a instanceof Sequence && b instanceof Sequence))
		return isTrue(a.combined?.('==', b, false, run));
	return a.size() === b.size() && a.values.every((value, at) => areEqual(value, b.values[at], run));
}

/** Below 0 if `a` comes first. NaN if neither does, and they are not equal. */
export function order(a: Value, b: Value, run: Run): number {
	run.spend();
	if ((isReal(a) && isReal(b)) || (typeof a === 'string' && typeof b === 'string')) {
		return a < b ? -1 : a > b ? 1 : a <= b ? 0 : NaN;
	}
	if (!(a instanceof Sequence && b instanceof Sequence))
		throw wrongType('float', isReal(known(a)) ? b : (known(b), a));
	const at = a.values.findIndex(
		(value, place) => place >= b.size() || !areEqual(value, b.values[place], run)
	);
	return at < 0 || at >= b.size() ? a.size() - b.size() : order(a.values[at], b.values[at], run);
}

export function sorted(values: readonly Value[], key: Value, reverse: Value, run: Run): Value[] {
	const sign = isTrue(reverse) ? -1 : 1;
	return values
		.map((value) => [key === null ? value : callWith(key, [value], run), value])
		.sort(([a], [b]) => sign * order(a, b, run))
		.map(([, value]) => value);
}

function placeOfValue({ values }: Sequence, wanted: Value, run: Run): number {
	const place = values.findIndex((value) => areEqual(value, wanted, run));
	if (place < 0) throw invalid(tr('This value is not in the list.'));
	return place;
}

function extend({ values }: Sequence, [more]: Value[], run: Run): void {
	const added = [...itemsOf(more, run)];
	run.allocate(added.length);
	for (const value of added) values.push(value);
}

function spliced(
	{ values }: Sequence,
	run: Run,
	place: number,
	count: number,
	...added: Value[]
): Value {
	run.spend((values.length - place) >> 4);
	return values.splice(place, count, ...added)[0] ?? null;
}

const READERS: Methods<Sequence> = {
	index: ['value', (self, [value], run) => BigInt(placeOfValue(self, value, run))],
	count: [
		'value',
		({ values }, [wanted], run) =>
			BigInt(values.filter((value) => areEqual(value, wanted, run)).length)
	],
	copy: ['', (self, _, run) => self.item(new Slice([]), run)]
};

const CHANGERS: Methods<Sequence> = {
	append: ['value', ({ values }, [value]) => void values.push(value)],
	extend: ['values', extend],
	insert: [
		'index value',
		(self, [index, value], run) =>
			spliced(self, run, new Slice([index]).within(self.size()).start, 0, value)
	],
	pop: [
		'index?',
		(self, [index], run) => spliced(self, run, placeOf(index ?? -1n, self.size()), 1)
	],
	remove: [
		'value',
		(self, [value], run) => void spliced(self, run, placeOfValue(self, value, run), 1)
	],
	reverse: ['', (self, _, run) => self.replace([...self.values].reverse(), run)],
	sort: [
		'key? reverse?',
		(self, [key, reverse], run) => self.replace(sorted(self.values, key, reverse, run), run)
	],
	clear: ['', (self, _, run) => self.replace([], run)]
};
