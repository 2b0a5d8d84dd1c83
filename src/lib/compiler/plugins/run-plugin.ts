import { isList, show } from '../../circuit/arguments.ts';
import { Circuit } from '../../circuit/model.ts';
import { messageOf, QuantumError } from '../../errors.ts';
import { tr } from '../../language/translate.ts';
import { range } from '../../math/bits.ts';
import { Matrix } from '../../math/matrix.ts';
import type { Statevector } from '../../math/statevector.ts';
import { polishUnitary } from '../../math/unitary.ts';
import type { StateMethod } from '../../synthesis/state.ts';
import { distanceUpToPhase } from '../basis/up-to-phase.ts';
import type { CompileSettings } from '../options.ts';
import { defaultPlugin } from './default.ts';
import type { PluginOptions, PluginResult, UnitarySynthesisPlugin } from './plugin.ts';
import { findPlugin, isBuiltIn, isExact, type NamedPlugin } from './registry.ts';

/** No circuit can equal a matrix typed with few digits; it may miss by some times that rounding. */
export const ROUNDING_ALLOWANCE = 5;

export interface CheckedCircuit {
	readonly circuit: Circuit;
	/** The largest error in an entry. An exact plugin's results are not measured again. */
	readonly error?: number;
}

/** The chosen plugin's checked circuit for a gate on `qubits`; null if it leaves the gate alone. */
export function runPlugin(
	matrix: Matrix,
	qubits: readonly number[],
	settings: CompileSettings
): CheckedCircuit | null {
	const chosen = settings.plugin;
	const { minQubits, maxQubits } = chosen.plugin;
	const fits = qubits.length >= (minQubits ?? 0) && qubits.length <= (maxQubits ?? Infinity);
	const named = fits ? chosen : findPlugin('default');
	const circuit = guarded(named, settings, (onProgress) => {
		const options = { ...optionsFor(named.plugin, qubits, settings), onProgress };
		// A copy, so that what is checked afterwards is the caller's matrix whatever the plugin does.
		const result = named.plugin.run(
			new Matrix(matrix.rows, matrix.columns, matrix.data.slice()),
			options
		);
		return result == null ? null : onGateWires(result, qubits.length);
	});
	if (!circuit || isExact(named)) return circuit && { circuit };
	const found = guarded(named, settings, () => circuit.toMatrix());
	const error = found.distance(matrix);
	const allowed = settings.tolerance + ROUNDING_ALLOWANCE * polishUnitary(matrix).distance(matrix);
	if (error <= allowed) return { circuit, error };
	const wrong = tr(
		'The plugin “{name}” returned a wrong circuit: an entry is off by {error}, past the tolerance of {tolerance}.',
		{ name: named.name, error: error.toPrecision(3), tolerance: settings.tolerance }
	);
	const isPhaseOnly = distanceUpToPhase(found, matrix) <= allowed;
	const hints = isPhaseOnly ? [tr('Only its global phase is wrong.')] : [];
	throw new QuantumError('plugin-failed', [wrong, ...hints].join(' '));
}

/** The chosen plugin's circuit for a state, or the default's if that plugin takes only matrices. */
export function runPluginOnState(
	state: Statevector,
	method: StateMethod,
	settings: CompileSettings
): Circuit {
	const chosen = settings.plugin;
	const named = isExact(chosen) ? chosen : { name: 'default', plugin: defaultPlugin };
	const options = optionsFor(named.plugin, range(state.numQubits), settings);
	return guarded(named, settings, (onProgress) =>
		named.plugin.prepare(state, method, { ...options, onProgress })
	);
}

/** Each plugin gets its own copies, and only what it declares support for. */
function optionsFor(
	plugin: UnitarySynthesisPlugin,
	qubits: readonly number[],
	settings: CompileSettings
): PluginOptions {
	const { device, tolerance, seed, onTrace, naturalDirection, pulseOptimize, target } = settings;
	const { basisGates, couplingMap, gateErrors, gateLengths } = device;
	const bases = plugin.supportedBases;
	const inBasis = (gate: string): boolean => basisGates.includes(gate);
	return {
		config: plugin === settings.plugin.plugin ? settings.config : undefined,
		tolerance,
		seed,
		...(onTrace && { onTrace }),
		...(bases && { matchedBasis: Object.keys(bases).filter((key) => bases[key].every(inBasis)) }),
		...(plugin.supportsBasisGates && { basisGates: [...basisGates] }),
		...(plugin.supportsCouplingMap && { couplingMap: [structuredClone(couplingMap), [...qubits]] }),
		...(plugin.supportsGateErrors && { gateErrors: structuredClone(gateErrors) }),
		...(plugin.supportsGateLengths && { gateLengths: structuredClone(gateLengths) }),
		...(plugin.supportsNaturalDirection && { naturalDirection }),
		...(plugin.supportsPulseOptimize && { pulseOptimize }),
		...(plugin.supportsTarget && { target })
	};
}

/** Wraps what the plugin throws as `plugin-failed`. Errors of the progress callback pass through. */
function guarded<Result>(
	named: NamedPlugin,
	settings: CompileSettings,
	work: (onProgress: PluginOptions['onProgress']) => Result
): Result {
	let isCancelled = false;
	try {
		return work((fraction) => {
			isCancelled = true;
			settings.onProgress?.(fraction);
			isCancelled = false;
		});
	} catch (cause) {
		if (isCancelled || (cause instanceof QuantumError && isBuiltIn(named))) throw cause;
		throw new QuantumError(
			'plugin-failed',
			tr('The plugin “{name}” failed: {cause}', { name: named.name, cause: messageOf(cause) }),
			{ cause }
		);
	}
}

function onGateWires(result: NonNullable<PluginResult>, numQubits: number): Circuit {
	const { circuit, wires } = isList(result)
		? { circuit: result[0], wires: result[1] }
		: result instanceof Circuit
			? { circuit: result, wires: null }
			: result;
	if (!(circuit instanceof Circuit)) {
		throw new Error(`run must return a Circuit, [Circuit, wires] or null, not ${show(result)}.`);
	}
	if (circuit.numQubits !== numQubits) {
		throw new Error(`its circuit has ${circuit.numQubits} qubits, but the gate has ${numQubits}.`);
	}
	if (wires == null) return circuit;
	const places = range(numQubits).map((qubit) => (isList(wires) ? wires.indexOf(qubit) : -1));
	if (places.includes(-1) || wires.length !== numQubits) {
		throw new Error(`its wires must list each of the qubits 0 to ${numQubits - 1} once.`);
	}
	return new Circuit(numQubits, circuit.numClbits).compose(circuit, places);
}
