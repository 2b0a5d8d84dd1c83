import fc from 'fast-check';
import { expect, test } from 'vitest';
import { STDGATES } from '../../src/lib/formats/qasm/words.ts';
import { Circuit, Parameter, UnitaryGate, readCircuit, writeCircuit } from '../../src/lib/index.ts';
import { range } from '../../src/lib/math/bits.ts';
import { pick, seededRandom } from '../../src/lib/math/random.ts';
import { circuits } from '../circuit/support.ts';
import {
	COMPOUND_CONDITIONS,
	addRandomGates,
	randomDynamicCircuit
} from '../simulator/random-circuits.ts';
import { referenceOutcomes } from '../simulator/reference-branches.ts';
import { expectClose, expectCloseUpToPhase } from '../support/closeness.ts';
import { referenceUnitary } from '../support/reference-simulator.ts';
import { expectOdds } from './support.ts';

const through = (circuit, format) => readCircuit(writeCircuit(circuit, format));

/** Synthesis is exact to 1e-10 for each gate. */
const TOLERANCE = 1e-8;

const anyCircuit = fc.oneof(
	circuits(4, { modified: true }),
	fc.nat().map((seed) => addRandomGates(new Circuit(4), 20, seededRandom(seed)))
);

test.each([
	['qasm3', expectClose],
	['json', expectClose],
	['qiskit', expectClose],
	['qasm2', expectCloseUpToPhase],
	['quirk', expectCloseUpToPhase]
])('a circuit keeps its matrix through %s', (format, expectSame) => {
	const keepsMatrix = (circuit) =>
		expectSame(through(circuit, format).toMatrix(), referenceUnitary(circuit), TOLERANCE);
	fc.assert(fc.property(anyCircuit, keepsMatrix), { seed: 1, numRuns: 40 });
});

/** The gates that the OpenQASM 3 specification gives another phase than Qiskit does. */
const SPECIFICATION = `
	gate U(θ, φ, λ) a { p(λ) a; ry(θ) a; p(φ) a; gphase(θ / 2); }
	gate u3(θ, φ, λ) a { rz(λ) a; ry(θ) a; rz(φ) a; }
	gate u2(φ, λ) a { u3(π / 2, φ, λ) a; }
	gate CX a, b { ctrl @ U(π, 0, π) a, b; }
	gate cu(θ, φ, λ, γ) a, b { p(γ) a; ctrl @ U(θ, φ, λ) a, b; }`;

test('our OpenQASM 3 is also right, global phase included, as the specification reads U', () => {
	const isRight = (circuit) => {
		const text = writeCircuit(circuit, 'qasm3');
		const defined = Array.from(text.matchAll(/^gate (\w+)/gm), ([, name]) => name);
		expect(defined.filter((name) => STDGATES.includes(name))).toEqual([]);
		const strict = readCircuit(text.replace('"stdgates.inc";', `$&${SPECIFICATION}`));
		expectClose(strict.toMatrix(), referenceUnitary(circuit), TOLERANCE);
	};
	fc.assert(fc.property(anyCircuit, isRight), { seed: 2, numRuns: 40 });
});

test.each(['qasm2', 'qasm3', 'json', 'qiskit'])(
	'measurements and conditions keep their odds through %s',
	(format) => {
		for (const seed of range(100)) {
			const random = seededRandom(seed);
			const circuit = randomDynamicCircuit(3, 12, random);
			circuit
				.ry(1, 0)
				.cIf(pick(random, COMPOUND_CONDITIONS))
				.measure(0, 0)
				.cIf(pick(random, COMPOUND_CONDITIONS));
			circuit.h(1).cIf(pick(random, COMPOUND_CONDITIONS)).measure(1, 1);
			expectOdds(through(circuit, format), referenceOutcomes(circuit));
		}
	}
);

test('conditions on measured wires keep their odds through Quirk', () => {
	for (const condition of COMPOUND_CONDITIONS) {
		const circuit = new Circuit(4, 4).ry(1, [0, 1, 2]).measure([0, 1, 2], [2, 0, 1]);
		circuit.ry(2, 3).cIf(condition).measure(3, 3);
		expectOdds(through(circuit, 'quirk'), referenceOutcomes(circuit));
	}
});

test.each(['qasm3', 'json'])('formulas in parameters keep their values through %s', (format) => {
	const [a, b] = [new Parameter('a'), new Parameter('β')];
	const inner = new Circuit(1, 0, { globalPhase: b }).u(a, b.mul(-2), a.div(b), 0).toGate();
	const circuit = new Circuit(2, 0, { globalPhase: a })
		.cu(a, b, 1, a, 0, 1)
		.rzz(a.sub(b.add(1)), 0, 1)
		.append(inner.control(1), [1, 0]);
	const values = { a: 0.3, β: 1.9 };
	expectClose(
		through(circuit, format).assignParameters(values).toMatrix(),
		referenceUnitary(circuit.assignParameters(values))
	);
});

test.each(['qasm3', 'json'])('a gate on no qubits keeps its phase through %s', (format) => {
	const circuit = new Circuit(1).append(new UnitaryGate([[[0, 1]]]), []);
	expectClose(through(circuit, format).toMatrix(), [
		[
			[0, 1],
			[0, 0]
		],
		[
			[0, 0],
			[0, 1]
		]
	]);
});
