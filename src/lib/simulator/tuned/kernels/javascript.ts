// The kernels for engines without WebAssembly SIMD. See `Kernels` for what each loop does.
import { offsetsOf } from '../../../math/bits.ts';
import { applyMatrix } from '../../apply-gate.ts';
import { layoutFor } from './kernels.ts';
import type { Kernels } from './kernels.ts';

export function javascriptKernels(numQubits: number): Kernels {
	const heap = new Float64Array(2 * layoutFor(numQubits).spare);
	return {
		heap,
		rotate1: (...rest) => rotate1(heap, ...rest),
		rotate2: (...rest) => rotate2(heap, ...rest),
		rotate3(free, base, a, s, b, t, c, u) {
			rotate2(heap, free | c, base, a, s, b, t);
			rotate1(heap, free | a | b, base, c, u);
		},
		scale: (...rest) => scale(heap, ...rest),
		exchange: (...rest) => exchange(heap, ...rest),
		multiply: (...rest) => multiply(heap, ...rest),
		scaleRows: (...rest) => scaleRows(heap, ...rest),
		grow(size, bit, aRe, aIm, bRe, bIm) {
			for (let from = size - 1; from >= 0; from--) {
				const to = from + (from & -bit);
				setProduct(heap, to + bit, from, bRe, bIm);
				setProduct(heap, to, from, aRe, aIm);
			}
		},
		dense: (...rest) => applyMatrix(heap, ...rest),
		transfer: (...rest) => applyTransfer(heap, ...rest)
	};
}

function setProduct(heap: Float64Array, to: number, from: number, re: number, im: number): void {
	const xRe = heap[2 * from];
	const xIm = heap[2 * from + 1];
	heap[2 * to] = xRe * re - xIm * im;
	heap[2 * to + 1] = xIm * re + xRe * im;
}

/** The rotations are real, so real and imaginary parts are simply one more free bit. */
function rotate1(heap: Float64Array, free: number, base: number, a: number, s: number): void {
	const mask = 2 * free + 1;
	let index = 0;
	do {
		const p = 2 * base + index;
		const x = heap[p];
		const y = heap[p + 2 * a];
		heap[p] = x - s * y;
		heap[p + 2 * a] = y + s * x;
		index = (index - mask) & mask;
	} while (index !== 0);
}

function rotate2(
	heap: Float64Array,
	free: number,
	base: number,
	a: number,
	s: number,
	b: number,
	t: number
): void {
	const mask = 2 * free + 1;
	let index = 0;
	do {
		const p = 2 * base + index;
		const q = p + 2 * b;
		const x0 = heap[p];
		const x1 = heap[p + 2 * a];
		const x2 = heap[q];
		const x3 = heap[q + 2 * a];
		const y0 = x0 - s * x1;
		const y1 = x1 + s * x0;
		const y2 = x2 - s * x3;
		const y3 = x3 + s * x2;
		heap[p] = y0 - t * y2;
		heap[p + 2 * a] = y1 - t * y3;
		heap[q] = y2 + t * y0;
		heap[q + 2 * a] = y3 + t * y1;
		index = (index - mask) & mask;
	} while (index !== 0);
}

function scale(heap: Float64Array, free: number, base: number, re: number, im: number): void {
	let index = 0;
	do {
		setProduct(heap, base + index, base + index, re, im);
		index = (index - free) & free;
	} while (index !== 0);
}

function exchange(heap: Float64Array, free: number, first: number, second: number): void {
	const mask = 2 * free + 1;
	let index = 0;
	do {
		const kept = heap[2 * first + index];
		heap[2 * first + index] = heap[2 * second + index];
		heap[2 * second + index] = kept;
		index = (index - mask) & mask;
	} while (index !== 0);
}

function multiply(
	heap: Float64Array,
	to: number,
	left: number,
	right: number,
	length: number
): void {
	for (let at = 0; at < length; at++) {
		setProduct(heap, to + at, left + at, heap[2 * (right + at)], heap[2 * (right + at) + 1]);
	}
}

function scaleRows(
	heap: Float64Array,
	free: number,
	base: number,
	bits: number,
	table: number,
	factors: number
): void {
	let index = 0;
	do {
		const row = base + index;
		const re = heap[2 * (factors + (row >> bits))];
		const im = heap[2 * (factors + (row >> bits)) + 1];
		for (let p = 2 * row, end = p + (2 << bits), entry = 2 * table; p < end; p += 2, entry += 2) {
			const xRe = heap[p] * re - heap[p + 1] * im;
			const xIm = heap[p + 1] * re + heap[p] * im;
			heap[p] = xRe * heap[entry] - xIm * heap[entry + 1];
			heap[p + 1] = xIm * heap[entry] + xRe * heap[entry + 1];
		}
		index = (index - free) & free;
	} while (index !== 0);
}

/** `Kernels.transfer` on any list of numbers. */
export function applyTransfer(
	numbers: Float64Array,
	width: number,
	bits: readonly number[],
	matrix: Float64Array
): void {
	const offsets = offsetsOf(bits);
	const size = offsets.length;
	const free = ((1 << width) - 1) & ~offsets[size - 1];
	const before = new Float64Array(size);
	let index = 0;
	do {
		for (let column = 0; column < size; column++) before[column] = numbers[index + offsets[column]];
		for (let row = 0, at = 0; row < size; row++) {
			let sum = 0;
			for (let column = 0; column < size; column++) sum += matrix[at++] * before[column];
			numbers[index + offsets[row]] = sum;
		}
		index = (index - free) & free;
	} while (index !== 0);
}
