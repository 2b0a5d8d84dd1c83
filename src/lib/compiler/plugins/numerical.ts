import { listCircuit } from '../../circuit/model.ts';
import { fitUnitary } from '../../synthesis/fitting/fit.ts';
import type { Link, Synthesis, SynthesisOptions } from '../../synthesis/options.ts';
import { lowest } from '../../synthesis/subsets.ts';
import { linkChoices } from '../devices/gate-links.ts';
import type { LinkGraph } from '../devices/link-graph.ts';
import { defaultPlugin } from './default.ts';
import type { UnitarySynthesisPlugin } from './plugin.ts';
import { wiringOf } from './wiring.ts';

type Progress = SynthesisOptions['onProgress'];

/** Fits the angles of short circuits on the device's links. */
export const numericalPlugin: UnitarySynthesisPlugin = {
	...defaultPlugin,
	// The default has the fewest CNOTs on two qubits already.
	minQubits: 3,
	run(unitary, options) {
		const numQubits = Math.log2(unitary.rows);
		const { graph, qubits } = wiringOf(options, numQubits);
		const { tolerance, seed } = options;
		const synthesis = fitOnLinks(graph, qubits, options.onProgress, (links, onProgress) =>
			fitUnitary(unitary, { tolerance, seed, links, onProgress })
		);
		options.onTrace?.(synthesis.trace);
		return listCircuit(numQubits, synthesis);
	}
};

/** Fits on all links and, where they differ in cost, on the best alone, which is often as short. */
export function fitOnLinks(
	graph: LinkGraph,
	qubits: readonly number[],
	onProgress: Progress,
	fit: (links: Link[] | undefined, onProgress: Progress) => Synthesis
): Synthesis {
	const choices = linkChoices(graph, qubits);
	const results = choices.map((links, done) =>
		fit(links, (share) => onProgress?.((done + share) / choices.length))
	);
	if (results.length === 1) return results[0];
	return lowest(results, ({ gates }) =>
		gates
			.filter(({ name }) => name === 'cx')
			.reduce((sum, { qubits: [a, b] }) => sum + graph.distance(qubits[a], qubits[b]), 0)
	);
}
