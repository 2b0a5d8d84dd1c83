import { withRoomFor } from '../machine.ts';
import type { Machine, Progress } from '../machine.ts';
import { reachOf } from '../program.ts';
import type { MatrixGate } from '../program.ts';
import { execute } from './execute.ts';
import { javascriptKernels } from './kernels/javascript.ts';
import { layoutFor } from './kernels/kernels.ts';
import type { Kernels } from './kernels/kernels.ts';
import { wasmKernels } from './kernels/wasm.ts';
import type { Pass } from './plan/operation.ts';
import { plan } from './plan/plan.ts';

/** One heap for up to this many qubits (16 MB) is kept between runs, as a new one is slow to map. */
const SHARED_QUBITS = 20;

/** On fewer qubits than this, planning a gate takes longer than running it. */
const PLANNED_FROM_QUBITS = 10;

let idleKernels: Kernels | undefined;

/** The planner knows only matrices, so it plans from one permutation to the next. */
interface Stretch {
	readonly passes: Pass[];
	readonly last?: MatrixGate;
}

function planStretches(
	gates: readonly MatrixGate[],
	numQubits: number,
	fromZero: boolean
): Stretch[] {
	const stretches: Stretch[] = [];
	for (let [first, end] = [0, 0]; end <= gates.length; end++) {
		if (end < gates.length && !gates[end].permute) continue;
		const passes = plan(gates.slice(first, end), numQubits, fromZero && first === 0);
		stretches.push({ passes, last: gates.at(end) });
		first = end + 1;
	}
	return stretches;
}

/** A machine that plans each list of gates once, however many branches run it. */
export function planningMachine(numQubits: number, kernels: Kernels): Machine {
	const layout = layoutFor(numQubits);
	const state = kernels.heap.subarray(0, 2 << numQubits);
	const runner = (fromZero: boolean): Machine['run'] => {
		const plans = new WeakMap<readonly MatrixGate[], Stretch[]>();
		return (gates, progress) => {
			const stretches = plans.get(gates) ?? planStretches(gates, numQubits, fromZero);
			plans.set(gates, stretches);
			if (fromZero) state.set([1, 0]);
			stretches.forEach(({ passes, last }, at) => {
				const report: Progress | undefined =
					progress && ((done) => progress((at + done) / stretches.length));
				execute(passes, kernels, layout, report);
				last?.permute?.(state, last);
			});
		};
	};
	return { state, start: runner(true), run: runner(false) };
}

/** A machine that gives the kernels one gate after another. */
export function directMachine(numQubits: number, kernels: Kernels): Machine {
	const state = kernels.heap.subarray(0, 2 << numQubits);
	const everyQubit = (1 << numQubits) - 1;
	const run: Machine['run'] = (gates, progress) => {
		for (let at = 0; at < gates.length; at++) {
			const gate = gates[at];
			if (gate.permute) gate.permute(state, gate);
			else kernels.dense(everyQubit & ~reachOf(gate), gate.controlValue, gate);
			progress?.((at + 1) / gates.length);
		}
	};
	const start: Machine['start'] = (gates, progress) => {
		state.fill(0)[0] = 1;
		run(gates, progress);
	};
	return { state, start, run };
}

/**
 * Runs a task on the fastest machine available. A state needed afterwards must go through `keep`.
 * A large heap is not reused: the garbage collector frees it with the last state that uses it.
 */
export function withMachine<T>(
	numQubits: number,
	use: (machine: Machine, keep: (state: Float64Array) => Float64Array) => T
): T {
	return withKernels(numQubits, (kernels, keep) => use(machineOn(numQubits, kernels), keep));
}

export function machineOn(numQubits: number, kernels: Kernels): Machine {
	return (numQubits < PLANNED_FROM_QUBITS ? directMachine : planningMachine)(numQubits, kernels);
}

/** The same with the bare kernels, whose heap has room for that many qubits. */
export function withKernels<T>(
	numQubits: number,
	use: (kernels: Kernels, keep: (state: Float64Array) => Float64Array) => T
): T {
	if (numQubits > SHARED_QUBITS) return use(bestKernels(numQubits), (state) => state);
	// Not shared while in use, in case a progress callback starts a run of its own.
	const kernels = idleKernels ?? bestKernels(SHARED_QUBITS);
	idleKernels = undefined;
	try {
		return use(kernels, (state) => state.slice());
	} finally {
		idleKernels = kernels;
	}
}

function bestKernels(numQubits: number): Kernels {
	return withRoomFor(numQubits, () => wasmKernels(numQubits) ?? javascriptKernels(numQubits));
}
