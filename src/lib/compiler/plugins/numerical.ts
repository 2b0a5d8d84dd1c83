import type { Circuit } from '../../circuit/model.ts';
import { fitState, fitUnitary } from '../../synthesis/fitting/fit.ts';
import type { Synthesis } from '../../synthesis/options.ts';
import { lowest } from '../../synthesis/subsets.ts';
import { defaultPlugin } from './default.ts';
import { deliver, siteOf, synthesizeOnEach } from './exact-plugin.ts';
import type { ExactPlugin, LinkedSynthesis, Site } from './exact-plugin.ts';

/** Fits the angles of short circuits on the device's links. */
export const numericalPlugin: ExactPlugin = {
	...defaultPlugin,
	// The default has the fewest CNOTs for a matrix on two qubits already.
	minQubits: 3,
	run: (unitary, options) =>
		fitOnLinks(siteOf(options, Math.log2(unitary.rows)), (linked) => fitUnitary(unitary, linked)),
	prepare: (state, method, options) =>
		fitOnLinks(siteOf(options, state.numQubits), (linked) => fitState(state, { ...linked, method }))
};

/** Fits on all links and, where they differ in cost, on the best alone, which is often as short. */
function fitOnLinks(site: Site, fit: LinkedSynthesis): Circuit {
	const { graph, qubits } = site;
	const costOf = ({ gates }: Synthesis): number =>
		gates
			.filter(({ name }) => name === 'cx')
			.reduce((sum, { qubits: [a, b] }) => sum + graph.distance(qubits[a], qubits[b]), 0);
	return deliver(site, lowest(synthesizeOnEach(site, fit), costOf));
}
