/** A source of numbers in [0, 1). */
export type Random = () => number;

/** The same seed gives the same sequence on every device (the sfc32 generator). */
export function seededRandom(seed: number | string): Random {
	let [a, b, c, counter] = [0x9e3779b9, 0x243f6a88, 0xb7e15162, 1];
	const next = (): number => {
		const output = (a + b + counter++) | 0;
		a = b ^ (b >>> 9);
		b = (c + (c << 3)) | 0;
		c = (((c << 21) | (c >>> 11)) + output) | 0;
		return (output >>> 0) / 2 ** 32;
	};
	for (const character of String(seed)) {
		a ^= character.codePointAt(0) ?? 0;
		next();
	}
	// Nearby seeds start from nearby states, so the first few numbers are thrown away.
	for (let round = 0; round < 15; round++) next();
	return next;
}

/** A seed for callers who gave none. */
export function freshSeed(): number {
	return Math.floor(Math.random() * 2 ** 31);
}

/** A whole number from 0 to `bound` − 1. */
export function randomInteger(random: Random, bound: number): number {
	return Math.floor(random() * bound);
}

export function pick<T>(random: Random, items: readonly T[]): T {
	return items[randomInteger(random, items.length)];
}

export function shuffled<T>(random: Random, items: readonly T[]): T[] {
	const result = [...items];
	for (let last = result.length - 1; last > 0; last--) {
		const other = randomInteger(random, last + 1);
		[result[last], result[other]] = [result[other], result[last]];
	}
	return result;
}

/** A standard normal deviate, by the Box-Muller transform. */
export function gaussian(random: Random): number {
	return Math.sqrt(-2 * Math.log(1 - random())) * Math.cos(2 * Math.PI * random());
}
