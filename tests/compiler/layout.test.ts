import { expect, test } from 'vitest';
import { Circuit, compile, synthesize, synthesizeState, Target } from '../../src/lib/index.ts';
import { gather, range, scatter } from '../../src/lib/math/bits.ts';
import { randomState, randomUnitary } from '../../src/lib/math/haar.ts';
import { seededRandom } from '../../src/lib/math/random.ts';
import { expectClose } from '../support/closeness.ts';
import { referenceState, referenceUnitary } from '../support/reference-simulator.ts';
import { expectRefusal } from '../synthesis/checks.ts';
import { BASES, expectOnDevice, line, pairsOf, randomCircuit } from './support.ts';

/** A state's interleaved parts with qubit k on `wires[k]`, and the other wires at 0. */
function spread(parts, wires, width) {
	return Float64Array.from(range(2 << width), (at) => {
		const index = gather(at >> 1, wires);
		return scatter(index, wires) === at >> 1 ? parts[2 * index + (at & 1)] : 0;
	});
}

function expectSameUnderLayout(result, circuit) {
	const { initial, final } = result.metadata.layout;
	const input = randomState(circuit.numQubits, seededRandom(0)).data;
	expectClose(
		referenceState(result, spread(input, initial, result.numQubits)),
		spread(referenceState(circuit, input), final, result.numQubits)
	);
}

const STAR = [0, 1, 2, 4].map((qubit) => [qubit, 3]);
const DEVICES = [
	{ basisGates: BASES[0], couplingMap: line(6) },
	{ basisGates: BASES[3], couplingMap: STAR },
	{ basisGates: ['h', 's', 't', 'cx'], couplingMap: line(4) },
	{ basisGates: BASES[0] },
	Target.examples()[2]
];

test.each(range(DEVICES.length))(
	'a free layout is right on device %i',
	(at) => {
		const { basisGates, couplingMap } = DEVICES[at];
		const circuit = randomCircuit(['h', 't', 'cx', 'cz', 'swap', 'ccx'], 4, 12, seededRandom(at));
		const result = compile(circuit, { target: DEVICES[at], layout: 'free' });
		expectOnDevice(result, { basisGates, couplingMap });
		expectSameUnderLayout(result, circuit);
	},
	30_000
);

test('a chain in any order needs no swap, and its measurements follow their qubits', () => {
	const circuit = new Circuit(5, 1).h(3).cx(3, 0).cx(0, 4).cx(4, 1).cx(1, 2).measure(4, 0);
	const result = compile(circuit, { couplingMap: line(5), layout: 'free' });
	expect(pairsOf(result)).toHaveLength(4);
	const { operation, qubits } = result.instructions.at(-1);
	expect([operation.name, qubits]).toEqual(['measure', [result.metadata.layout.final[4]]]);
});

test('a swap is free, and a fixed layout is not reported', () => {
	const swap = new Circuit(2).swap(0, 1);
	const result = compile(swap, { layout: 'free' });
	expect([result.size(), result.metadata.layout]).toEqual([0, { initial: [0, 1], final: [1, 0] }]);
	expect(compile(swap).metadata).toEqual({});
});

test('matrices and states are placed on a part of the device that is joined', () => {
	const options = { couplingMap: line(5).slice(2), layout: 'free' as const };
	const matrix = randomUnitary(2, seededRandom(1));
	expectSameUnderLayout(synthesize(matrix, options), new Circuit(2).unitary(matrix, [0, 1]));
	const state = randomState(3, seededRandom(2));
	const result = synthesizeState(state, options);
	const { final } = result.metadata.layout;
	expectClose(referenceState(result), spread(state.data, final, result.numQubits));
});

test('qubits that are joined only through a spare one are routed through it, in any state', () => {
	const matrix = randomUnitary(2, seededRandom(3));
	const result = synthesize(matrix, { couplingMap: STAR });
	expectOnDevice(result, { basisGates: BASES[0], couplingMap: STAR });
	expectClose(referenceUnitary(result), referenceUnitary(new Circuit(4).unitary(matrix, [0, 1])));
});

test.each(['layout', 'objective'])('an unknown %s is refused', (name) => {
	expectRefusal(() => compile(new Circuit(1), { [name]: 'any' }), 'invalid-option', /must be/);
});
