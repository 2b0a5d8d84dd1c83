import type { Circuit } from '../../circuit/model.ts';
import { stateLowerBound, unitaryLowerBound } from '../../synthesis/bounds.ts';
import type { SynthesisInput, SynthesisResult } from './types.ts';

type Costs = Pick<
	SynthesisResult,
	'counts' | 'pairs' | 'pairDepth' | 'depth' | 'bound' | 'linkUses'
>;

export function costsOf(circuit: Circuit, { kind, numQubits }: SynthesisInput): Costs {
	const pairsOnly = circuit.emptyCopy();
	const linkUses: Costs['linkUses'] = {};
	for (const { operation, qubits } of circuit.instructions) {
		if (qubits.length < 2) continue;
		pairsOnly.append(operation, qubits);
		const link = `${Math.min(...qubits)},${Math.max(...qubits)}`;
		linkUses[link] = (linkUses[link] ?? 0) + 1;
	}
	const bound = (kind === 'matrix' ? unitaryLowerBound : stateLowerBound)(numQubits);
	const pairsPerLayer = Math.max(1, Math.floor(numQubits / 2));
	return {
		counts: circuit.countOps(),
		pairs: pairsOnly.size(),
		pairDepth: pairsOnly.depth(),
		depth: circuit.depth(),
		bound: { pairs: bound, pairDepth: Math.ceil(bound / pairsPerLayer) },
		linkUses
	};
}
