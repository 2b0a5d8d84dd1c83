import { gather, offsetsOf } from '../math/bits.ts';
import { Matrix } from '../math/matrix.ts';
import type { Statevector } from '../math/statevector.ts';
import { maskOf } from './program.ts';

/** Shorter than 1 when the qubit is entangled or mixed. */
export interface BlochVector {
	readonly x: number;
	readonly y: number;
	readonly z: number;
}

/** ρ = (I + xX + yY + zZ)/2 for one qubit, with the others traced out. */
export function blochVector({ data }: Pick<Statevector, 'data'>, qubit: number): BlochVector {
	const half = 2 << qubit;
	let x = 0;
	let y = 0;
	let z = 0;
	for (let at = 0, end = data.length; at < end; at = (at + half + 2) & ~half) {
		const zeroRe = data[at];
		const zeroIm = data[at + 1];
		const oneRe = data[at + half];
		const oneIm = data[at + half + 1];
		x += zeroRe * oneRe + zeroIm * oneIm;
		y += zeroRe * oneIm - zeroIm * oneRe;
		z += zeroRe * zeroRe + zeroIm * zeroIm - oneRe * oneRe - oneIm * oneIm;
	}
	return { x: 2 * x, y: 2 * y, z };
}

/**
 * The density matrix of `qubits` with the others traced out. Bit k of its index is `qubits[k]`.
 * Given a `density`, adds `weight` times that to it.
 */
export function reducedDensity(
	{ data }: Statevector,
	qubits: readonly number[],
	weight = 1,
	density = new Matrix(2 ** qubits.length, 2 ** qubits.length)
): Matrix {
	const offsets = offsetsOf(qubits);
	const size = offsets.length;
	const sums = density.data;
	const free = (data.length / 2 - 1) & ~maskOf(qubits);
	let index = 0;
	do {
		for (let row = 0; row < size; row++) {
			const re = weight * data[2 * (index | offsets[row])];
			const im = weight * data[2 * (index | offsets[row]) + 1];
			if (re === 0 && im === 0) continue;
			for (let column = 0, to = 2 * row * size; column < size; column++, to += 2) {
				const from = 2 * (index | offsets[column]);
				sums[to] += re * data[from] + im * data[from + 1];
				sums[to + 1] += im * data[from] - re * data[from + 1];
			}
		}
		index = (index - free) & free;
	} while (index !== 0);
	return density;
}

/** In place, what measuring the qubits of a mask leaves of the density matrix of `qubits`. */
export function dephase(density: Matrix, qubits: readonly number[], measured: number): Matrix {
	const bits = gather(measured, qubits);
	for (let entry = 0; bits !== 0 && entry < density.rows ** 2; entry++) {
		const differing = (entry >> qubits.length) ^ entry;
		if (differing & bits) density.data[2 * entry] = density.data[2 * entry + 1] = 0;
	}
	return density;
}

/** Tr ρ²: 1 for a pure state, down to 1/d for the fully mixed one. */
export function purity(density: Matrix): number {
	return density.data.reduce((sum, part) => sum + part * part, 0);
}
