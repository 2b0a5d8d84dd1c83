// Runs alike in Node and, bundled, in a browser's worker.
import { Circuit, standardGate } from '../../../src/lib/circuit/model.ts';
import { lower } from '../../../src/lib/simulator/lower.ts';
import { withOpening } from '../../../src/lib/simulator/machine.ts';
import { simulate } from '../../../src/lib/simulator/run.ts';
import { javascriptKernels } from '../../../src/lib/simulator/tuned/kernels/javascript.ts';
import { planningMachine } from '../../../src/lib/simulator/tuned/machine.ts';
import { distance, referenceState } from '../../support/reference-simulator.ts';
import { gatesOf } from './workloads.ts';
import type { Call, Workload } from './workloads.ts';

type Clock = () => number;

const HEATS: [numQubits: number, ...Workload[]][] = [
	[16, 'QFT', 'brick', 'mixed'],
	[20, 'QFT', 'brick', 'mixed'],
	[16, 'QFT twice', 'Clifford+T', 'reversible', 'controlled rotations'],
	[10, 'mixed']
];

export function circuitOf(numQubits: number, gates: Call[]) {
	const circuit = new Circuit(numQubits);
	for (const { name, params, qubits } of gates) circuit.append(standardGate(name, params), qubits);
	return circuit;
}

/** Only in Node. */
export function cpuTime() {
	const { user, system } = process.cpuUsage();
	return (user + system) / 1000;
}

/** The least time of some runs, which leaves out warming up and most of the machine's noise. */
export function leastTime<T>(now: Clock, runs: number, run: () => T) {
	let [ms, result] = [Infinity, undefined as T];
	for (let round = 0; round < runs; round++) {
		const start = now();
		result = run();
		ms = Math.min(ms, now() - start);
	}
	return { ms, result };
}

function withoutWasm(circuit: Circuit) {
	const machine = planningMachine(circuit.numQubits, javascriptKernels(circuit.numQubits));
	machine.start(withOpening(lower(circuit).steps)[0].gates);
	return machine.state;
}

/** Times include lowering, planning and allocating; only building the Circuit is left out. */
export function race(now: Clock) {
	return HEATS.flatMap(([numQubits, ...workloads]) =>
		workloads.map((workload) => {
			const gates = gatesOf(workload, numQubits);
			const circuit = circuitOf(numQubits, gates);
			const isSmall = numQubits < 20;
			const plain = leastTime(now, isSmall ? 8 : 3, () => referenceState({ numQubits, gates }));
			const tuned = leastTime(now, isSmall ? 40 : 5, () => simulate(circuit).data);
			const script = leastTime(now, isSmall ? 8 : 2, () => withoutWasm(circuit));
			const error = Math.max(
				...[tuned, script].map(({ result }) => distance(result, plain.result))
			);
			if (!(error < 1e-12)) throw new Error(`${workload} on ${numQubits} is off by ${error}.`);
			return {
				workload: `${workload} ${numQubits}`,
				'plain ms': +plain.ms.toPrecision(3),
				'simulate ms': +tuned.ms.toPrecision(3),
				ratio: +(plain.ms / tuned.ms).toFixed(1),
				'ratio without wasm': +(plain.ms / script.ms).toFixed(1),
				error: +error.toPrecision(1)
			};
		})
	);
}
