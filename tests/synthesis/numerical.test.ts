import { describe, expect, test, vi } from 'vitest';
import { Circuit, compile, synthesize, synthesizeState } from '../../src/lib/index.ts';
import { randomState, randomUnitary } from '../../src/lib/math/haar.ts';
import { seededRandom } from '../../src/lib/math/random.ts';
import { BASES, expectOnDevice, line, pairsOf } from '../compiler/support.ts';
import { expectClose } from '../support/closeness.ts';
import { referenceUnitary } from '../support/reference-simulator.ts';
import { checkedState, checkedUnitary, cnotsOf } from './checks.ts';
import { UNITARIES } from './families.ts';
import { gate, haarOn, locals, unitaryOf } from './inputs.ts';
import { SWEEP } from '../support/sweep.ts';

vi.setConfig({ testTimeout: 60_000 });

const effort = 'best';
const random = seededRandom('numerical');
const matrix = randomUnitary(3, random);

test('three random qubits take the lower bound of 14 CNOTs', () => {
	expect(cnotsOf(checkedUnitary(matrix, { plugin: 'numerical' }))).toBe(14);
});

test.runIf(SWEEP).each(BASES)('so they do on a one-way line with %s, %s, …', (...basisGates) => {
	const device = { basisGates, couplingMap: line(3) };
	const circuit = checkedUnitary(randomUnitary(3, seededRandom(String(basisGates))), {
		effort,
		...device
	});
	expectOnDevice(circuit, device);
	expect(pairsOf(circuit)).toHaveLength(14);
});

test('a random state of four qubits takes the lower bound of 6', () => {
	expect(cnotsOf(checkedState(randomState(4, seededRandom(4)), { effort }))).toBe(6);
});

test.runIf(SWEEP)('a short circuit is found again behind random one-qubit gates', () => {
	const draw = seededRandom('short');
	const gates = [
		[0, 1],
		[1, 2],
		[0, 2],
		[0, 1]
	].flatMap((pair) => [gate('cx', pair), ...locals(3, draw)]);
	expect(cnotsOf(checkedUnitary(unitaryOf(3, gates), { effort }))).toBeLessThanOrEqual(4);
});

test('the factors of a wide matrix are fitted one by one', () => {
	const draw = seededRandom('wide');
	const wide = unitaryOf(5, [haarOn([0, 2, 4], draw), haarOn([1, 3], draw)]);
	expect(cnotsOf(checkedUnitary(wide, { effort }))).toBe(14 + 3);
});

test.runIf(SWEEP).each(['controlled X', 'CNOT network'])(
	'%s never takes more than by default',
	(name) => {
		const [special] = UNITARIES[name](3, seededRandom(name));
		const couplingMap = line(3);
		expect(cnotsOf(checkedUnitary(special, { effort, couplingMap }))).toBeLessThanOrEqual(
			cnotsOf(synthesize(special, { couplingMap }))
		);
	}
);

test('compile fits the matrices in a circuit, and avoids a bad link', () => {
	const circuit = new Circuit(3).h(0).unitary(matrix, [2, 0, 1]);
	const couplingMap = [
		[0, 1],
		[1, 2],
		[0, 2]
	];
	const gateErrors = { cx: { '0,1': 0.001, '1,2': 0.001, '0,2': 0.2 } };
	const compiled = compile(circuit, { effort, couplingMap, gateErrors });
	expectClose(referenceUnitary(compiled), referenceUnitary(circuit));
	expect(pairsOf(compiled)).toHaveLength(14);
	expect(pairsOf(compiled)).not.toContain('0,2');
});

test.runIf(SWEEP)('the seed decides the circuit', () => {
	const [first, again, other] = [1, 1, 2].map((seed) =>
		synthesize(matrix, { effort, seed }).instructions.map(({ operation }) => operation.params)
	);
	expect(again).toEqual(first);
	expect(other).not.toEqual(first);
});

describe.each([
	{ input: 'a matrix', run: (onProgress) => synthesize(matrix, { effort, onProgress }) },
	{
		input: 'a state',
		run: (onProgress) => synthesizeState(randomState(3, seededRandom(3)), { effort, onProgress })
	}
])('while $input is fitted', ({ run }) => {
	test('progress rises to 1', () => {
		const shares: number[] = [];
		run((share) => shares.push(share));
		expect(shares.length).toBeGreaterThan(10);
		expect(shares).toEqual([...shares].sort((a, b) => a - b));
		expect(shares.at(-1)).toBe(1);
	});

	test('throwing from onProgress cancels', () => {
		const stop = new Error('Stop');
		const onProgress = vi.fn((share) => {
			if (share > 0.1) throw stop;
		});
		expect(() => run(onProgress)).toThrow(stop);
		expect(onProgress.mock.lastCall?.[0]).toBeLessThan(0.5);
	});
});
