import { QuantumError } from '../errors.ts';
import { tr } from '../language/translate.ts';
import type { GateBlock, MatrixGate, Step } from './program.ts';

/** Called with the fraction of some work that is done. */
export type Progress = (fraction: number) => void;

/** One working statevector, and a way to run gates on it. */
export interface Machine {
	readonly state: Float64Array;
	/** Sets the state to what `gates` make of |0…0⟩. */
	start(gates: readonly MatrixGate[], progress?: Progress): void;
	run(gates: readonly MatrixGate[], progress?: Progress): void;
}

/** Runs `allocate`, and turns a failure to find memory into a QuantumError. */
export function withRoomFor<T>(numQubits: number, allocate: () => T): T {
	try {
		return allocate();
	} catch (cause) {
		if (!(cause instanceof RangeError)) throw cause;
		const megabytes = Math.ceil(2 ** (numQubits - 16));
		throw new QuantumError(
			'out-of-memory',
			tr(
				'This device has no room for {count} qubits ({megabytes} MB). Each qubit fewer halves that.',
				{ count: numQubits, megabytes }
			),
			{ cause }
		);
	}
}

const NO_GATES: GateBlock = { kind: 'gates', gates: [] };

/** The steps, beginning with a block that always runs: the one to give to `start`. */
export function withOpening(steps: readonly Step[]): [GateBlock, ...Step[]] {
	const [first] = steps;
	return first?.kind === 'gates' && !first.condition
		? [first, ...steps.slice(1)]
		: [NO_GATES, ...steps];
}
