import { describe, expect, test } from 'vitest';
import { Circuit, compile, Matrix, synthesize, synthesizeState } from '../../src/lib/index.ts';
import { range } from '../../src/lib/math/bits.ts';
import { randomState, randomUnitary } from '../../src/lib/math/haar.ts';
import { seededRandom, shuffled } from '../../src/lib/math/random.ts';
import { expectClose } from '../support/closeness.ts';
import { referenceUnitary } from '../support/reference-simulator.ts';
import { SWEEP } from '../support/sweep.ts';
import { checkedState, checkedUnitary, expectRefusal } from '../synthesis/checks.ts';
import { expectOnDevice, line, randomCircuit } from './support.ts';

const FIXED = ['h', 's', 't', 'x', 'cx', 'cz'];
const REVERSIBLE = ['x', 'cx', 'ccx'];
const CLIFFORD_T = ['h', 's', 't', 'cx'];
const SLOW = 60_000;

function written(matrix, basisGates, options = {}) {
	const circuit = checkedUnitary(matrix, { basisGates, ...options });
	expectOnDevice(circuit, { basisGates, ...options });
	return circuit;
}

const fewest = (matrix, basisGates, options = {}) =>
	written(matrix, basisGates, { objective: 'gates', ...options });

const permutation = (images) =>
	images.map((_, row) => images.map((image) => Number(image === row)));

describe('the fewest gates', { timeout: SLOW }, () => {
	test('a short circuit comes back from its matrix no longer, and known to be optimal', () => {
		const random = seededRandom('short');
		for (const trial of range(SWEEP ? 200 : 12)) {
			const circuit = randomCircuit(FIXED, 2 + (trial % 2), 1 + ((trial >> 1) % 6), random);
			const result = fewest(referenceUnitary(circuit), FIXED, { effort: 'best' });
			expect(result.size()).toBeLessThanOrEqual(circuit.size());
			expect(result.metadata.optimal).toBe(true);
		}
	});

	test('iSWAP, adding 1 and the Fourier transform are as short as in a textbook', () => {
		const iswap = referenceUnitary(new Circuit(2).iswap(0, 1));
		expect(fewest(iswap, ['h', 's', 'cx']).size()).toBeLessThanOrEqual(6);
		expect(fewest(permutation([1, 2, 3, 4, 5, 6, 7, 0]), REVERSIBLE).size()).toBe(3);
		const entry = (angle) => [Math.cos(angle) / Math.sqrt(8), Math.sin(angle) / Math.sqrt(8)];
		const fourier = range(8).map((y) => range(8).map((x) => entry((Math.PI * x * y) / 4)));
		const result = fewest(fourier, ['h', 'cp', 'swap']);
		expect(result.size()).toBeLessThanOrEqual(7);
		expect(result.metadata.optimal).toBe(false);
	});

	test('angles are solved for', () => {
		const circuit = new Circuit(2).ry(0.37, 0).cx(0, 1).rz(1.21, 1);
		expect(fewest(referenceUnitary(circuit), ['ry', 'rz', 'cx']).size()).toBe(3);
		const turn = new Circuit(2).crz(4.5, 1, 0).h(1);
		expect(fewest(referenceUnitary(turn), ['h', 'crz']).size()).toBe(2);
	});

	test('the search keeps to the links, and takes states', () => {
		fewest(referenceUnitary(new Circuit(3).h(0).cx(0, 2)), FIXED, { couplingMap: line(3) });
		const ghz = range(8).map((index) => (index % 7 ? 0 : Math.SQRT1_2));
		expect(checkedState(ghz, { basisGates: FIXED, objective: 'gates' }).size()).toBe(3);
	});

	test('a wide circuit is shortened a stretch at a time', () => {
		const circuit = randomCircuit(FIXED, 6, 30, seededRandom(2)).h(0).cx(1, 0).h(0);
		const result = compile(circuit, { basisGates: FIXED, objective: 'gates' });
		expectClose(referenceUnitary(result), referenceUnitary(circuit));
		expect(result.size()).toBeLessThanOrEqual(circuit.size() - 2);
		expect(result.metadata.optimal).toBe(false);
	});

	test('no gate moves across a measurement', () => {
		const circuit = new Circuit(2, 1).h(1).cx(0, 1).h(1).measure(0, 0).cz(0, 1);
		const { instructions } = compile(circuit, { basisGates: FIXED, objective: 'gates' });
		expect(instructions.map(({ operation }) => operation.name)).toEqual(['cz', 'measure', 'cz']);
	});
});

describe('a basis that cannot write every gate', { timeout: SLOW }, () => {
	test.each([1, 2, 3, 4])('real matrices of %i qubits take only ry and cx', (numQubits) => {
		const random = seededRandom(numQubits);
		const names = numQubits > 1 ? ['ry', 'ry', 'cx'] : ['ry'];
		for (const length of [4, 9, 200]) {
			const matrix = referenceUnitary(randomCircuit(names, numQubits, length, random));
			const cnots = written(matrix, ['ry', 'cx']).countOps().cx ?? 0;
			expect(cnots).toBeLessThanOrEqual([0, 3, 20, 104][numQubits - 1]);
		}
	});

	test('so do real matrices with repeated eigenvalues', () => {
		written(referenceUnitary(new Circuit(4).ccx(0, 1, 2)), ['ry', 'cx']);
		written(referenceUnitary(new Circuit(3).h(0).h(1).ccx(0, 1, 2).ccx(2, 1, 0)), ['ry', 'cz']);
	});

	test.each([3, 4, 5])('even permutations of %i bits take only x, cx and ccx', (numQubits) => {
		const random = seededRandom(numQubits);
		for (let trial = 0; trial < 3; trial++) {
			const images = shuffled(random, range(2 ** numQubits));
			const inversions = images.flatMap((a, at) => images.slice(at).filter((b) => b < a));
			if (inversions.length % 2) images.splice(0, 2, images[1], images[0]);
			written(permutation(images), REVERSIBLE);
		}
	});

	test('an odd permutation needs a spare wire, and one is enough', () => {
		const flip = (width) => new Circuit(width).mcx([0, 1, 2], 3).toMatrix();
		const refused = () => synthesize(flip(4), { basisGates: REVERSIBLE });
		expectRefusal(refused, 'invalid-basis', /odd number of swaps.*spare wire/);
		expect(written(flip(5), REVERSIBLE).countOps()).toEqual({ ccx: 4 });
	});

	test('h, s, t and cx are exact where they can be', () => {
		written(referenceUnitary(new Circuit(3).ccx(0, 1, 2)), CLIFFORD_T);
		written(referenceUnitary(randomCircuit(CLIFFORD_T, 3, 7, seededRandom(1))), CLIFFORD_T);
	});

	test('and otherwise within the tolerance in all', () => {
		const random = seededRandom(3);
		const options = { basisGates: CLIFFORD_T, tolerance: 0.03 };
		const matrix = randomUnitary(2, random);
		expect(written(matrix, CLIFFORD_T, options).metadata.error).toBeLessThanOrEqual(0.03);
		expectOnDevice(checkedState(randomState(3, random), options), options);
		const exact = () => synthesize(matrix, { basisGates: CLIFFORD_T });
		expectRefusal(exact, 'invalid-basis', /tolerance such as/);
	});

	test.each([
		[new Circuit(2).h(0), REVERSIBLE, /superposition.*Add h/],
		[new Circuit(2).cz(0, 1), REVERSIBLE, /changes phases/],
		[new Circuit(2).s(0), ['ry', 'cx'], /complex amplitudes/],
		[new Circuit(3).ccx(0, 1, 2), ['x', 'cx'], /Add ccx/],
		[new Circuit(3).ccx(0, 1, 2), ['ry', 'cx'], /determinant is −1.*spare wire/],
		[new Circuit(1).t(0), ['h', 's'], /as far as the search can tell/]
	])('refusal %# says why, and what to add', (circuit, basisGates, reason) => {
		const matrix = Matrix.from(referenceUnitary(circuit));
		expectRefusal(() => synthesize(matrix, { basisGates }), 'invalid-basis', reason);
	});

	test('a state is refused with a reason too', () => {
		const plus = () => synthesizeState([Math.SQRT1_2, Math.SQRT1_2], { basisGates: REVERSIBLE });
		expectRefusal(plus, 'invalid-basis', /superposition/);
	});
});
