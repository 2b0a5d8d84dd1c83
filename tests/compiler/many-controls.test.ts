import { expect, test } from 'vitest';
import { Circuit, compile, UnitaryGate } from '../../src/lib/index.ts';
import { range } from '../../src/lib/math/bits.ts';
import { randomState, randomUnitary } from '../../src/lib/math/haar.ts';
import { seededRandom } from '../../src/lib/math/random.ts';
import { expectClose } from '../support/closeness.ts';
import { referenceState } from '../support/reference-simulator.ts';
import { expectOnDevice, line } from './support.ts';

const flip = (controls, idle) => new Circuit(controls + 1 + idle).mcx(range(controls), controls);

/** Holds the result to `base` on the wire after the controls, on a state that entangles all wires. */
function expectControlled(result, controls, base) {
	const input = randomState(result.numQubits, seededRandom(controls));
	const [on, bit] = [2 ** controls - 1, 2 ** controls];
	const expected = range(input.size).map((index) => {
		if ((index & on) !== on) return input.amplitude(index);
		const pair = [index & ~bit, index | bit].map((at) => [input.amplitude(at)]);
		return base.multiply(pair).get(index & bit ? 1 : 0, 0);
	});
	expectClose(referenceState(result, input), expected);
}

const X = new Circuit(1).x(0).toMatrix();

test.each([
	[4, 1],
	[5, 2],
	[7, 3],
	[10, 1],
	[11, 0]
])('X with %i controls leaves %i idle wires as they were', (controls, idle) => {
	expectControlled(compile(flip(controls, idle)), controls, X);
});

test.each([
	['a random gate', randomUnitary(1, seededRandom(1))],
	['minus Z', new Circuit(1).x(0).z(0).x(0).toMatrix()],
	['H', new Circuit(1).h(0).toMatrix()]
])('%s under many controls is right beside an idle wire', (_, base) => {
	const circuit = new Circuit(9).append(new UnitaryGate(base).control(7), range(8));
	expectControlled(compile(circuit), 7, base);
});

// Qiskit 2.5 at level 3, told that the qubits do not start at 0.
test.each([
	[3, 0, 14],
	[4, 0, 36],
	[5, 0, 84],
	[19, 0, 2018],
	[4, 1, 30],
	[4, 2, 26],
	[12, 1, 126],
	[12, 10, 90]
])(
	'X with %i controls and %i idle wires takes at most Qiskit’s %i CNOTs',
	(controls, idle, most) => {
		expect(compile(flip(controls, idle)).countOps().cx).toBeLessThanOrEqual(most);
	}
);

test('on a line, only wires that the links reach are borrowed', () => {
	const device = { basisGates: ['u', 'cx'], couplingMap: [...line(7), [7, 8]] };
	const result = compile(flip(5, 3), device);
	expectOnDevice(result, device);
	expectControlled(result, 5, X);
});

test('a measured wire is not borrowed', () => {
	const { instructions } = compile(new Circuit(7, 1).measure(6, 0).mcx(range(5), 5));
	expect(instructions.filter(({ qubits }) => qubits.includes(6))).toHaveLength(1);
});

test('an idle wire does not keep two gates from cancelling', () => {
	expect(compile(flip(4, 1).mcx(range(4), 4)).countOps().cx).toBeUndefined();
});
