// What the built-in plugins share that check their own results, and take states as well as matrices.
import { listCircuit, type Circuit } from '../../circuit/model.ts';
import { range } from '../../math/bits.ts';
import type { Statevector } from '../../math/statevector.ts';
import type { Synthesis, SynthesisOptions } from '../../synthesis/options.ts';
import type { StateMethod } from '../../synthesis/state.ts';
import { linkChoices } from '../devices/gate-links.ts';
import { LinkGraph } from '../devices/link-graph.ts';
import type { PluginOptions, UnitarySynthesisPlugin } from './plugin.ts';

export interface ExactPlugin extends UnitarySynthesisPlugin {
	/** As `run`, for a circuit that takes |0…0⟩ to the state. */
	prepare(state: Statevector, method: StateMethod, options: PluginOptions): Circuit;
}

/** One synthesis, on the links that it is given. */
export type LinkedSynthesis = (options: SynthesisOptions) => Synthesis;

/** The device as a plugin's options describe it, and where the input's qubits are on it. */
export interface Site {
	readonly graph: LinkGraph;
	readonly qubits: readonly number[];
	readonly options: PluginOptions;
}

export function siteOf(options: PluginOptions, numQubits: number): Site {
	const { basisGates = [], gateErrors = {}, gateLengths = {} } = options;
	const [couplingMap, qubits] = options.couplingMap ?? [null, range(numQubits)];
	const graph = new LinkGraph(
		{ basisGates, couplingMap, gateErrors, gateLengths },
		Math.max(...qubits) + 1
	);
	return { graph, qubits, options };
}

/** A result for each set of links. They take equal shares of the progress. */
export function synthesizeOnEach(
	{ graph, qubits, options }: Site,
	synthesize: LinkedSynthesis,
	choices = linkChoices(graph, qubits)
): Synthesis[] {
	const { tolerance, seed, onProgress } = options;
	return choices.map((links, done) =>
		synthesize({
			tolerance,
			seed,
			links,
			onProgress: (share) => onProgress?.((done + share) / choices.length)
		})
	);
}

/** The circuit of the chosen result, whose trace goes to the caller. */
export function deliver({ qubits, options }: Site, synthesis: Synthesis): Circuit {
	options.onTrace?.(synthesis.trace);
	return listCircuit(qubits.length, synthesis);
}
