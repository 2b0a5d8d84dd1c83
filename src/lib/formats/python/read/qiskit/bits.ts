import { MAX_WIRES } from '../../../../circuit/limits.ts';
import { tr } from '../../../../language/translate.ts';
import { range } from '../../../../math/bits.ts';
import { LIMITS, tooLarge } from '../../../limits.ts';
import type { Run } from '../runtime/run.ts';
import { lengthsDiffer, list, picked, Slice } from '../runtime/sequences.ts';
import {
	asIndex,
	invalid,
	itemsOf,
	placeOf,
	PyObject,
	wrongType,
	type Value
} from '../runtime/values.ts';

export type BitKind = 'Qubit' | 'Clbit';

export class Bit extends PyObject {
	constructor(readonly typeName: BitKind) {
		super();
	}
}

function requireWidth(kind: BitKind, count: number): number {
	if (count > (kind === 'Qubit' ? MAX_WIRES : LIMITS.bits.most))
		throw tooLarge(kind === 'Qubit' ? 'wires' : 'bits');
	if (count < 0) throw invalid(tr('A register cannot have a negative size.'));
	return count;
}

export class Register extends PyObject {
	readonly typeName: string;

	constructor(
		readonly kind: BitKind,
		readonly name: string,
		readonly bits: readonly Bit[]
	) {
		super();
		this.typeName = kind === 'Qubit' ? 'QuantumRegister' : 'ClassicalRegister';
	}

	static sized(kind: BitKind, name: string, size: Value, run: Run): Register {
		const count = requireWidth(kind, asIndex(size));
		run.allocate(2 * count);
		return new Register(
			kind,
			name,
			range(count).map(() => new Bit(kind))
		);
	}

	override items(): readonly Value[] {
		return this.bits;
	}

	override size(): number {
		return this.bits.length;
	}

	override item(index: Value, run: Run): Value {
		if (!(index instanceof PyObject) || index instanceof Slice)
			return picked(this.bits, index, list, run);
		return list(itemsOf(index, run).map((place) => this.bits[placeOf(place, this.bits.length)]));
	}

	override attribute(name: string): Value | undefined {
		return name === 'size' ? BigInt(this.bits.length) : name === 'name' ? this.name : undefined;
	}
}

/** A circuit's qubits or its classical bits, numbered in the order in which they were added. */
export class Wires {
	readonly bits: Bit[] = [];
	readonly registers: Register[] = [];
	readonly #numbers = new Map<Bit, number>();

	constructor(readonly kind: BitKind) {}

	add(added: Register | readonly Bit[]): void {
		if (added instanceof Register) this.registers.push(added);
		for (const bit of added instanceof Register ? added.bits : added) {
			if (!this.#numbers.has(bit)) this.#numbers.set(bit, this.bits.push(bit) - 1);
		}
		requireWidth(this.kind, this.bits.length);
	}

	clear(): void {
		this.bits.length = this.registers.length = 0;
		this.#numbers.clear();
	}

	/** Takes in another circuit's registers, where ours have none of their name. Returns its bits as ours. */
	merged(other: Wires): Bit[] {
		const namesakes = new Map<Bit, Bit>();
		for (const register of other.registers) {
			const own = this.registers.find(({ name }) => name !== '' && name === register.name);
			if (!own) this.add(register);
			else if (own.size() !== register.size()) throw lengthsDiffer(own.size(), register.size());
			else register.bits.forEach((bit, at) => namesakes.set(bit, own.bits[at]));
		}
		return other.bits.map((bit) => namesakes.get(bit) ?? bit);
	}

	/** One wire, given by its number or as a bit. */
	number(value: Value): number {
		if (!(value instanceof PyObject)) return placeOf(value, this.bits.length);
		if (!(value instanceof Bit) || value.typeName !== this.kind) throw wrongType(this.kind, value);
		const number = this.#numbers.get(value);
		if (number === undefined)
			throw invalid(tr('This bit belongs to a register that is not in the circuit.'));
		return number;
	}

	/** One wire, or those of a register, list, range or slice. */
	numbers(value: Value, run: Run): number[] {
		if (value instanceof Slice) return value.within(this.bits.length).places;
		if (!(value instanceof PyObject && value.items)) return [this.number(value)];
		return itemsOf(value, run).flatMap((item) => this.numbers(item, run));
	}
}
