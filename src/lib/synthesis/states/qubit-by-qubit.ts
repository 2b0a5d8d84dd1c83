import { range } from '../../math/bits.ts';
import { abs, arg, expi, mul, type Complex } from '../../math/complex.ts';
import { tidyAngle } from '../angles.ts';
import { mirrored, planMultiplexedRz } from '../networks/multiplexor.ts';
import { neededControls } from '../networks/needed-controls.ts';
import { planUniformlyControlled } from '../networks/uniformly-controlled.ts';
import { preparing, rx } from '../one-qubit-matrices.ts';
import { globalPhase, plan, turn, type Part, type Plan } from '../plan/plan.ts';
import type { Planner } from '../plan/planner.ts';
import { stateBefore, type StateColumn } from './amplitudes.ts';

/** The target's two amplitudes for each value of the controls; undefined where both vanish. */
type Pairs = (Complex[] | undefined)[];

/** Sets the target, from |0⟩, to each pair up to a factor. */
type SetQubit = (pairs: Pairs, controls: number[], target: number, planner: Planner) => Plan;

/** Shende, Bullock and Markov (quant-ph/0406176): 2^{n+1} − 2n − 2 CNOTs. */
export function planByMultiplexors(state: StateColumn, planner: Planner): Plan {
	return planQubitByQubit(state, planner, setByRotations);
}

/** Iten, Colbeck, Kukuljan, Home and Christandl (arXiv 1501.06911): 2^n − n − 1 CNOTs. */
export function planByIsometry(state: StateColumn, planner: Planner): Plan {
	return planQubitByQubit(state, planner, setByGates);
}

function planQubitByQubit(state: StateColumn, planner: Planner, setQubit: SetQubit): Plan {
	const parts: Part[] = [];
	let rest = state;
	while (rest.qubits.length > 0) {
		const { column, qubits } = rest;
		const pairs = range(column.rows / 2)
			.map((index) => [column.get(2 * index, 0), column.get(2 * index + 1, 0)])
			.map((pair) => (Math.hypot(...pair.map(abs)) > planner.slack ? pair : undefined));
		const gates = setQubit(pairs, qubits.slice(1), qubits[0], planner);
		parts.unshift(gates);
		rest = stateBefore(rest, { gates, freed: [0] });
		planner.advance(pairs.length);
	}
	return plan('qubit-by-qubit', [
		globalPhase(state.qubits[0], arg(rest.column.get(0, 0))),
		...parts
	]);
}

/** A multiplexed Ry for the sizes, then an Rz for the phases, mirrored so that two CNOTs cancel. */
const setByRotations: SetQubit = (pairs, controls, target, planner) => {
	const { wiring, slack } = planner;
	const sizes = pairs.map((pair) => pair && 2 * Math.atan2(abs(pair[1]), abs(pair[0])));
	const phases = pairs.map((pair) =>
		pair?.every((amplitude) => abs(amplitude) > slack)
			? tidyAngle(arg(pair[1]) - arg(pair[0]))
			: undefined
	);
	const [ry, rz] = [sizes, phases].map((entries) => {
		const needed = neededControls(
			{ entries, controls },
			target,
			wiring,
			(a, b) => Math.abs(a - b) <= slack
		);
		return planMultiplexedRz(
			needed.entries.map((angle) => angle ?? 0),
			needed.controls,
			target,
			planner
		);
	});
	// A quarter turn about x takes z to y, and passes through the CNOTs' targets.
	return plan('multiplexor', [
		turn(target, rx(Math.PI / 2)),
		...ry.parts,
		turn(target, rx(-Math.PI / 2)),
		...mirrored(rz).parts
	]);
};

const setByGates: SetQubit = (pairs, controls, target, planner) => {
	const gates = pairs.map((pair) => {
		if (!pair) return;
		// Pairs that differ by a phase get the same gate, so that needless controls show.
		const unwind = expi(-arg(pair.find((amplitude) => abs(amplitude) > planner.slack) ?? pair[0]));
		return preparing(mul(pair[0], unwind), mul(pair[1], unwind));
	});
	return planUniformlyControlled(gates, controls, target, planner);
};
