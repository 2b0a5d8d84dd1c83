import { popcount, range } from '../math/bits.ts';

/** The positions of the ones in a mask, rising. */
export function bitsOf(mask: number): number[] {
	return range(32 - Math.clz32(mask)).filter((bit) => (mask >> bit) & 1);
}

/** The positions below `width` that are not listed. */
export function otherBits(positions: readonly number[], width: number): number[] {
	return range(width).filter((bit) => !positions.includes(bit));
}

export function itemsAt<T>(items: readonly T[], positions: readonly number[]): T[] {
	return positions.map((position) => items[position]);
}

/** Every mask of `width` bits with 1 to `most` ones, those with fewer first. */
export function masksBySize(width: number, most: number): number[] {
	return range(2 ** width)
		.filter((mask) => mask > 0 && popcount(mask) <= most)
		.sort((a, b) => popcount(a) - popcount(b));
}

/** The first item with the lowest score. */
export function lowest<T>(items: readonly T[], score: (item: T) => number): T {
	const scores = items.map(score);
	return items[scores.reduce((best, value, at) => (value < scores[best] ? at : best), 0)];
}

/** Every list of `count` different wires. */
export function wireChoices(count: number, numQubits: number): number[][] {
	if (count === 0) return [[]];
	return wireChoices(count - 1, numQubits).flatMap((list) =>
		range(numQubits).flatMap((wire) => (list.includes(wire) ? [] : [[...list, wire]]))
	);
}
