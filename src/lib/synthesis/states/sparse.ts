import { gather, offsetsOf, popcount } from '../../math/bits.ts';
import { Matrix } from '../../math/matrix.ts';
import { stateCnots } from '../bounds.ts';
import { planUniformlyControlled } from '../networks/uniformly-controlled.ts';
import { pauliX } from '../one-qubit-matrices.ts';
import { cnot, plan, turn } from '../plan/plan.ts';
import type { Planner } from '../plan/planner.ts';
import { bitsOf, itemsAt, lowest, masksBySize } from '../subsets.ts';
import type { Reduction, StateColumn } from './amplitudes.ts';
import { reductionCost } from './low-rank.ts';

/** Computes one qubit from others, where they decide its value in every amplitude of `support`. */
export function sparseReduction(
	state: StateColumn,
	support: number[],
	planner: Planner
): Reduction | undefined {
	if (2 * support.length > state.column.rows) return;
	const ways = parityReductions(state, support);
	const numQubits = state.qubits.length;
	const toBeat = Math.min(
		stateCnots(numQubits) - stateCnots(numQubits - 1),
		...ways.map(({ gates }) => gates.cnots)
	);
	// A table on k controls takes 2^k − 1 CNOTs.
	ways.push(...tableReductions(state, support, Math.floor(Math.log2(toBeat)), planner));
	return lowest(ways, (way) => reductionCost(state, way, planner));
}

/** Where the smallest sets of bits have the same parity throughout, each bit follows from the rest. */
function parityReductions({ qubits }: StateColumn, support: number[]): Reduction[] {
	const parity = (index: number, mask: number): number => popcount(index & mask) & 1;
	const fixed = masksBySize(qubits.length, qubits.length).filter((mask) =>
		support.every((index) => !parity(index ^ support[0], mask))
	);
	return fixed
		.filter((mask) => popcount(mask) === popcount(fixed[0]))
		.flatMap((mask) =>
			bitsOf(mask)
				.reverse()
				.map((bit) => {
					const flip = parity(support[0], mask) ? [turn(qubits[bit], pauliX())] : [];
					const sum = bitsOf(mask ^ (1 << bit)).map((other) => cnot(qubits[other], qubits[bit]));
					return { gates: plan('cnot-network', [...flip, ...sum]), freed: [bit] };
				})
		);
}

/** The bits that are any function at all of the first smallest set of others that decides some. */
function tableReductions(
	{ qubits }: StateColumn,
	support: number[],
	maxControls: number,
	planner: Planner
): Reduction[] {
	for (const mask of masksBySize(qubits.length, maxControls)) {
		const examples = new Map<number, number>();
		let decided = 2 ** qubits.length - 1 - mask;
		for (let at = 0; decided && at < support.length; at++) {
			decided &= ~(support[at] ^ (examples.get(support[at] & mask) ?? support[at]));
			examples.set(support[at] & mask, support[at]);
		}
		if (!decided) continue;
		const controls = bitsOf(mask);
		return bitsOf(decided).map((bit) => {
			const gates = offsetsOf(controls).map((value) => {
				const example = examples.get(value);
				if (example !== undefined) return gather(example, [bit]) ? pauliX() : Matrix.identity(2);
			});
			return {
				gates: planUniformlyControlled(gates, itemsAt(qubits, controls), qubits[bit], planner),
				freed: [bit]
			};
		});
	}
	return [];
}
