import { range } from '../../../math/bits.ts';

export interface Register {
	readonly name: string;
	/** Consecutive classical bits. */
	readonly bits: readonly number[];
}

/**
 * OpenQASM 2 tests only whole registers, so the bits are cut up until each tested group lies in one
 * that is as small as can be. Every name says which of the canvas's bits it holds: `c` for all,
 * `c3` for one, `c0_to_c2` for a run. Returns the register of each bit.
 */
export function registersFor(numClbits: number, tested: Iterable<readonly number[]>): Register[] {
	const reach = new Map<number, number>();
	for (const bits of tested) {
		if (bits.length === 0) continue;
		const low = bits.reduce((a, b) => Math.min(a, b));
		const high = bits.reduce((a, b) => Math.max(a, b));
		reach.set(low, Math.max(reach.get(low) ?? 0, high + 1));
	}
	if (reach.size === 0) reach.set(0, numClbits);
	const registers: Register[] = [];
	for (let start = 0; start < numClbits; start = registers.length) {
		let end = start + 1;
		for (let bit = start; bit < end; bit++) end = Math.max(end, reach.get(bit) ?? 0);
		const bits = range(end - start).map((offset) => start + offset);
		const run = bits.length === 1 ? `c${start}` : `c${start}_to_c${end - 1}`;
		const register = { name: bits.length === numClbits ? 'c' : run, bits };
		while (registers.length < end) registers.push(register);
	}
	return registers;
}

export function bitCode(registers: readonly Register[], bit: number): string {
	const { name, bits } = registers[bit];
	return `${name}[${bit - bits[0]}]`;
}
