import type { Synthesis } from '../../synthesis/options.ts';
import { linkChoices } from '../devices/gate-links.ts';
import { step } from '../passes/program.ts';
import { route, routedCost } from '../passes/route.ts';
import { synthesizeOnEach, type LinkedSynthesis, type Site } from './exact-plugin.ts';

/** Above this, ignoring the links and routing afterwards is not worth a second synthesis. */
const MAX_UNLINKED_TRIAL_QUBITS = 5;

/**
 * Synthesizes on each promising set of links and keeps the cheapest result: fewer but better links
 * can be worth more CNOTs, and swapping two far qubits together can beat following the links.
 */
export function onCheapestLinks(site: Site, synthesize: LinkedSynthesis): Synthesis {
	const { graph, qubits } = site;
	const choices = linkChoices(graph, qubits);
	if (choices[0] && qubits.length <= MAX_UNLINKED_TRIAL_QUBITS) choices.push(undefined);
	const results = synthesizeOnEach(site, synthesize, choices);
	if (results.length === 1) return results[0];
	const costs = results.map(({ gates }) => {
		const cnots = gates
			.filter(({ name }) => name === 'cx')
			.map((gate) => step('cx', ...gate.qubits.map((qubit) => qubits[qubit])));
		return routedCost(route(cnots, graph), graph);
	});
	return results[costs.indexOf(Math.min(...costs))];
}
