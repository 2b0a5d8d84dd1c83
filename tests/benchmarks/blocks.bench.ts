// Order finding on 20 wires, against the simulator's QFT workload of the same width.
import { block, Circuit, simulate } from '../../src/lib/index.ts';
import { range } from '../../src/lib/math/bits.ts';
import { circuitOf, leastTime } from './simulator/race.ts';
import { gatesOf } from './simulator/workloads.ts';

const [WIRES, RUNS] = [20, 15];

function cpuTime() {
	const { user, system } = process.cpuUsage();
	return (user + system) / 1000;
}

function orderFinding(a: number, modulus: number) {
	const width = Math.ceil(Math.log2(modulus));
	const counting = range(WIRES - width);
	return new Circuit(WIRES)
		.h(counting)
		.x(counting.length)
		.append(block('multiply', { width, a, b: { width: counting.length }, modulus }), range(WIRES))
		.append(block('qft', { width: counting.length }).inverse(), counting);
}

const fourier = gatesOf('QFT', WIRES);
const peer = leastTime(cpuTime, RUNS, () => simulate(circuitOf(WIRES, fourier))).ms;
const rows = [
	[2, 21, 6],
	[26, 55, 5],
	[3, 119, 48]
].map(([a, modulus, order]) => {
	const { ms, result } = leastTime(cpuTime, RUNS, () => simulate(orderFinding(a, modulus)));
	const size = 2 ** (WIRES - Math.ceil(Math.log2(modulus)));
	const atZero = range(modulus).reduce((sum, value) => sum + result.probability(value * size), 0);
	if (Math.abs(atZero * order - 1) > 1e-3) throw new Error(`The peak at 0 is ${atZero}.`);
	return {
		finding: `${a} mod ${modulus}`,
		ms: +ms.toFixed(1),
		'times QFT': +(ms / peer).toFixed(2)
	};
});
console.log(
	`The QFT workload takes ${peer.toFixed(1)} ms of CPU time. Target: at most 4 times that.`
);
console.table(rows);
