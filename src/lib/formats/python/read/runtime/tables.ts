import { tr } from '../../../../language/translate.ts';
import { changeOf, methodOf, type Methods } from './builtin.ts';
import { isReal } from './numbers.ts';
import type { Run } from './run.ts';
import { areEqual, lengthsDiffer, list, Sequence, tuple } from './sequences.ts';
import { invalid, itemsOf, known, NotKnown, PyObject, Unknown, type Value } from './values.ts';

/** Python lists whole numbers below this in order, whatever order they came in. */
const SMALLEST_TABLE = 8n;

const identities = new WeakMap<PyObject, number>();
let lastIdentity = 0;

/** The same text for equal keys. */
function hashOf(key: Value, run: Run): string {
	run.spend(typeof key === 'string' ? 1 + (key.length >> 4) : 1);
	if (key instanceof Sequence) return `(${key.values.map((part) => hashOf(part, run)).join()})`;
	if (key instanceof PyObject) {
		// A circuit lists its parameters as new objects, so they are known by name.
		if (key.typeName === 'Parameter')
			return `$${hashOf(key.attribute?.('name', run) ?? null, run)}`;
		if (!identities.has(known(key))) identities.set(key, ++lastIdentity);
		return `#${identities.get(key)}`;
	}
	return isReal(key) ? String(typeof key === 'bigint' ? key : Number(key)) : JSON.stringify(key);
}

/** A dictionary, or a set, whose values are its keys. */
export class Table extends PyObject {
	readonly #entries = new Map<string, [key: Value, value: Value]>();
	#spoiledBy: Unknown | undefined;

	constructor(readonly typeName: 'dict' | 'set') {
		super();
	}

	static set(keys: readonly Value[], run: Run): Table {
		const made = new Table('set');
		for (const key of keys) made.setItem(key, key, run);
		return made;
	}

	get entries(): Map<string, [key: Value, value: Value]> {
		if (this.#spoiledBy) throw new NotKnown(this.#spoiledBy);
		return this.#entries;
	}

	/** In the order in which they were added. */
	keys(run: Run): Value[] {
		run.allocate(this.entries.size);
		return Array.from(this.entries.values(), ([key]) => key);
	}

	find(key: Value, run: Run): Value | undefined {
		return this.entries.get(hashOf(key, run))?.[1];
	}

	remove(key: Value, run: Run): void {
		this.entries.delete(hashOf(key, run));
	}

	/** Adds the entries of a dictionary or a list of pairs; to a set, any items. */
	merge(source: Value, run: Run): this {
		const isSet = this.typeName === 'set';
		const items = source instanceof Table ? [...source.entries.values()] : itemsOf(source, run);
		for (const item of items) {
			const pair = Array.isArray(item) ? item : isSet ? [item, item] : itemsOf(item, run);
			if (pair.length !== 2) throw lengthsDiffer(2, pair.length);
			this.setItem(pair[0], pair[isSet ? 0 : 1], run);
		}
		return this;
	}

	override items(run: Run): readonly Value[] {
		const keys = this.keys(run);
		if (this.typeName === 'dict' || keys.length < 2) return keys;
		const isSmall = keys.every(
			(key) => typeof key === 'bigint' && key >= 0n && key < SMALLEST_TABLE
		);
		if (isSmall) return keys.sort();
		throw new NotKnown(run.derived(new Unknown('set'), keys));
	}

	override size(): number {
		return this.entries.size;
	}

	override item(key: Value, run: Run): Value {
		const value = this.find(key, run);
		if (value === undefined) throw invalid(tr('This key is not in the dictionary.'));
		return value;
	}

	override setItem(key: Value, value: Value, run: Run): void {
		run.allocate(6);
		this.entries.set(hashOf(key, run), [key, value]);
	}

	override combined(operator: string, other: Value, isRight: boolean, run: Run): Value | undefined {
		if (!(other instanceof Table) || isRight) return undefined;
		if (operator === '|') return new Table(this.typeName).merge(this, run).merge(other, run);
		const isShared = (key: Value): boolean => {
			const found = other.find(key, run);
			return found !== undefined && areEqual(found, this.item(key, run), run);
		};
		if (operator === '==') return this.size() === other.size() && this.keys(run).every(isShared);
		if (operator !== '&' && operator !== '-') throw new NotKnown(new Unknown('set'));
		return Table.set(
			this.keys(run).filter((key) => isShared(key) === (operator === '&')),
			run
		);
	}

	override update(operator: string, other: Value, run: Run): boolean {
		run.change(this, () => {
			const result = this.combined(operator, known(other), false, run) ?? other;
			this.entries.clear();
			this.merge(result, run);
		});
		return true;
	}

	override attribute(name: string): Value | undefined {
		return methodOf(READERS, name, this) ?? changeOf(CHANGERS, name, this);
	}

	override contents(): Iterable<Value> {
		return this.#spoiledBy ? [this.#spoiledBy] : [...this.#entries.values()].flat();
	}

	override spoil(cause: Unknown): void {
		this.#spoiledBy = cause;
	}
}

/** The items, for a use to which their order makes no difference. */
export function membersOf(value: Value, run: Run): readonly Value[] {
	return value instanceof Table ? value.keys(run) : itemsOf(value, run);
}

const READERS: Methods<Table> = {
	keys: ['', (self, _, run) => list(self.keys(run))],
	values: ['', (self, _, run) => list(self.keys(run).map((key) => self.item(key, run)))],
	items: [
		'',
		(self, _, run) => list(self.keys(run).map((key) => tuple([key, self.item(key, run)])))
	],
	get: ['key default?', (self, [key, fallback], run) => self.find(key, run) ?? fallback],
	copy: ['', (self, _, run) => new Table(self.typeName).merge(self, run)]
};

const CHANGERS: Methods<Table> = {
	add: ['key', (self, [key], run) => self.setItem(key, key, run)],
	update: ['other', (self, [other], run) => void self.merge(other, run)],
	remove: ['key', (self, [key], run) => self.remove(key, run)],
	discard: ['key', (self, [key], run) => self.remove(key, run)],
	clear: ['', (self) => self.entries.clear()],
	pop: [
		'key *',
		(self, [key, ...fallback], run) => {
			const value =
				fallback.length > 0 ? (self.find(key, run) ?? fallback[0]) : self.item(key, run);
			self.remove(key, run);
			return value;
		}
	],
	setdefault: [
		'key default?',
		(self, [key, fallback], run) => {
			if (self.find(key, run) === undefined) self.setItem(key, fallback, run);
			return self.item(key, run);
		}
	]
};
