/** Which end of a written bit string is qubit 0. The engine's indices always have it as bit 0. */
export type BitOrder = 'q0-first' | 'q0-last';

/** The index whose lowest `width` bits are those of `index`, reversed. */
export function reverseBits(index: number, width: number): number {
	let reversed = 0;
	for (let bit = 0; bit < width; bit++) reversed = (reversed << 1) | ((index >> bit) & 1);
	return reversed;
}

/** The engine index at a position of a list written in `order`. It is its own inverse. */
export function indexAt(position: number, width: number, order: BitOrder): number {
	return order === 'q0-first' ? reverseBits(position, width) : position;
}

/** An engine index as the bits inside a ket. */
export function bitString(index: number, width: number, order: BitOrder): string {
	return width === 0 ? '' : indexAt(index, width, order).toString(2).padStart(width, '0');
}

/** n where `size` is 2^n; undefined when it is no power of two. */
export function qubitCount(size: number): number | undefined {
	const count = Math.round(Math.log2(size));
	return size >= 1 && 2 ** count === size ? count : undefined;
}

export function popcount(value: number): number {
	let count = 0;
	for (let rest = value; rest !== 0; rest &= rest - 1) count++;
	return count;
}

/** 0, 1, …, length − 1 */
export function range(length: number): number[] {
	return Array.from({ length }, (_, index) => index);
}

/** The index at which bit k of `value` sits at `positions[k]`, and all other bits are 0. */
export function scatter(value: number, positions: readonly number[]): number {
	return positions.reduce((index, position, bit) => index | (((value >> bit) & 1) << position), 0);
}

/** The inverse of `scatter`: the bits of `index` at `positions`, packed together. */
export function gather(index: number, positions: readonly number[]): number {
	return positions.reduce((value, position, bit) => value | (((index >> position) & 1) << bit), 0);
}

/** `scatter` of every value in turn: the indices of a part within the whole. */
export function offsetsOf(positions: readonly number[]): number[] {
	const offsets = [0];
	for (const position of positions) {
		for (let at = 0, count = offsets.length; at < count; at++) {
			offsets.push(offsets[at] | (1 << position));
		}
	}
	return offsets;
}
