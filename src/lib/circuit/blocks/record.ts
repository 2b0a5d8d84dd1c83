import type { Network } from './network.ts';
import type { BlockSettings } from './settings.ts';

/** Where each basis state goes. The result is `~index` where the sign changes too. */
export type Permutation = (index: number) => number;

/** One block, with its settings checked. */
export interface BlockPlan {
	readonly numQubits: number;
	/** Notation, such as `×7 mod 15`. */
	readonly label: string;
	/** Absent where its definition is the quick way to run it. */
	readonly permutation?: (isInverse: boolean) => Permutation;
	readonly define: (network: Network) => void;
}

/** A family of blocks. */
export interface BlockRecord {
	readonly takes: readonly (keyof BlockSettings)[];
	readonly plan: (settings: BlockSettings) => BlockPlan;
}

/** The product of two such numbers is exact in a double. */
export const MAX_REGISTER_WIDTH = 26;
