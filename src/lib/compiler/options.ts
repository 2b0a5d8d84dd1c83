import { readFlag, readOptions, requireOption } from '../circuit/arguments.ts';
import { MAX_WIRES } from '../circuit/limits.ts';
import { QuantumError } from '../errors.ts';
import { msg, tr } from '../language/translate.ts';
import { DEFAULT_TOLERANCE } from '../synthesis/options.ts';
import type { Stage } from '../synthesis/stage.ts';
import type { DeviceDescription } from './devices/description.ts';
import { LinkGraph } from './devices/link-graph.ts';
import { Target } from './devices/target.ts';
import { Basis } from './basis/basis.ts';
import type { UnitarySynthesisPlugin } from './plugins/plugin.ts';
import { findPlugin, type NamedPlugin } from './plugins/registry.ts';

export interface CompileOptions extends Omit<DeviceDescription, 'name' | 'numQubits'> {
	/** A whole device. It overrides `basisGates` and `couplingMap`, and any ratings that it has too. */
	target?: Target | DeviceDescription | null;
	/** Where both directions of a link are listed: false keeps either, else the better rated. */
	naturalDirection?: boolean | null;
	/** Whether to move rotations through entanglers so that fewer `sx` are needed. */
	pulseOptimize?: boolean | null;
	plugin?: string | UnitarySynthesisPlugin;
	/** `best` searches numerically for fewer two-qubit gates, which takes longer. */
	effort?: 'fast' | 'best';
	/** What to have the fewest of: two-qubit gates, or all gates. */
	objective?: 'cnots' | 'gates';
	/** `free` chooses where the qubits go, leaves them permuted, and says how in `metadata.layout`. */
	layout?: 'fixed' | 'free';
	seed?: number;
	/** The largest error in an entry of each synthesized matrix. More allows approximation. */
	tolerance?: number;
	/** Passed on to the plugin. */
	config?: unknown;
	/** Told the share of the work that is done. Throw from it to cancel. */
	onProgress?: (fraction: number) => void;
	/** @internal Told how each matrix or state was synthesized. */
	onTrace?: (stage: Stage) => void;
}

/** The options, checked, for a circuit of a known width. */
export interface CompileSettings extends Pick<CompileOptions, 'seed' | 'config' | 'onProgress'> {
	readonly onTrace?: (stage: Stage) => void;
	/** The device, however it was described. */
	readonly device: Target;
	/** The caller's own target, if there was one. */
	readonly target?: Target;
	readonly basis: Basis;
	/** False when the basis is only the default, which a plugin's own gates need not keep to. */
	readonly hasChosenBasis: boolean;
	readonly graph: LinkGraph;
	readonly plugin: NamedPlugin;
	readonly effort: 'fast' | 'best';
	readonly objective: 'cnots' | 'gates';
	readonly layout: 'fixed' | 'free';
	readonly tolerance: number;
	readonly naturalDirection?: boolean;
	readonly pulseOptimize?: boolean;
}

export function readSettings(
	options: CompileOptions | undefined,
	numQubits: number
): CompileSettings {
	const given = readOptions(options);
	const {
		effort = 'fast',
		objective = 'cnots',
		layout = 'fixed',
		tolerance = DEFAULT_TOLERANCE,
		seed,
		config,
		onProgress,
		onTrace
	} = given;
	requireOption(
		'effort',
		effort,
		effort === 'fast' || effort === 'best',
		msg("{name} must be 'fast' or 'best', but it is {value}.")
	);
	requireOption(
		'objective',
		objective,
		objective === 'cnots' || objective === 'gates',
		msg("{name} must be 'cnots' or 'gates', but it is {value}.")
	);
	requireOption(
		'layout',
		layout,
		layout === 'fixed' || layout === 'free',
		msg("{name} must be 'fixed' or 'free', but it is {value}.")
	);
	requireOption(
		'tolerance',
		tolerance,
		Number.isFinite(tolerance) && tolerance > 0,
		msg('{name} must be a number above 0, but it is {value}.')
	);
	requireOption(
		'seed',
		seed,
		seed == null || Number.isFinite(seed),
		msg('{name} must be a number, but it is {value}.')
	);
	requireOption(
		'onProgress',
		onProgress,
		onProgress == null || typeof onProgress === 'function',
		msg('{name} must be a function, but it is {value}.')
	);
	const target = readTarget(given.target);
	const device = deviceOf(given, target);
	if (numQubits > device.numQubits) {
		throw new QuantumError(
			'too-large',
			tr('This needs {needed} qubits, but {device} has {count}.', {
				needed: numQubits,
				device: device.name,
				count: device.numQubits
			})
		);
	}
	return {
		...{ tolerance, seed: seed ?? undefined, config, onProgress, onTrace, target, device },
		...{ effort, objective, layout },
		basis: new Basis(device.basisGates),
		hasChosenBasis: Boolean(target ?? given.basisGates),
		graph: new LinkGraph(device, numQubits),
		plugin: findPlugin(given.plugin ?? (effort === 'best' ? 'numerical' : 'default')),
		naturalDirection: readFlag('naturalDirection', given.naturalDirection),
		pulseOptimize: readFlag('pulseOptimize', given.pulseOptimize)
	};
}

function readTarget(target: CompileOptions['target']): Target | undefined {
	if (target == null) return undefined;
	requireOption(
		'target',
		target,
		typeof target === 'object' && !Array.isArray(target),
		msg('{name} must be a Target, but it is {value}.')
	);
	return target instanceof Target ? target : new Target(target);
}

function deviceOf(options: CompileOptions, target: Target | undefined): Target {
	const { basisGates, couplingMap, gateErrors, gateLengths } = options;
	if (!target)
		return new Target({ numQubits: MAX_WIRES, basisGates, couplingMap, gateErrors, gateLengths });
	return new Target({
		...target,
		gateErrors: Object.keys(target.gateErrors).length ? target.gateErrors : gateErrors,
		gateLengths: Object.keys(target.gateLengths).length ? target.gateLengths : gateLengths
	});
}
