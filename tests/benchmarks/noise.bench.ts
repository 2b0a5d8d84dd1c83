// Noisy brick layers beside Qiskit Aer's density-matrix method on one thread, by CPU time.
import {
	NoiseModel,
	densityMatrix,
	depolarizingError,
	expectationValue,
	thermalRelaxationError,
	writeCircuit
} from '../../src/lib/index.ts';
import { inPython, python } from '../python/peers.ts';
import { distance } from '../support/reference-simulator.ts';
import { circuitOf, cpuTime, leastTime } from './simulator/race.ts';
import { gatesOf } from './simulator/workloads.ts';

const RELAXATION = [50, 70, 0.1] as const;
const DEPOLARIZING = 0.01;

const noiseModel = new NoiseModel()
	.addAllQubitQuantumError(thermalRelaxationError(...RELAXATION), ['u'])
	.addAllQubitQuantumError(depolarizingError(DEPOLARIZING, 2), ['cx']);
const brick = (numQubits: number) => circuitOf(numQubits, gatesOf('brick', numQubits));

// Memory goes first, since a process has only one high-water mark.
const before = process.memoryUsage().rss / 2 ** 20;
const wide = brick(12);
for (const [name, run] of Object.entries({
	expectationValue: () => expectationValue(wide, 'Z'.repeat(12), { noiseModel }),
	densityMatrix: () => densityMatrix(wide, { noiseModel }).rows
})) {
	gc!();
	const { ms } = leastTime(cpuTime, 1, run);
	const peak = process.resourceUsage().maxRSS / 1024 - before;
	console.log(
		`${name} on 12 qubits: ${ms.toFixed(0)} ms. Peak memory ${peak.toFixed(0)} MB; the matrix is 256 MB.`
	);
}

const circuit = brick(10);
const ours = leastTime(cpuTime, 5, () => densityMatrix(circuit, { noiseModel }));
console.log(`densityMatrix on 10 qubits: ${ours.ms.toFixed(0)} ms.`);
if (python) {
	const job = {
		code: writeCircuit(circuit, 'qasm2'),
		relaxation: RELAXATION,
		depolarizing: DEPOLARIZING
	};
	const [aer] = inPython('timed_density', [job]);
	const gap = distance(ours.result.toArray().slice(0, aer.rows.length), aer.rows);
	if (!(gap < 1e-9)) throw new Error(`Aer's matrix differs by ${gap}.`);
	console.log(
		`Qiskit Aer ${aer.version}: ${aer.ms.toFixed(0)} ms, ${(aer.ms / ours.ms).toFixed(1)}× as long.`
	);
} else console.log('Set GATEWRIGHT_PYTHON to race Qiskit Aer.');
