// The circuits that define blocks. None needs a helper wire. A number's lowest bit is its first wire.
import { QuantumError } from '../../errors.ts';
import { tr } from '../../language/translate.ts';
import { range } from '../../math/bits.ts';
import type { Control } from '../document/types.ts';
import { MAX_OPERATIONS } from '../limits.ts';
import { standardGate, type Circuit, type Gate } from '../model/classes.ts';
import { modulo } from './modular.ts';
import type { BlockSettings } from './settings.ts';

export type When = readonly Control[];
type Wires = readonly number[];

/** A constant, or the wires of a register. */
export type Source = number | Wires;

/** A number is the sum of those of its terms whose controls fire. */
export interface Term {
	readonly value: number;
	readonly when: When;
}

export function termsOf(source: Source): Term[] {
	if (typeof source === 'number') return [{ value: source, when: [] }];
	return source.map((qubit, bit) => ({ value: 2 ** bit, when: [{ qubit }] }));
}

/** The controls that fire when the wires spell `value`. */
export function spelling(wires: Wires, value: number): Control[] {
	return wires.map((qubit, bit) => ({ qubit, open: ((value >> bit) & 1) === 0 }));
}

export class Network {
	readonly #circuit: Circuit;
	readonly #makeBlock: (name: string, settings: BlockSettings) => Gate;
	/** One object for each, so that an export defines it once. */
	readonly #controlled = new Map<string, Gate>();
	#work = 0;

	constructor(circuit: Circuit, makeBlock: (name: string, settings: BlockSettings) => Gate) {
		this.#circuit = circuit;
		this.#makeBlock = makeBlock;
	}

	gate(name: string, wires: Wires, when: When = []): void {
		this.#append(name, () => standardGate(name), wires, when);
	}

	block(name: string, settings: BlockSettings, wires: Wires, when: When): void {
		const make = (): Gate => this.#makeBlock(name, settings);
		this.#append(name + JSON.stringify(settings), make, wires, when);
	}

	flip(wire: number, when: When = []): void {
		this.gate('x', [wire], when);
	}

	/** Changes the sign where the controls fire. */
	negate([first, ...rest]: When): void {
		if (!first) return void this.#circuit.addPhase(Math.PI);
		if (first.open) this.flip(first.qubit);
		this.gate('z', [first.qubit], rest);
		if (first.open) this.flip(first.qubit);
	}

	/** Takes each bit k to `destinations[k]`. */
	move(destinations: Wires): void {
		for (const pair of swapsFor(destinations)) this.gate('swap', pair);
	}

	/** Calls `visit` for each value that a source can have, with the controls that detect it. */
	cases(source: Source, visit: (value: number, when: When) => void): void {
		if (typeof source === 'number') return visit(source, []);
		for (let value = 0; value < 2 ** source.length; value++) {
			this.#spend();
			visit(value, spelling(source, value));
		}
	}

	/** Adds or subtracts one at some of the bits, so that a run of ones costs two such steps. */
	add(target: Wires, amount: number, when: When = []): void {
		let rest = modulo(amount, 2 ** target.length);
		for (let low = 0; low < target.length; low++, rest /= 2) {
			if (rest % 2 === 0) continue;
			const step = 2 - (rest % 4);
			rest -= step;
			for (let bit = target.length - 1; bit >= low; bit--) {
				const carry = spelling(target.slice(low, bit), step > 0 ? -1 : 0);
				this.flip(target[bit], [...when, ...carry]);
			}
		}
	}

	/** Flips the flag where `left` is less than `right`: once, at the highest bit that differs. */
	flipIfLess(flag: number, left: Source, right: Source, when: When = []): void {
		if (typeof right === 'number') return this.#flipIfBelow(flag, left, right, when);
		if (typeof left === 'number') {
			this.flip(flag, when);
			return this.#flipIfBelow(flag, right, left + 1, when);
		}
		const differences = [...left, ...right.slice(left.length)];
		const subtract = (): void =>
			left.slice(0, right.length).forEach((wire, bit) => this.flip(wire, [{ qubit: right[bit] }]));
		subtract();
		right.forEach((qubit, bit) => {
			const ones = [...new Set([qubit, differences[bit]])];
			this.flip(flag, [...when, ...spelling(ones, -1), ...spelling(differences.slice(bit + 1), 0)]);
		});
		subtract();
	}

	/**
	 * Reverses the order of the numbers below `pivot`. They are first centred on 0 and written as a
	 * sign and a size, which leaves only the sign to flip, where the size is small enough.
	 */
	reflect(target: Wires, pivot: Source, when: When = []): void {
		if (typeof pivot === 'number' && pivot < 2) return;
		const [size, sign] = [target.slice(0, -1), target[target.length - 1]];
		const half = typeof pivot === 'number' ? pivot >> 1 : pivot.slice(1);
		const [odd] = termsOf(typeof pivot === 'number' ? pivot % 2 : pivot);
		const steps = [
			(way: number) =>
				termsOf(half).forEach((term) => this.add(target, -way * term.value, term.when)),
			// The middle one of an odd count stays put, so it is given the largest size.
			(way: number) => this.add(size, -way * odd.value, [...odd.when, { qubit: sign, open: true }]),
			() => size.forEach((wire) => this.flip(wire, [{ qubit: sign }]))
		];
		for (const step of steps) step(1);
		this.flipIfLess(sign, size, half, when);
		for (const step of steps.reverse()) step(-1);
	}

	/** A rotation is three reversals. */
	addModulo(target: Wires, amount: number, modulus: number, when: When): void {
		if (modulus === 2 ** target.length) return this.add(target, amount, when);
		const shift = modulus > 1 ? modulo(amount, modulus) : 0;
		if (shift === 0) return;
		for (const pivot of [modulus - shift, modulus, shift]) this.reflect(target, pivot, when);
	}

	/** Times 2·half + 1, modulo 2^width. Each bit adds to those above it, the highest first. */
	multiplyByOdd(target: Wires, half: Source, when: When): void {
		for (const bit of range(target.length).reverse()) {
			for (const term of termsOf(half)) {
				this.add(target.slice(bit + 1), term.value, [
					...when,
					...term.when,
					{ qubit: target[bit] }
				]);
			}
		}
	}

	/** With no helper wire, no way is known but to exchange the numbers of each cycle in turn. */
	multiplyModulo(target: Wires, factor: number, modulus: number, when: When): void {
		if (modulus === 2 ** target.length) return this.multiplyByOdd(target, factor >> 1, when);
		const seen = new Uint8Array(factor === 1 ? 0 : modulus);
		for (let first = 1; first < seen.length; first++) {
			if (seen[first]) continue;
			for (let at = (first * factor) % modulus; at !== first; at = (at * factor) % modulus) {
				seen[at] = 1;
				this.#exchange(target, first, at, when);
			}
		}
	}

	/** CNOTs bring the two numbers to differ in one bit, which is then flipped. */
	#exchange(target: Wires, one: number, other: number, when: When): void {
		const [lead, ...rest] = range(target.length).filter((bit) => ((one ^ other) >> bit) & 1);
		const align = (): void =>
			rest.forEach((bit) => this.flip(target[bit], [{ qubit: target[lead] }]));
		const others = spelling(target, (one >> lead) & 1 ? other : one).filter(
			(_, bit) => bit !== lead
		);
		align();
		this.flip(target[lead], [...when, ...others]);
		align();
	}

	#flipIfBelow(flag: number, source: Source, bound: number, when: When): void {
		if (typeof source === 'number') return source < bound ? this.flip(flag, when) : undefined;
		if (bound >= 2 ** source.length) return this.flip(flag, when);
		for (const bit of range(source.length).filter((one) => (bound >> one) & 1)) {
			this.flip(flag, [...when, ...spelling(source.slice(bit), (bound >> bit) - 1)]);
		}
	}

	#append(name: string, make: () => Gate, wires: Wires, when: When): void {
		this.#spend();
		const controls = [...new Map(when.map((control) => [control.qubit, control])).values()];
		const ctrlState = controls.reduce((bits, { open }) => (open ? '0' : '1') + bits, '');
		const key = `${ctrlState} ${name}`;
		const gate =
			this.#controlled.get(key) ??
			(ctrlState ? make().control(controls.length, { ctrlState }) : make());
		this.#controlled.set(key, gate);
		this.#circuit.append(gate, [...controls.map(({ qubit }) => qubit), ...wires]);
	}

	#spend(): void {
		if (++this.#work <= MAX_OPERATIONS / 10) return;
		throw new QuantumError(
			'too-large',
			tr('The definition of this block would pass {most} gates. It can still be simulated.', {
				most: MAX_OPERATIONS / 10
			})
		);
	}
}

/** The swaps that take each bit k to `destinations[k]`. */
export function swapsFor(destinations: Wires): [number, number][] {
	const swaps: [number, number][] = [];
	const bound = [...destinations];
	for (const wire of range(bound.length)) {
		for (let to = bound[wire]; to !== wire; to = bound[wire]) {
			swaps.push([wire, to]);
			[bound[wire], bound[to]] = [bound[to], to];
		}
	}
	return swaps;
}
