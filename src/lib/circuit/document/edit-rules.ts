import type { CircuitDocument, Placement } from './types.ts';

/** What a level lets the student do, beyond its toolbox. Locked gates count toward no cap. */
export interface EditRules {
	/** The directed pairs of wires that a gate may join. Any pair, when left out. */
	readonly links?: readonly (readonly [from: number, to: number])[];
	/** The only wires that may be touched. */
	readonly wires?: readonly number[];
	readonly maxGates?: number;
	/** A cap for each gate name. */
	readonly maxUses?: Readonly<Record<string, number>>;
	/** The names that an angle may use, such as `θ`. None when left out. */
	readonly symbols?: readonly string[] | 'any';
	/** Whether a gate may be made to depend on measured bits. */
	readonly conditions?: boolean;
	/**
	 * Gives a new measurement its bit, which it then keeps when it is moved. When left out, measuring
	 * wire k always writes bit k.
	 */
	readonly assignBits?: (document: CircuitDocument, added: Placement) => Placement;
}

/** Each wire but the last must be linked to the last, as controls are to their target. */
export function linksAllow({ links }: EditRules, wires: readonly number[]): boolean {
	if (!links) return true;
	const target = wires.at(-1);
	return wires
		.slice(0, -1)
		.every((wire) => links.some(([from, to]) => from === wire && to === target));
}

/** How many more of a gate the caps leave room for; Infinity when there is no cap. */
export function gatesLeft(document: CircuitDocument, rules: EditRules, gate: string): number {
	if (rules.maxGates === undefined && !rules.maxUses) return Infinity;
	const own = document.placements.filter(({ locked }) => !locked);
	const ofThisGate = own.filter((placement) => placement.gate === gate).length;
	const left = Math.min(
		(rules.maxGates ?? Infinity) - own.length,
		(rules.maxUses?.[gate] ?? Infinity) - ofThisGate
	);
	return Math.max(0, left);
}
