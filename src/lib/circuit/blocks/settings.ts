/** A constant, or a register of that many wires with its lowest bit first. */
export type Operand = number | { readonly width: number };

export type Relation = '<' | '<=' | '>' | '>=' | '==' | '!=';

/** What tells one block of a family from another. Registers come first: `a`, `b`, `modulus`. */
export interface BlockSettings {
	/** How many wires hold the number that it changes; for an oracle, that it reads. */
	readonly width?: number;
	readonly a?: Operand;
	readonly b?: Operand;
	/** 2^width when left out. A number from the modulus up is left as it is. */
	readonly modulus?: Operand;
	readonly relation?: Relation;
	/** How many places bits move towards the high end. */
	readonly by?: number;
	/** Such as `a & !b | c`, where `a` is the first wire. */
	readonly formula?: string;
	/** The result for each input in turn, such as `0110`. */
	readonly table?: string;
	/** Adds `width` wires, which must be 0 and end as 0, for a definition of polynomial size. */
	readonly scratch?: boolean;
}
