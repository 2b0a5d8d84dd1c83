// Our exports, run by the real Qiskit and Cirq, against the reference simulator.
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { circuitToDocument } from '../../src/lib/circuit/document/from-circuit.ts';
import { standardGates } from '../../src/lib/circuit/gates/standard.ts';
import {
	Circuit,
	Parameter,
	StatePreparation,
	UnitaryGate,
	readCircuit,
	standardGate,
	synthesize,
	writeCircuit
} from '../../src/lib/index.ts';
import { range } from '../../src/lib/math/bits.ts';
import { randomState, randomUnitary } from '../../src/lib/math/haar.ts';
import { pick, seededRandom } from '../../src/lib/math/random.ts';
import { write } from '../../src/lib/worker/services/exporting.ts';
import { circuits } from '../circuit/support.ts';
import {
	COMPOUND_CONDITIONS,
	addRandomGates,
	randomDynamicCircuit
} from '../simulator/random-circuits.ts';
import { oddsDistance, referenceOutcomes } from '../simulator/reference-branches.ts';
import { expectClose, expectCloseUpToPhase } from '../support/closeness.ts';
import { referenceUnitary } from '../support/reference-simulator.ts';
import { hasQasm3Importer, inPython, python } from './peers.ts';

/** Synthesis is exact to 1e-10 for each gate. */
const TOLERANCE = 1e-8;
const ANGLES = [0.3, 1.1, -2.3, 0.7];

const everyGate = standardGates.flatMap(({ name, params }) => {
	const gate = standardGate(name, ANGLES.slice(0, params.length));
	return [gate, gate.control(1), gate.control(2, { ctrlState: '01' })]
		.filter(({ numQubits }) => numQubits <= 5)
		.map((form) => new Circuit(form.numQubits).append(form, range(form.numQubits).reverse()));
});

const randomCircuits = [
	...fc.sample(circuits(4, { modified: true }), { seed: 3, numRuns: 40 }),
	...range(20).map((seed) => addRandomGates(new Circuit(4), 20, seededRandom(seed)))
];

const awkwardLabel = new Circuit(2).append(
	new UnitaryGate(randomUnitary(2, seededRandom(1)), { label: '"); raise Exception("ψ\n' }),
	[1, 0]
);

function matricesIn(format, list: Circuit[], values = {}) {
	const jobs = list.map((circuit) => ({ format, code: writeCircuit(circuit, format), values }));
	return inPython('matrix', jobs);
}

describe.skipIf(!python)('in Python', { timeout: 600_000 }, () => {
	test.each([
		['qiskit', expectClose],
		['cirq', expectClose],
		['qasm2', expectCloseUpToPhase]
	])('the %s export has the circuit’s matrix', (format, expectSame) => {
		const list = [...everyGate, ...randomCircuits, awkwardLabel];
		for (const [at, matrix] of matricesIn(format, list).entries())
			expectSame(matrix, referenceUnitary(list[at]), TOLERANCE);
	});

	test.each(['qiskit', 'cirq'])('the %s export prepares a state', (format) => {
		const states = [1, 2, 3].map((width) => randomState(width, seededRandom(width)));
		const list = states.map((state) =>
			new Circuit(state.numQubits).append(new StatePreparation(state), range(state.numQubits))
		);
		for (const [at, matrix] of matricesIn(format, list).entries()) {
			const fromZero = matrix.map(([first]) => first);
			expectClose(fromZero, states[at], TOLERANCE);
		}
	});

	test.each(['qiskit', 'cirq'])('the %s export keeps formulas in parameters', (format) => {
		const [a, b] = [new Parameter('lambda'), new Parameter('β')];
		const inner = new Circuit(1, 0, { globalPhase: b }).u(a, b.mul(-2), a.div(b), 0).toGate();
		const functions = ['sin', 'cos', 'tan', 'arcsin', 'arccos', 'arctan', 'exp', 'log', 'sqrt'];
		const turns = functions.map((name) => `h q; p(${name}(β / 4)) q;`).join('');
		const list = [
			new Circuit(2, 0, { globalPhase: a })
				.cu(a, b, 1, a, 0, 1)
				.rzz(a.sub(b.add(1)), 0, 1)
				.append(inner.control(1), [1, 0]),
			readCircuit(`input angle β; input angle lambda; qubit q; ${turns} rx(lambda ** 2) q;`),
			...standardGates
				.filter(({ params }) => params.length > 0)
				.map(({ name, params, qubits }) => {
					const gate = standardGate(name, [a, b, a, b].slice(0, params.length));
					const controlled = gate.control(2, { ctrlState: '10' });
					return new Circuit(qubits + 2).rx(b, 0).append(controlled, range(qubits + 2));
				})
		];
		const values = { lambda: 0.3, β: 1.9 };
		for (const [at, matrix] of matricesIn(format, list, values).entries())
			expectClose(matrix, referenceUnitary(list[at].assignParameters(values)), TOLERANCE);
	});

	// Cirq starts again for each shot of such a circuit, which is slow.
	test.each([
		['qiskit', 10_000],
		['qasm2', 10_000],
		['cirq', 300]
	])('the %s export keeps the odds of measurements and conditions', (format, shots) => {
		const list = range(20).map((seed) => {
			const random = seededRandom(seed);
			const circuit = randomDynamicCircuit(3, 10, random, 4);
			const isWritable = ({ operation, clbits }) =>
				format !== 'cirq' || !operation.condition || clbits.length === 0;
			const kept = new Circuit(3, 3);
			for (const { operation, qubits, clbits } of circuit.instructions.filter(isWritable))
				kept.append(operation, qubits, clbits);
			kept.ry(1, [0, 1, 2]).measure([0, 1, 2], [2, 0, 1]);
			return kept.x(0).cIf(pick(random, COMPOUND_CONDITIONS)).measure(0, 2);
		});
		const jobs = list.map((one) => ({ format, code: writeCircuit(one, format), bits: 3, shots }));
		// Four standard deviations of the widest binomial.
		const allowed = 2 / Math.sqrt(shots);
		for (const [at, counts] of inPython('counts', jobs).entries())
			expect(oddsDistance(counts, referenceOutcomes(list[at]), shots)).toBeLessThan(allowed);
	});

	test.each(['qiskit', 'cirq'])(
		'the app’s %s export runs as it stands, at the sliders’ values',
		(format) => {
			const placements = [{ step: 0, gate: 'ry', qubits: [0], params: ['θ/2'] }];
			const document = { numQubits: 1, numClbits: 0, placements, parameters: { θ: 1.4 } };
			const code = write({ name: 'Slider', document }, format, 'q0-first');
			const [matrix] = inPython('matrix', [{ format, code, values: {} }]);
			expectClose(matrix, referenceUnitary(new Circuit(1).ry(0.7, 0)), TOLERANCE);
		}
	);

	test('NumPy loads the Matrix table', () => {
		const circuit = new Circuit(2).h(0).s(0).cx(0, 1);
		const text = write({ name: 'M', document: circuitToDocument(circuit) }, 'matrix', 'q0-last');
		expectClose(inPython('loadtxt', [{ text }])[0], referenceUnitary(circuit), TOLERANCE);
	});

	test('what Qiskit writes is read as Qiskit’s matrix', () => {
		const seeds = range(60).map((seed) => ({ seed }));
		for (const { texts, matrix } of inPython('qiskit_qasm', seeds)) {
			expectCloseUpToPhase(readCircuit(texts.qasm2).toMatrix(), matrix, TOLERANCE);
			expectCloseUpToPhase(readCircuit(texts.qasm3).toMatrix(), matrix, TOLERANCE);
		}
	});
});

describe.skipIf(!python)('our OpenQASM 3 in Qiskit', { timeout: 600_000 }, () => {
	const jobsFor = (format, list, more) =>
		list.map((circuit) => ({ format, code: writeCircuit(circuit, 'qasm3'), ...more }));

	test('the built-in experimental importer gets the matrices of the gates in stdgates.inc', () => {
		const list = everyGate.filter(
			(circuit) =>
				!/^gate |@/m.test(writeCircuit(circuit, 'qasm3')) &&
				!writeCircuit(circuit, 'qasm3').includes('pi')
		);
		expect(list.length).toBeGreaterThan(20);
		for (const [at, matrix] of inPython(
			'matrix',
			jobsFor('qasm3-experimental', list, { values: {} })
		).entries())
			expectClose(matrix, referenceUnitary(list[at]), TOLERANCE);
	});

	describe.skipIf(!hasQasm3Importer())('qasm3.loads', () => {
		test('gets the circuit’s matrix, global phase included', () => {
			const bell = synthesize(new Circuit(2).h(0).cx(0, 1).toMatrix());
			const [θ, φ] = [new Parameter('θ'), new Parameter('φ')];
			const own = new Circuit(1).rx(θ.add(1), 0).rz(φ.div(2), 0).toGate();
			const named = new Circuit(1).h(0).toGate({ name: 'unitary' });
			const free = new Circuit(2)
				.append(own, [0])
				.u(φ, θ, θ.mul(φ), 1)
				.append(named.control(1), [0, 1]);
			const values = { θ: 0.3, φ: 1.9 };
			const root = new Circuit(1).append(
				standardGate('p', [5]).power(0.5, { annotated: true }),
				[0]
			);
			const list = [bell, free, root, ...everyGate, ...randomCircuits, awkwardLabel];
			for (const [at, matrix] of inPython('matrix', jobsFor('qasm3', list, { values })).entries()) {
				const circuit = list[at] === free ? free.assignParameters(values) : list[at];
				expectClose(matrix, referenceUnitary(circuit), TOLERANCE);
			}
		});

		test('keeps the odds of conditions, unless the file warns of them', () => {
			const conditions = [
				...COMPOUND_CONDITIONS,
				{ bits: [2, 0], value: 1 },
				{ bits: [0, 1, 2], value: 6 },
				{ not: { bits: [0, 1, 2], value: 1 } },
				{ not: { bits: [2, 0], value: 1 } }
			];
			const list = conditions
				.map((condition) =>
					new Circuit(3, 3)
						.ry(1, [0, 1, 2])
						.measure([0, 1, 2], [2, 0, 1])
						.x(0)
						.cIf(condition)
						.measure(0, 2)
				)
				.filter((circuit) => !writeCircuit(circuit, 'qasm3').includes('//'));
			expect(list.length).toBeGreaterThanOrEqual(4);
			const shots = 10_000;
			for (const [at, counts] of inPython(
				'counts',
				jobsFor('qasm3', list, { bits: 3, shots })
			).entries())
				expect(oddsDistance(counts, referenceOutcomes(list[at]), shots)).toBeLessThan(0.02);
		});
	});
});
