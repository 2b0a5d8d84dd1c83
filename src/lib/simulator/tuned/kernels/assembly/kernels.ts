// AssemblyScript. A vector holds one amplitude, (re, im). See `Kernels` for what each loop does.
// No fused multiply-add: its rounding varies by device, and a seed must give the same result.

/** The address of an amplitude. */
function at(index: u32): u32 {
	return index << 4;
}

/** i·x */
function turned(x: v128): v128 {
	return v128.shuffle<f64>(f64x2.neg(x), x, 1, 2);
}

/** x·(re + i·im), given (re, re) and (−im, im). */
function times(x: v128, real: v128, imaginary: v128): v128 {
	return f64x2.add(f64x2.mul(x, real), f64x2.mul(v128.shuffle<f64>(x, x, 1, 0), imaginary));
}

/** x times the number at `address`, given x and i·x. */
function timesStored(x: v128, ix: v128, address: u32): v128 {
	const real = f64x2.mul(x, v128.load64_splat(address));
	return f64x2.add(real, f64x2.mul(ix, v128.load64_splat(address, 8)));
}

function realAt(address: u32): v128 {
	return v128.load64_splat(address);
}

function imaginaryAt(address: u32): v128 {
	return f64x2(-load<f64>(address, 8), load<f64>(address, 8));
}

function minus(x: v128, t: v128, y: v128): v128 {
	return f64x2.sub(x, f64x2.mul(t, y));
}

function plus(y: v128, t: v128, x: v128): v128 {
	return f64x2.add(y, f64x2.mul(t, x));
}

export function rotate1(free: u32, base: u32, a: u32, s: f64): void {
	const mask = at(free);
	const sv = f64x2.splat(s);
	let index: u32 = 0;
	do {
		const p = at(base) + index;
		const x0 = v128.load(p);
		const x1 = v128.load(p + at(a));
		v128.store(p, minus(x0, sv, x1));
		v128.store(p + at(a), plus(x1, sv, x0));
		index = (index - mask) & mask;
	} while (index);
}

export function rotate2(free: u32, base: u32, a: u32, s: f64, b: u32, t: f64): void {
	const mask = at(free);
	const sv = f64x2.splat(s);
	const tv = f64x2.splat(t);
	let index: u32 = 0;
	do {
		const p = at(base) + index;
		const q = p + at(b);
		const x0 = v128.load(p);
		const x1 = v128.load(p + at(a));
		const x2 = v128.load(q);
		const x3 = v128.load(q + at(a));
		const y0 = minus(x0, sv, x1);
		const y1 = plus(x1, sv, x0);
		const y2 = minus(x2, sv, x3);
		const y3 = plus(x3, sv, x2);
		v128.store(p, minus(y0, tv, y2));
		v128.store(p + at(a), minus(y1, tv, y3));
		v128.store(q, plus(y2, tv, y0));
		v128.store(q + at(a), plus(y3, tv, y1));
		index = (index - mask) & mask;
	} while (index);
}

export function rotate3(
	free: u32,
	base: u32,
	a: u32,
	s: f64,
	b: u32,
	t: f64,
	c: u32,
	u: f64
): void {
	const mask = at(free);
	const sv = f64x2.splat(s);
	const tv = f64x2.splat(t);
	const uv = f64x2.splat(u);
	let index: u32 = 0;
	do {
		const p0 = at(base) + index;
		const p2 = p0 + at(b);
		const p4 = p0 + at(c);
		const p6 = p2 + at(c);
		const x0 = v128.load(p0);
		const x1 = v128.load(p0 + at(a));
		const y0 = minus(x0, sv, x1);
		const y1 = plus(x1, sv, x0);
		const x2 = v128.load(p2);
		const x3 = v128.load(p2 + at(a));
		const y2 = minus(x2, sv, x3);
		const y3 = plus(x3, sv, x2);
		const z0 = minus(y0, tv, y2);
		const z2 = plus(y2, tv, y0);
		const z1 = minus(y1, tv, y3);
		const z3 = plus(y3, tv, y1);
		const x4 = v128.load(p4);
		const x5 = v128.load(p4 + at(a));
		const y4 = minus(x4, sv, x5);
		const y5 = plus(x5, sv, x4);
		const x6 = v128.load(p6);
		const x7 = v128.load(p6 + at(a));
		const y6 = minus(x6, sv, x7);
		const y7 = plus(x7, sv, x6);
		storeRotated(p0, p4, uv, z0, minus(y4, tv, y6));
		storeRotated(p2, p6, uv, z2, plus(y6, tv, y4));
		storeRotated(p0 + at(a), p4 + at(a), uv, z1, minus(y5, tv, y7));
		storeRotated(p2 + at(a), p6 + at(a), uv, z3, plus(y7, tv, y5));
		index = (index - mask) & mask;
	} while (index);
}

function storeRotated(p: u32, q: u32, t: v128, x: v128, y: v128): void {
	v128.store(p, minus(x, t, y));
	v128.store(q, plus(y, t, x));
}

export function scale(free: u32, base: u32, re: f64, im: f64): void {
	const mask = at(free);
	const real = f64x2.splat(re);
	const imaginary = f64x2(-im, im);
	let index: u32 = 0;
	do {
		const p = at(base) + index;
		v128.store(p, times(v128.load(p), real, imaginary));
		index = (index - mask) & mask;
	} while (index);
}

export function exchange(free: u32, first: u32, second: u32): void {
	const mask = at(free);
	let index: u32 = 0;
	do {
		const kept = v128.load(at(first) + index);
		v128.store(at(first) + index, v128.load(at(second) + index));
		v128.store(at(second) + index, kept);
		index = (index - mask) & mask;
	} while (index);
}

export function multiply(to: u32, left: u32, right: u32, length: u32): void {
	for (let offset: u32 = 0; offset < at(length); offset += 16) {
		const x = v128.load(at(left) + offset);
		v128.store(at(to) + offset, timesStored(x, turned(x), at(right) + offset));
	}
}

/** Two amplitudes at a time, as a vector of real parts and one of imaginary parts. */
export function scaleRows(free: u32, base: u32, bits: u32, table: u32, factors: u32): void {
	let index: u32 = 0;
	do {
		const factor = at(factors + ((base + index) >> bits));
		const re = v128.load64_splat(factor);
		const im = v128.load64_splat(factor, 8);
		let entry = at(table);
		for (let p = at(base + index), end = p + at(1 << bits); p < end; p += 32, entry += 32) {
			const x = v128.load(p);
			const y = v128.load(p, 16);
			const xRe = minus(f64x2.mul(lows(x, y), re), highs(x, y), im);
			const xIm = plus(f64x2.mul(highs(x, y), re), lows(x, y), im);
			const s = v128.load(entry);
			const t = v128.load(entry, 16);
			const yRe = minus(f64x2.mul(xRe, lows(s, t)), xIm, highs(s, t));
			const yIm = plus(f64x2.mul(xIm, lows(s, t)), xRe, highs(s, t));
			v128.store(p, lows(yRe, yIm));
			v128.store(p, highs(yRe, yIm), 16);
		}
		index = (index - free) & free;
	} while (index);
}

function lows(x: v128, y: v128): v128 {
	return v128.shuffle<f64>(x, y, 0, 2);
}

function highs(x: v128, y: v128): v128 {
	return v128.shuffle<f64>(x, y, 1, 3);
}

/** From the top down, so that nothing is overwritten before it is read. */
export function grow(size: u32, bit: u32, aRe: f64, aIm: f64, bRe: f64, bIm: f64): void {
	const above = 0 - at(bit);
	const aReal = f64x2.splat(aRe);
	const aImaginary = f64x2(-aIm, aIm);
	const bReal = f64x2.splat(bRe);
	const bImaginary = f64x2(-bIm, bIm);
	for (let from = at(size); from > 0;) {
		from -= 16;
		const x = v128.load(from);
		const to = from + (from & above);
		v128.store(to, times(x, aReal, aImaginary));
		v128.store(to + at(bit), times(x, bReal, bImaginary));
	}
}

export function dense1(free: u32, base: u32, bit: u32, matrix: u32): void {
	const mask = at(free);
	const m = at(matrix);
	const aReal = realAt(m);
	const aImaginary = imaginaryAt(m);
	const bReal = realAt(m + 16);
	const bImaginary = imaginaryAt(m + 16);
	const cReal = realAt(m + 32);
	const cImaginary = imaginaryAt(m + 32);
	const dReal = realAt(m + 48);
	const dImaginary = imaginaryAt(m + 48);
	let index: u32 = 0;
	do {
		const p = at(base) + index;
		const x = v128.load(p);
		const y = v128.load(p + at(bit));
		v128.store(p, f64x2.add(times(x, aReal, aImaginary), times(y, bReal, bImaginary)));
		v128.store(p + at(bit), f64x2.add(times(x, cReal, cImaginary), times(y, dReal, dImaginary)));
		index = (index - mask) & mask;
	} while (index);
}

export function dense2(free: u32, base: u32, a: u32, b: u32, matrix: u32): void {
	const mask = at(free);
	const m = at(matrix);
	let index: u32 = 0;
	do {
		const p = at(base) + index;
		const q = p + at(b);
		const w = v128.load(p);
		const x = v128.load(p + at(a));
		const y = v128.load(q);
		const z = v128.load(q + at(a));
		v128.store(p, rowTimes(m, w, x, y, z));
		v128.store(p + at(a), rowTimes(m + 64, w, x, y, z));
		v128.store(q, rowTimes(m + 128, w, x, y, z));
		v128.store(q + at(a), rowTimes(m + 192, w, x, y, z));
		index = (index - mask) & mask;
	} while (index);
}

function rowTimes(row: u32, w: v128, x: v128, y: v128, z: v128): v128 {
	let sum = timesStored(w, turned(w), row);
	sum = f64x2.add(sum, timesStored(x, turned(x), row + 16));
	sum = f64x2.add(sum, timesStored(y, turned(y), row + 32));
	return f64x2.add(sum, timesStored(z, turned(z), row + 48));
}

/**
 * Takes four rows at a time, so that no sum waits for the one before it. The matrix is followed by
 * the offset of each of its inputs, and then by room for those.
 */
export function dense(free: u32, base: u32, size: u32, matrix: u32): void {
	const row = at(size);
	const offsets = at(matrix) + size * row;
	const inputs = offsets + row;
	let index: u32 = 0;
	do {
		const origin = at(base + index);
		for (let k: u32 = 0; k < row; k += 16) {
			v128.store(inputs + k, v128.load(origin + at(load<u32>(offsets + (k >> 2)))));
		}
		for (let top = at(matrix), place = offsets; top < offsets; top += 4 * row, place += 16) {
			let first = f64x2.splat(0);
			let second = first;
			let third = first;
			let fourth = first;
			for (let k: u32 = 0; k < row; k += 16) {
				const x = v128.load(inputs + k);
				const ix = turned(x);
				first = f64x2.add(first, timesStored(x, ix, top + k));
				second = f64x2.add(second, timesStored(x, ix, top + k + row));
				third = f64x2.add(third, timesStored(x, ix, top + k + 2 * row));
				fourth = f64x2.add(fourth, timesStored(x, ix, top + k + 3 * row));
			}
			v128.store(origin + at(load<u32>(place)), first);
			v128.store(origin + at(load<u32>(place, 4)), second);
			v128.store(origin + at(load<u32>(place, 8)), third);
			v128.store(origin + at(load<u32>(place, 12)), fourth);
		}
		index = (index - free) & free;
	} while (index);
}

/** The number at `address` and the one `pair` bytes after it. */
function loadPair(address: u32, pair: u32): v128 {
	return v128.load64_lane(address + pair, v128.load64_zero(address), 1);
}

function storePair(address: u32, pair: u32, x: v128): void {
	v128.store64_lane(address, x, 0);
	v128.store64_lane(address + pair, x, 1);
}

/**
 * A sparse real matrix on real numbers, sixteen groups at a time: those that differ in the offsets
 * `pair`, `a`, `b` and `c`. All positions here are in bytes. For each row, `rows` has its offset and
 * where its entries end; an entry is a factor and the address of its input among `inputs`.
 */
export function transfer(
	free: u32,
	pair: u32,
	a: u32,
	b: u32,
	c: u32,
	rows: u32,
	entries: u32,
	inputs: u32
): void {
	let index: u32 = 0;
	do {
		for (let row = rows, to = inputs; row < entries; row += 8, to += 128) {
			const p = index + load<u32>(row);
			const q = p + c;
			v128.store(to, loadPair(p, pair));
			v128.store(to, loadPair(p + a, pair), 16);
			v128.store(to, loadPair(p + b, pair), 32);
			v128.store(to, loadPair(p + a + b, pair), 48);
			v128.store(to, loadPair(q, pair), 64);
			v128.store(to, loadPair(q + a, pair), 80);
			v128.store(to, loadPair(q + b, pair), 96);
			v128.store(to, loadPair(q + a + b, pair), 112);
		}
		for (let row = rows, entry = entries; row < entries; row += 8) {
			let s0 = f64x2.splat(0);
			let s1 = s0;
			let s2 = s0;
			let s3 = s0;
			let s4 = s0;
			let s5 = s0;
			let s6 = s0;
			let s7 = s0;
			for (const end = load<u32>(row, 4); entry < end; entry += 16) {
				const factor = v128.load64_splat(entry);
				const from = load<u32>(entry, 8);
				s0 = plus(s0, factor, v128.load(from));
				s1 = plus(s1, factor, v128.load(from, 16));
				s2 = plus(s2, factor, v128.load(from, 32));
				s3 = plus(s3, factor, v128.load(from, 48));
				s4 = plus(s4, factor, v128.load(from, 64));
				s5 = plus(s5, factor, v128.load(from, 80));
				s6 = plus(s6, factor, v128.load(from, 96));
				s7 = plus(s7, factor, v128.load(from, 112));
			}
			const p = index + load<u32>(row);
			const q = p + c;
			storePair(p, pair, s0);
			storePair(p + a, pair, s1);
			storePair(p + b, pair, s2);
			storePair(p + a + b, pair, s3);
			storePair(q, pair, s4);
			storePair(q + a, pair, s5);
			storePair(q + b, pair, s6);
			storePair(q + a + b, pair, s7);
		}
		index = (index - free) & free;
	} while (index);
}
