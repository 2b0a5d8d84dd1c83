import { popcount } from '../../math/bits.ts';
import { mul } from '../../math/complex.ts';
import type { Progress } from '../machine.ts';
import { ROW_BITS } from './kernels/kernels.ts';
import type { Kernels, HeapLayout } from './kernels/kernels.ts';
import { prepareLayer } from './layer.ts';
import type { Sweep } from './layer.ts';
import type { Growth, Pass, Rotations } from './plan/operation.ts';

/** A tile of 2^14 amplitudes is 256 kB, which the second-level cache of a tablet holds. */
const TILE_BITS = 14;

/** Runs a plan. Neighbouring passes go over the state together, one tile at a time. */
export function execute(
	passes: readonly Pass[],
	kernels: Kernels,
	layout: HeapLayout,
	progress?: Progress
): void {
	const total = passes.reduce((sum, { width }) => sum + (1 << width), 0);
	let done = 0;
	for (let at = 0; at < passes.length;) {
		const first = passes[at];
		const { count, tile } = groupFrom(passes, at);
		if (first.kind === 'growth') grow(kernels, first, first.width);
		else {
			const sweeps = passes.slice(at, at + count).map((pass) => sweepOf(pass, kernels, layout));
			const tiles = ((1 << first.width) - 1) & ~tile;
			let base = 0;
			do {
				for (const sweep of sweeps) sweep(tile, base);
				base = (base - tiles) & tiles;
			} while (base !== 0);
		}
		at += count;
		done += count * (1 << first.width);
		progress?.(done / total);
	}
}

/** As many passes as move only the qubits of one tile. The tables have room for one layer. */
function groupFrom(passes: readonly Pass[], from: number): { count: number; tile: number } {
	const everyQubit = (1 << passes[from].width) - 1;
	let tile = everyQubit & (((1 << ROW_BITS) - 1) | passes[from].moves);
	let hasLayer = passes[from].kind === 'layer';
	let end = from + 1;
	for (; end < passes.length && passes[from].kind !== 'growth'; end++) {
		const { kind, moves } = passes[end];
		if (kind === 'growth' || (kind === 'layer' && hasLayer)) break;
		if (popcount(tile | moves) > TILE_BITS) break;
		hasLayer ||= kind === 'layer';
		tile |= moves;
	}
	while (tile !== everyQubit && popcount(tile) < TILE_BITS) tile |= tile + 1;
	return { count: end - from, tile };
}

function grow(kernels: Kernels, { state, factor, moves }: Growth, width: number): void {
	const [zero, one] = [mul(state[0], factor), mul(state[1], factor)];
	kernels.grow(1 << (width - 1), moves, zero.re, zero.im, one.re, one.im);
}

function sweepOf(pass: Pass, kernels: Kernels, layout: HeapLayout): Sweep {
	const { reach } = pass;
	/** Skips the tiles whose own bits already fail the controls. */
	const where =
		(value: number, run: Sweep): Sweep =>
		(free, base) => {
			if (((base ^ value) & reach & ~free) === 0) run(free & ~reach, base & ~reach);
		};
	switch (pass.kind) {
		case 'layer':
			return prepareLayer(kernels, layout, pass, pass.width);
		case 'phase': {
			const { value, factor } = pass;
			return where(value, (free, base) => kernels.scale(free, base | value, factor.re, factor.im));
		}
		case 'exchange': {
			const { first, second } = pass;
			return where(first, (free, base) => kernels.exchange(free, base | first, base | second));
		}
		case 'dense': {
			const { controlValue } = pass.gate;
			return where(controlValue, (free, base) =>
				kernels.dense(free, base | controlValue, pass.gate)
			);
		}
		default:
			return where(0, rotationSweep(kernels, pass as Rotations));
	}
}

function rotationSweep(kernels: Kernels, { parts: [a, b, c] }: Rotations): Sweep {
	if (!b) return (free, base) => kernels.rotate1(free, base, a.moves, a.tangent);
	if (!c)
		return (free, base) => kernels.rotate2(free, base, a.moves, a.tangent, b.moves, b.tangent);
	return (free, base) =>
		kernels.rotate3(free, base, a.moves, a.tangent, b.moves, b.tangent, c.moves, c.tangent);
}
