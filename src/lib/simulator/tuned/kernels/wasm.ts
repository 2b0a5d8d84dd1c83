import { offsetsOf, range } from '../../../math/bits.ts';
import { applyMatrix } from '../../apply-gate.ts';
import type { MatrixGate } from '../../program.ts';
import { layoutFor } from './kernels.ts';
import type { Kernels } from './kernels.ts';
import { KERNEL_BYTES } from './wasm.generated.ts';

const PAGE_AMPLITUDES = 4096;
/** A wider matrix than this is left in place and applied by JavaScript, to keep the heap small. */
const MAX_DENSE_SIZE = 256;

interface Exports extends Omit<Kernels, 'heap' | 'dense' | 'transfer'> {
	transfer(free: number, ...lanesThenAddresses: number[]): void;
	dense1(free: number, base: number, bit: number, matrix: number): void;
	dense2(free: number, base: number, a: number, b: number, matrix: number): void;
	dense(free: number, base: number, size: number, matrix: number): void;
}

/** The library is built without DOM types, which is where TypeScript keeps these. */
declare const WebAssembly: {
	Module: new (bytes: Uint8Array) => object;
	Memory: new (pages: { initial: number; maximum: number }) => { buffer: ArrayBuffer };
	Instance: new (module: object, imports: object) => { exports: Exports };
};

let compiled: object | null | undefined;

/** Null where there is no WebAssembly, no SIMD, or a policy that forbids compiling. */
function kernelModule(): object | null {
	try {
		if (compiled === undefined) compiled = new WebAssembly.Module(Uint8Array.from(KERNEL_BYTES));
	} catch {
		compiled = null;
	}
	return compiled;
}

export function hasWasmKernels(): boolean {
	return kernelModule() !== null;
}

/** Each set has a memory of its own, since a WebAssembly memory can only be freed whole. */
export function wasmKernels(numQubits: number): Kernels | undefined {
	const module = kernelModule();
	if (!module) return undefined;
	const { spare } = layoutFor(numQubits);
	const pages = Math.ceil((spare + MAX_DENSE_SIZE * (MAX_DENSE_SIZE + 2)) / PAGE_AMPLITUDES);
	const memory = new WebAssembly.Memory({ initial: pages, maximum: pages });
	const { exports } = new WebAssembly.Instance(module, { env: { memory } });
	const heap = new Float64Array(memory.buffer);
	const words = new Uint32Array(memory.buffer);
	let stored: MatrixGate | undefined;
	const dense: Kernels['dense'] = (free, base, gate) => {
		const { matrix, targets, isColumn } = gate;
		const size = 1 << targets.length;
		if (size === 1) return exports.scale(free, base, matrix[0], matrix[1]);
		if (isColumn || size > MAX_DENSE_SIZE) return applyMatrix(heap, free, base, gate);
		if (stored !== gate) {
			heap.set(matrix, 2 * spare);
			if (size > 4) words.set(offsetsOf(targets), 4 * (spare + size * size));
			stored = gate;
		}
		if (size === 2) exports.dense1(free, base, 1 << targets[0], spare);
		else if (size === 4) exports.dense2(free, base, 1 << targets[0], 1 << targets[1], spare);
		else exports.dense(free, base, size, spare);
	};
	const transfer: Kernels['transfer'] = (width, bits, matrix) => {
		const offsets = offsetsOf(bits);
		const size = offsets.length;
		const inputs = 16 * spare;
		const rows = inputs + 128 * size;
		const entries = rows + 8 * size;
		let end = entries;
		offsets.forEach((offset, row) => {
			for (let column = 0; column < size; column++) {
				if (matrix[row * size + column] === 0) continue;
				heap[end / 8] = matrix[row * size + column];
				words[end / 4 + 2] = inputs + 128 * column;
				end += 16;
			}
			words[rows / 4 + 2 * row] = 8 * offset;
			words[rows / 4 + 2 * row + 1] = end;
		});
		stored = undefined;
		// With fewer than four free bits some lanes are 0, and do the same work twice.
		let free = 8 * (((1 << width) - 1) & ~offsets[size - 1]);
		const lanes = range(4).map(() => {
			const lowest = free & -free;
			free ^= lowest;
			return lowest;
		});
		exports.transfer(free, ...lanes, rows, entries, inputs);
	};
	return { ...exports, heap, dense, transfer };
}
