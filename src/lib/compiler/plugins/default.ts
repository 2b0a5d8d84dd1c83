import { QuantumError } from '../../errors.ts';
import { tr } from '../../language/translate.ts';
import type { GateList } from '../../synthesis/gate-list.ts';
import { stateGates } from '../../synthesis/state.ts';
import { unitaryGates } from '../../synthesis/unitary.ts';
import type { LinkGraph } from '../devices/link-graph.ts';
import { onCheapestLinks } from './cheapest-links.ts';
import { deliver, siteOf, type ExactPlugin } from './exact-plugin.ts';
import { methodForPair } from './mirrored.ts';
import type { PluginOptions } from './plugin.ts';

/** Exact synthesis into `u` and `cx` on the device's best links. The compiler does the rest. */
export const defaultPlugin: ExactPlugin = {
	supportsBasisGates: true,
	supportsCouplingMap: true,
	supportsGateErrors: true,
	supportsGateLengths: true,
	supportsNaturalDirection: true,
	supportsPulseOptimize: true,
	run(unitary, options) {
		const site = siteOf(options, Math.log2(unitary.rows));
		const { graph, qubits } = site;
		const gatesOf =
			qubits.length === 2 ? methodForPair(graph.preference(qubits[0], qubits[1])) : unitaryGates;
		const synthesis = onCheapestLinks(site, (linked) => gatesOf(unitary, linked));
		requireInsistedOptions(pairsOf(synthesis, qubits), graph, options);
		return deliver(site, synthesis);
	},
	prepare(state, method, options) {
		const site = siteOf(options, state.numQubits);
		return deliver(
			site,
			onCheapestLinks(site, (linked) => stateGates(state, { ...linked, method }))
		);
	}
};

function pairsOf({ gates }: GateList, qubits: readonly number[]): number[][] {
	return gates
		.filter(({ name }) => name === 'cx')
		.map((gate) => gate.qubits.map((qubit) => qubits[qubit]));
}

/** As in Qiskit, `true` insists, where leaving the option out only tries. */
function requireInsistedOptions(pairs: number[][], graph: LinkGraph, options: PluginOptions): void {
	if (options.pulseOptimize && pairs.length > 0 && !options.basisGates?.includes('sx')) {
		throw new QuantumError(
			'invalid-option',
			tr('pulseOptimize saves sx gates, but the basis has no sx.')
		);
	}
	if (!options.naturalDirection || !options.couplingMap?.[0]) return;
	const tie = pairs.find(([a, b]) => graph.allows(a, b) && graph.preference(a, b) === 0);
	if (!tie) return;
	throw new QuantumError(
		'invalid-option',
		tr(
			'naturalDirection is true, but qubits {first} and {second} are linked both ways, and no gate error or length favours either.',
			{ first: tie[0], second: tie[1] }
		)
	);
}
