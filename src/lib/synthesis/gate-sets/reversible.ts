// A permutation in X, CNOT and Toffoli gates. Its outputs are put right in rising order, by flips
// that spare those before (Miller, Maslov and Dueck, 2003). A flip with many controls borrows an idle
// wire (Barenco et al., quant-ph/9503016, lemma 7.3); those that leave none idle are done in pairs.
import { range } from '../../math/bits.ts';
import type { ListedGate } from '../gate-list.ts';
import { bitsOf, otherBits } from '../subsets.ts';

/** Flips the target bit where all bits of the mask are 1. */
interface Flip {
	readonly mask: number;
	readonly target: number;
}

/** Two basis states that trade places. */
type Exchange = readonly number[];

const NAMES = ['x', 'cx', 'ccx'];

/**
 * Gates that take each basis state x to `images[x]`, with Toffolis only if X and CNOT will not do.
 * Undefined for an odd permutation of four or more bits, where each of these gates is even.
 */
export function reversibleGates(images: readonly number[]): ListedGate[] | undefined {
	const width = Math.log2(images.length);
	const flips: Flip[] = [];
	let waiting: Exchange | undefined;
	for (const flip of sortingFlips(images).reverse()) {
		const controls = bitsOf(flip.mask).length;
		if (controls < NAMES.length || controls < width - 1) {
			flips.push(flip);
			waiting = waiting?.map((state) => flipped(state, flip));
			continue;
		}
		const exchange = [flip.mask, images.length - 1];
		if (waiting) flips.push(...twoExchanges(waiting, exchange, width));
		waiting = waiting ? undefined : exchange;
	}
	if (waiting) return undefined;
	return flips.flatMap(({ mask, target }) => toffolis(bitsOf(mask), target, width));
}

function flipped(state: number, { mask, target }: Flip): number {
	return (state & mask) === mask ? state ^ (1 << target) : state;
}

/** Flips that take `states[k]` to k. */
function sortingFlips(states: readonly number[]): Flip[] {
	const flips: Flip[] = [];
	let now = states;
	for (const goal of range(states.length)) {
		for (const target of [...bitsOf(goal & ~now[goal]), ...bitsOf(now[goal] & ~goal)]) {
			// Controls that spell at least `goal` leave every smaller state alone.
			let mask = 0;
			for (const bit of bitsOf(now[goal] & ~(1 << target)).reverse()) {
				if (mask < goal) mask |= 1 << bit;
			}
			flips.push({ mask, target });
			now = now.map((state) => flipped(state, { mask, target }));
		}
	}
	return flips;
}

/** Moves four states to 0, 1, 2 and 3, where one flip with an idle wire makes both exchanges. */
function twoExchanges(first: Exchange, second: Exchange, width: number): Flip[] {
	const states = [...first, ...second];
	const count = new Set(states).size;
	if (count === 2) return [];
	if (count === 3) {
		const others = otherBits(states, 5).slice(0, 2);
		return [...twoExchanges(first, others, width), ...twoExchanges(others, second, width)];
	}
	const negations = range(width - 2).map((bit) => ({ mask: 0, target: bit + 2 }));
	const there = [...sortingFlips(states), ...negations];
	return [...there, { mask: 2 ** width - 4, target: 0 }, ...[...there].reverse()];
}

function toffolis(controls: number[], target: number, width: number): ListedGate[] {
	const qubits = [...controls, target];
	if (controls.length < NAMES.length) return [{ name: NAMES[controls.length], qubits, params: [] }];
	const [borrowed] = otherBits(qubits, width);
	const half = Math.ceil(controls.length / 2);
	const both = [
		...toffolis(controls.slice(0, half), borrowed, width),
		...toffolis([...controls.slice(half), borrowed], target, width)
	];
	return [...both, ...both];
}
