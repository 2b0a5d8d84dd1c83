import { offsetsOf, range } from '../../math/bits.ts';
import type { Wiring } from '../plan/wiring.ts';
import { itemsAt } from '../subsets.ts';
import { nearestFirst } from './multiplexor.ts';

/** What to do for each value of the controls; undefined where anything will do. */
export interface ControlTable<T> {
	entries: (T | undefined)[];
	controls: number[];
}

/** The table without the controls that it does not depend on, and with the nearest first. */
export function neededControls<T>(
	table: ControlTable<T>,
	target: number,
	wiring: Wiring,
	same: (a: T, b: T) => boolean
): ControlTable<T> {
	const order = nearestFirst(table.controls, target, wiring);
	const controls = itemsAt(table.controls, order);
	let entries = itemsAt(table.entries, offsetsOf(order));
	for (const bit of range(controls.length).reverse()) {
		const pairs = range(entries.length)
			.filter((index) => !((index >> bit) & 1))
			.map((index) => itemsAt(entries, [index, index | (1 << bit)]));
		if (pairs.some(([a, b]) => a !== undefined && b !== undefined && !same(a, b))) continue;
		entries = pairs.map(([a, b]) => a ?? b);
		controls.splice(bit, 1);
	}
	return { entries, controls };
}
