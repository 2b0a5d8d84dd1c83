import { formatCount, tr } from '$lib/language/translate.ts';
import { indexAt, range, type BitOrder } from '$lib/math/bits.ts';
import { formatPercent } from '$lib/math/notation.ts';
import { likelierFirst } from '$lib/simulator/inspection/largest.ts';
import type { Chance, Listing, Readings } from '$lib/simulator/inspection/report.ts';

/** Up to 16 rows keep their places even at zero, so that bars move and do not jump. */
const FULL_LIST_QUBITS = 4;
/** Among a million states every chance is "under 0.1%", so small ones keep two digits. */
const SMALL_CHANCE = 1e-2;
const TINY_CHANCE = 1e-9;
/** Below this, three decimals leave an amplitude fewer than two digits. */
export const SMALL_AMPLITUDE = 0.01;

export function chanceText(chance: number): string {
	// Equal chances must read alike, though rounding has put them on either side of 18.75%.
	const even = Number(chance.toPrecision(10));
	const isSmall = even < SMALL_CHANCE && even > TINY_CHANCE;
	return isSmall ? `${Number((100 * even).toPrecision(2))}%` : formatPercent(even);
}

/**
 * The entries in the order in which kets are written; for few qubits, with `blank` in the gaps.
 * A listing that is cut short has its largest first.
 */
export function rowsOf<Entry extends Chance>(
	{ entries, count }: Listing<Entry>,
	numQubits: number,
	order: BitOrder,
	blank: (index: number) => Entry
): Entry[] {
	const place = ({ index }: Entry): number => indexAt(index, numQubits, order);
	const all =
		numQubits <= FULL_LIST_QUBITS
			? range(2 ** numQubits).map((at) => entries.find(({ index }) => index === at) ?? blank(at))
			: [...entries];
	all.sort((a, b) => place(a) - place(b));
	return count > entries.length ? all.sort(likelierFirst) : all;
}

/** Says what a listing leaves out, if anything. */
export function omissionText({ entries, count }: Listing<unknown>, numQubits: number): string {
	if (count > entries.length) {
		return tr('The {shown} largest of {count} that are not zero.', {
			shown: entries.length,
			count: formatCount(count)
		});
	}
	const zeros = 2 ** numQubits - count;
	return numQubits > FULL_LIST_QUBITS && zeros > 0
		? tr('The other {zeros} are zero.', { zeros: formatCount(zeros) })
		: '';
}

/** Items that are listed from bit 0 up, in the order in which the user writes bits. */
export function written<Item>(items: Iterable<Item>, order: BitOrder): Item[] {
	return order === 'q0-first' ? [...items] : [...items].reverse();
}

/** Names the order of some classical bits: `c0 c1`. */
export function bitsLabel(bits: readonly number[], order: BitOrder): string {
	const names = written(bits, order).map((bit) => `c${bit}`);
	return (names.length > 4 ? [names[0], '…', names.at(-1)] : names).join(' ');
}

export function readingsOf(bits: readonly number[], digits: string): Readings {
	return Object.fromEntries(bits.map((bit, at) => [bit, digits[at] === '1' ? 1 : 0]));
}
