// In a free circuit a classical bit is known by its number, whichever wire is measured into it.
import { conditionBits, type Condition } from '../condition.ts';
import type { CircuitDocument, Placement } from './types.ts';

function bitsRead({ condition }: Placement): number[] {
	return condition ? conditionBits(condition) : [];
}

function renumbered(condition: Condition, bits: ReadonlyMap<number, number>): Condition {
	if ('not' in condition) return { not: renumbered(condition.not, bits) };
	if ('all' in condition) return { all: condition.all.map((part) => renumbered(part, bits)) };
	if ('any' in condition) return { any: condition.any.map((part) => renumbered(part, bits)) };
	return { ...condition, bits: condition.bits.map((bit) => bits.get(bit) ?? bit) };
}

/**
 * Placements that are about to join `host`, writing no bit that it writes. A measurement whose bit
 * is taken gets its wire's number, or else the lowest unused one. Their own conditions follow it.
 */
export function withOwnBits(host: CircuitDocument, added: readonly Placement[]): Placement[] {
	const taken = new Set(host.placements.flatMap(({ clbits = [] }) => clbits));
	const used = new Set(
		[...host.placements, ...added].flatMap((one) => [...(one.clbits ?? []), ...bitsRead(one)])
	);
	const moved = new Map<number, number>();
	let lowest = 0;

	function ownBit(bit: number, wire: number): number {
		if (!taken.has(bit)) return bit;
		while (used.has(lowest)) lowest++;
		const own = moved.get(bit) ?? (used.has(wire) ? lowest : wire);
		used.add(own);
		moved.set(bit, own);
		return own;
	}

	return added.map((placement) => {
		const { clbits, condition, qubits } = placement;
		if (!clbits && !condition) return placement;
		// The condition comes first: it reads a bit before its own gate writes it.
		const tested = condition && { condition: renumbered(condition, moved) };
		const written = clbits && { clbits: clbits.map((bit, at) => ownBit(bit, qubits[at])) };
		return { ...placement, ...tested, ...written };
	});
}

/** A use of a bit that is allowed, and seldom meant. */
export interface BitDoubt {
	/** `unwritten`: read before any measurement. `overwritten`: written again before any reading. */
	readonly kind: 'unwritten' | 'overwritten';
	readonly bit: number;
	readonly step: number;
}

export function firstBitDoubt({ placements }: CircuitDocument): BitDoubt | undefined {
	const isUnread = new Map<number, boolean>();
	for (const placement of placements) {
		const { clbits = [], condition, step } = placement;
		for (const bit of bitsRead(placement)) {
			if (!isUnread.has(bit)) return { kind: 'unwritten', bit, step };
			isUnread.set(bit, false);
		}
		for (const bit of clbits) {
			if (isUnread.get(bit) && !condition) return { kind: 'overwritten', bit, step };
			isUnread.set(bit, !condition);
		}
	}
}
