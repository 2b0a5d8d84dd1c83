import type { Circuit } from '../../circuit/model.ts';
import type { Matrix } from '../../math/matrix.ts';
import type { Stage } from '../../synthesis/stage.ts';
import type { CouplingMap, Ratings } from '../devices/description.ts';
import type { Target } from '../devices/target.ts';

/** What a plugin is told. Each option from `basisGates` on comes only if it declares support. */
export interface PluginOptions {
	/** The caller's `config`, as it was given. */
	config: unknown;
	/** The largest error allowed in an entry of the result, global phase included. */
	tolerance: number;
	seed?: number;
	/** To be told the share of the work that is done. It may throw to cancel. */
	onProgress?: (fraction: number) => void;
	/** @internal To be told how the result was made. */
	onTrace?: (stage: Stage) => void;
	basisGates?: string[];
	/** The keys of `supportedBases` whose gates are all in the basis. */
	matchedBasis?: string[];
	/** The device's links, or null if it has all, and where the gate's qubits are on it. */
	couplingMap?: [links: CouplingMap | null, qubits: number[]];
	gateErrors?: Ratings;
	gateLengths?: Ratings;
	naturalDirection?: boolean;
	pulseOptimize?: boolean;
	target?: Target;
}

/** `wires[k]` is the circuit's qubit that stands for the gate's k-th. Null: the gate stays. */
export type PluginResult =
	| Circuit
	| readonly [circuit: Circuit, wires: readonly number[] | null]
	| { readonly circuit: Circuit; readonly wires?: readonly number[] | null }
	| null;

/** Declared apart from the class, so that a subclass may use fields or getters. */
interface PluginTraits {
	/** For error messages; by default the name it is registered under, or that of its class. */
	readonly name?: string;
	/** Outside this range, ends included, the default plugin runs. Null is unbounded. */
	readonly minQubits?: number | null;
	readonly maxQubits?: number | null;
	/** Named sets of gates that it can work in, such as `{ XZX: ['rz', 'rx'] }`. */
	readonly supportedBases?: Readonly<Record<string, readonly string[]>> | null;
	readonly supportsBasisGates?: boolean;
	readonly supportsCouplingMap?: boolean;
	readonly supportsGateErrors?: boolean;
	readonly supportsGateLengths?: boolean;
	readonly supportsNaturalDirection?: boolean;
	readonly supportsPulseOptimize?: boolean;
	readonly supportsTarget?: boolean;
}

export const DEFAULT_TRAITS = {
	minQubits: null,
	maxQubits: null,
	supportedBases: null,
	supportsBasisGates: false,
	supportsCouplingMap: false,
	supportsGateErrors: false,
	supportsGateLengths: false,
	supportsNaturalDirection: false,
	supportsPulseOptimize: false,
	supportsTarget: false
} satisfies PluginTraits;

/* eslint-disable @typescript-eslint/no-unsafe-declaration-merging, @typescript-eslint/no-empty-object-type -- every merged member is optional */
export interface UnitarySynthesisPlugin extends PluginTraits {}

/** Turns matrices into circuits. Extend it, or pass any object of the same shape. */
export abstract class UnitarySynthesisPlugin {
	static {
		Object.assign(this.prototype, DEFAULT_TRAITS);
	}

	abstract run(unitary: Matrix, options: PluginOptions): PluginResult;
}
