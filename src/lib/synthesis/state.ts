import { QuantumError } from '../errors.ts';
import { tr } from '../language/translate.ts';
import { Matrix } from '../math/matrix.ts';
import { normalizeState, requireNormalized } from '../math/normalized.ts';
import type { Statevector } from '../math/statevector.ts';
import { DEFAULT_TOLERANCE, type Synthesis, type SynthesisOptions } from './options.ts';
import { solve, type SynthesisProblem } from './plan/checked.ts';
import { Wiring } from './plan/wiring.ts';
import { planState } from './states/plan-state.ts';
import { planByIsometry, planByMultiplexors } from './states/qubit-by-qubit.ts';

export const MAX_STATE_QUBITS = 12;

export type StateMethod = 'fewest' | 'multiplexor' | 'isometry';

const METHODS = {
	fewest: planState,
	multiplexor: planByMultiplexors,
	isometry: planByIsometry
} satisfies Record<StateMethod, unknown>;

export interface StateGatesOptions extends SynthesisOptions {
	method?: StateMethod;
}

/** A circuit of `u` and `cx` gates that takes |0…0⟩ to the state, global phase included. */
export function stateGates(state: Statevector, options: StateGatesOptions = {}): Synthesis {
	return solve(stateProblem(state, options), options.onProgress);
}

export function stateProblem(
	state: Statevector,
	{ method = 'fewest', tolerance = DEFAULT_TOLERANCE, links }: StateGatesOptions
): SynthesisProblem {
	if (!Object.hasOwn(METHODS, method)) {
		const known = Object.keys(METHODS).join(', ');
		throw new QuantumError(
			'invalid-option',
			tr('There is no method "{method}" for states. Choose from {known}.', { method, known })
		);
	}
	const { data } = normalizeState(requireNormalized(state, MAX_STATE_QUBITS));
	const column = new Matrix(state.size, 1, data);
	return {
		target: column,
		wiring: new Wiring(state.numQubits, links),
		tolerance,
		build: (qubits, planner) => METHODS[method]({ column, qubits }, planner)
	};
}
