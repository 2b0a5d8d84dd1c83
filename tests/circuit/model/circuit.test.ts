import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Circuit, Gate, Parameter, standardGate, UGate } from '../../../src/lib/circuit/model.ts';
import { range } from '../../../src/lib/math/bits.ts';
import { outcomeProbabilities } from '../../../src/lib/simulator/run.ts';
import { expectClose } from '../../support/closeness.ts';
import { referenceState, referenceUnitary } from '../../support/reference-simulator.ts';
import { circuits, expectRefusal, unrolled } from '../support.ts';

const wiresOf = (circuit) =>
	circuit.instructions.map(({ qubits, clbits }) => [...qubits, ...clbits]);

test('counts its operations and its depth', () => {
	const circuit = new Circuit(3, 2).h(0).cx(0, 1).barrier().measure(0, 0).x(2).cIf(0, 1);
	expect(circuit.countOps()).toEqual({ h: 1, cx: 1, barrier: 1, measure: 1, x: 1 });
	expect([circuit.depth(), circuit.size()]).toEqual([4, 4]);
});

test('broadcasts lists of wires', () => {
	expect(wiresOf(new Circuit(3).cx([0, 1], 2))).toEqual([
		[0, 2],
		[1, 2]
	]);
	expect(wiresOf(new Circuit(4).cx([0, 1], [2, 3]))).toEqual([
		[0, 2],
		[1, 3]
	]);
	expect(wiresOf(new Circuit(2, 2).measure([0, 1], [1, 0]))).toEqual([
		[0, 1],
		[1, 0]
	]);
	expect(wiresOf(new Circuit(6).ccx([0, 1], [2, 3], [4, 5]))).toEqual([
		[0, 2, 4],
		[1, 3, 5]
	]);
});

test.each([
	['a missing qubit', (c) => c.h([0, 4]), 'invalid-qubits', /qubit 4.*0 to 3/],
	['a negative qubit', (c) => c.h(-1), 'invalid-qubits', /-1/],
	['no qubit', (c) => c.h(), 'invalid-qubits', /undefined/],
	['a qubit twice', (c) => c.cx(1, 1), 'invalid-qubits', /twice/],
	['lists of unequal length', (c) => c.ccx([0, 1], [2, 3], 0), 'invalid-qubits', /2, 2 and 1/],
	['an empty list', (c) => c.x([]), 'invalid-qubits', /empty/],
	['too few wires', (c) => c.append(standardGate('cx'), [0]), 'invalid-qubits', /2 qubits, not 1/],
	[
		'a bit for a gate',
		(c) => c.append(standardGate('x'), [0], [0]),
		'invalid-clbits',
		/0 classical/
	],
	['a missing bit', (c) => c.measure(0, 1), 'invalid-clbits', /bit 1/],
	['two qubits into one bit', (c) => c.measure([0, 1], 0), 'invalid-clbits', /2 classical/],
	[
		'a condition on a missing bit',
		(c) => c.append(standardGate('x').cIf(3, 1), [0]),
		'invalid-clbits',
		/bit 3/
	],
	['NaN', (c) => c.rx(NaN, 0), 'invalid-parameter', /NaN/],
	['text as an angle', (c) => c.rx('1', 0), 'invalid-parameter', /“1”/],
	['a name as a gate', (c) => c.append('h', [0]), 'unknown-gate', /“h”/],
	['a Python option', (c) => c.cx(0, 1, { ctrl_state: 0 }), 'invalid-option', /ctrlState/]
])('refuses %s, and adds nothing', (_, action, code, message) => {
	const circuit = new Circuit(4, 1);
	expectRefusal(() => action(circuit), code, message);
	expect(circuit.instructions).toEqual([]);
});

test('refuses sizes past the limits, and a matrix where there is none', () => {
	expectRefusal(() => new Circuit(1001), 'too-large');
	expectRefusal(() => new Circuit(1.5), 'invalid-qubits');
	expectRefusal(() => new Circuit(13).toMatrix(), 'too-large');
	expectRefusal(
		() => new Circuit(1, 1).h(0).measure(0, 0).toMatrix(),
		'not-unitary',
		/instruction 2/
	);
	expectRefusal(
		() => new Circuit(1).append(new Gate('oracle', 1), [0]).toMatrix(),
		'unknown-gate',
		/oracle/
	);
});

test('composes onto other wires, conditions included', () => {
	const part = new Circuit(2, 1, { globalPhase: 1 }).measure(0, 0).x(1).cIf(0, 1);
	const whole = new Circuit(3, 3).compose(part, [2, 0], [2]);
	expect(wiresOf(whole)).toEqual([[2, 2], [0]]);
	expect(whole.instructions[1].operation.conditionBits).toEqual([2]);
	expect(whole.globalPhase).toBe(1);
});

test('measureAll adds bits unless told not to', () => {
	expect(wiresOf(new Circuit(2, 1).measureAll())).toEqual([
		[0, 1],
		[1, 2]
	]);
	expect(new Circuit(2, 2).measureAll({ addBits: false }).numClbits).toBe(2);
});

test('binds parameters by name, by object or by position, inside gates too', () => {
	const [theta, phi] = [new Parameter('θ'), new Parameter('φ')];
	const inner = new Circuit(1, 0, { globalPhase: phi }).ry(theta.mul(2).add(phi), 0).toGate();
	const circuit = new Circuit(2).append(inner.control(), [0, 1]).rz(theta.neg(), 0);
	const expected = referenceUnitary(new Circuit(2).cry(1.5, 0, 1).p(0.5, 0).rz(-0.5, 0));
	expect(circuit.parameters.map(String)).toEqual(['θ', 'φ']);
	expectClose(circuit.assignParameters([0.5, 0.5]).toMatrix(), expected);
	expectClose(
		circuit
			.assignParameters({ θ: phi })
			.assignParameters(new Map([[phi, 0.5]]))
			.toMatrix(),
		expected
	);
	expect(circuit.assignParameters([1, 2]).instructions[1].operation.params).toEqual([-1]);
	expectRefusal(() => circuit.toMatrix(), 'unbound-parameter', /φ/);
	expectRefusal(() => circuit.assignParameters({ x: 1 }), 'invalid-parameter', /θ, φ/);
});

test('a gate made from a circuit does not follow later changes', () => {
	const circuit = new Circuit(1).h(0);
	const gate = circuit.toGate();
	circuit.x(0);
	gate.definition.z(0);
	expect(gate.definition.countOps()).toEqual({ h: 1 });
});

test('u adds a UGate', () => {
	expect(new Circuit(1).u(1, 2, 3, 0).instructions[0].operation).toBeInstanceOf(UGate);
});

test('a gate with many controls has a definition of modest size', () => {
	const circuit = unrolled(new Circuit(13).mcx(range(12), 12));
	const flipped = new Float64Array(2 << 13);
	flipped[2 * 0x1fff] = 1;
	expectClose(referenceState(circuit, 0xfff), flipped);
	expect(circuit.countOps().cx).toBeLessThan(2000);
	expect(new Circuit(100).mcp(1, range(99), 99).countOps()).toEqual({ mcphase: 1 });
});

test('the matrix, the inverse and the definitions agree for any modifiers', () => {
	fc.assert(
		fc.property(circuits(3, { modified: true, maxLength: 4 }), (circuit) => {
			const matrix = circuit.toMatrix();
			expectClose(referenceUnitary(unrolled(circuit)), matrix);
			expectClose(circuit.inverse().toMatrix(), matrix.adjoint());
		}),
		{ seed: 3, numRuns: 150 }
	);
});

test('initialize prepares its state whatever the qubits held', () => {
	const circuit = new Circuit(2, 2).h(0).x(1).initialize('01').measure([0, 1], [0, 1]);
	expect(outcomeProbabilities(circuit)).toEqual({ '01': expect.closeTo(1, 12) });
});

test('the symbolic phases of a long circuit survive decomposing', () => {
	const [circuit, angle] = [new Circuit(1), new Parameter('a')];
	for (let count = 0; count < 20_000; count++) circuit.rz(angle, 0);
	expect(circuit.decompose().assignParameters([1e-4]).globalPhase).toBeCloseTo(-1, 9);
});
