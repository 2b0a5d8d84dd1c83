import { offsetsOf, range } from '../../math/bits.ts';
import type { Matrix } from '../../math/matrix.ts';
import { cnot, isCnot, plan, relabelled, replaceOps, type Plan } from '../plan/plan.ts';
import type { Planner, Solve } from '../plan/planner.ts';
import { conservedAxis } from './conserved-axis.ts';

/**
 * For a unitary in which a control comes out on another wire, as in a Fourier transform: the
 * unitary with those two wires swapped back, and the SWAP. `free` are the bits to try.
 */
export function planExchange(
	unitary: Matrix,
	free: number[],
	qubits: number[],
	planner: Planner,
	solve: Solve
): Plan | undefined {
	const pair = free
		.flatMap((from) => free.map((to) => [from, to]))
		.find(([from, to]) => from !== to && conservedAxis(unitary, from, to, planner.slack));
	if (!pair) return;
	const rows = offsetsOf(range(qubits.length).map((bit) => swapped(bit, pair)));
	const straight = solve(unitary.select(rows, range(unitary.rows)), qubits, planner);
	return followedBySwap(
		straight,
		pair.map((bit) => qubits[bit]),
		planner
	);
}

function swapped(value: number, [a, b]: number[]): number {
	return value === a ? b : value === b ? a : value;
}

/** Right after a CNOT on its wires a SWAP adds one CNOT, not three; later gates trade wires. */
function followedBySwap(straight: Plan, pair: number[], { wiring }: Planner): Plan {
	const [a, b] = pair;
	const appended = plan('exchange', [straight, cnot(a, b), cnot(b, a), cnot(a, b)]);
	let merged = false;
	const early = replaceOps(straight, (op) => {
		if (merged) return [relabelled(op, (qubit) => swapped(qubit, pair))];
		if (!isCnot(op) || !pair.includes(op.control) || !pair.includes(op.target)) return [op];
		merged = true;
		return [cnot(op.target, op.control), op];
	});
	return merged ? wiring.cheapest([plan('exchange', [early]), appended]) : appended;
}
