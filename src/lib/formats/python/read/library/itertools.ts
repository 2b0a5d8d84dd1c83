import { pure } from '../runtime/builtin.ts';
import type { Run } from '../runtime/run.ts';
import { Stream, tuple } from '../runtime/sequences.ts';
import { asIndex, itemsOf, type Value } from '../runtime/values.ts';

/** Every way to take one item from each pool, in order, for which `allows` holds at each step. */
function choices(
	pools: (readonly Value[])[],
	allows: (taken: number[], next: number) => boolean,
	run: Run
): Stream {
	const rows = pools.reduce<number[][]>(
		(found, pool) => {
			run.allocate(found.length * pool.length * (2 + pools.length));
			return found.flatMap((taken) =>
				pool.flatMap((_, at) => (allows(taken, at) ? [[...taken, at]] : []))
			);
		},
		[[]]
	);
	return new Stream(rows.map((row) => tuple(row.map((at, place) => pools[place][at]))));
}

function repeated(pools: (readonly Value[])[], times: number, run: Run): (readonly Value[])[] {
	run.allocate(pools.length * times + times);
	return Array.from({ length: times }, () => pools).flat();
}

const drawn = (allows: (taken: number[], next: number) => boolean): Value =>
	pure('items r?', ([items, count], run) => {
		const pool = itemsOf(items, run);
		return choices(
			repeated([pool], count === null ? pool.length : asIndex(count), run),
			allows,
			run
		);
	});

export const ITERTOOLS: ReadonlyMap<string, Value> = new Map(
	Object.entries({
		product: pure('* repeat?', ([times, ...sources], run) => {
			const pools = sources.map((source) => itemsOf(source, run));
			return choices(repeated(pools, asIndex(times ?? 1n), run), () => true, run);
		}),
		combinations: drawn((taken, next) => next > (taken.at(-1) ?? -1)),
		permutations: drawn((taken, next) => !taken.includes(next)),
		chain: pure(
			'*',
			(sources, run) => new Stream(sources.flatMap((source) => itemsOf(source, run)))
		)
	})
);
