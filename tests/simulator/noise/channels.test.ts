import { describe, expect, test } from 'vitest';
import {
	Circuit,
	NoiseModel,
	Parameter,
	Target,
	amplitudeDampingError,
	compile,
	densityMatrix,
	depolarizingError,
	expectationValue,
	krausError,
	outcomeProbabilities,
	pauliError,
	phaseDampingError,
	simulate,
	thermalRelaxationError
} from '../../../src/lib/index.ts';

const flip = (p) => pauliError({ X: p, I: 1 - p });
const refusal = (code, words) =>
	expect.objectContaining({ name: 'QuantumError', code, message: expect.stringMatching(words) });

describe('closed forms', () => {
	test.each([0, 10, 75])('T1 and Ramsey decay after a time of %d', (time) => {
		const wait = thermalRelaxationError(50, 70, time);
		const excited = new Circuit(1, 1).x(0).append(wait, [0]).measure(0, 0);
		expect(outcomeProbabilities(excited)[1]).toBeCloseTo(Math.exp(-time / 50), 12);
		const ramsey = new Circuit(1, 1)
			.h(0)
			.rz(0.2 * time, 0)
			.append(wait, [0])
			.h(0)
			.measure(0, 0);
		const fringe = Math.exp(-time / 70) * Math.cos(0.2 * time);
		expect(outcomeProbabilities(ramsey)[0]).toBeCloseTo((1 + fringe) / 2, 12);
	});

	test('an infinite T1 leaves only dephasing', () => {
		const circuit = new Circuit(1).h(0).append(thermalRelaxationError(Infinity, 2, 1), [0]);
		expect(expectationValue(circuit, { X: 1, Z: 5 })).toBeCloseTo(Math.exp(-0.5), 12);
	});

	test.each([0.01, 0.2, 0.5])('the repetition code fails with 3p² − 2p³ at p = %d', (p) => {
		const circuit = new Circuit(5, 3)
			.x(0)
			.cx(0, [1, 2])
			.append(flip(p), [[0, 1, 2]]);
		circuit.cx([0, 1], 3).cx([1, 2], 4).measure([3, 4], [0, 1]).x(0).cIf([0, 1], 1);
		expect(densityMatrix(circuit, { qubits: [0] }).get(0, 0).re).toBeCloseTo(
			3 * p ** 2 - 2 * p ** 3,
			12
		);
	});

	test('CHSH gives 2√2, and 2 where depolarizing reaches 1 − 1/√2', () => {
		const p = new Parameter('p');
		const bell = new Circuit(2)
			.h(0)
			.cx(0, 1)
			.ry(Math.PI / 4, 1);
		const chsh = { ZZ: 1, XX: 1, XZ: 1, ZX: -1 };
		expect(expectationValue(bell, chsh)).toBeCloseTo(2 * Math.SQRT2, 12);
		bell.append(depolarizingError(p, 2), [0, 1]);
		expect(expectationValue(bell.assignParameters({ p: 1 - Math.SQRT1_2 }), chsh)).toBeCloseTo(
			2,
			12
		);
	});
});

describe('a noise model', () => {
	const zAfter = (circuit, noiseModel) =>
		expectationValue(circuit, 'Z'.padStart(circuit.numQubits, 'I'), { noiseModel });
	const after = (gates, p = 0.1) => new NoiseModel().addAllQubitQuantumError(flip(p), gates);

	test('stacks the errors of a gate, and lets those of a qubit replace them', () => {
		const model = after('id').addAllQubitQuantumError(flip(0.25), ['id']);
		expect(zAfter(new Circuit(1).id(0), model)).toBeCloseTo(0.8 * 0.5, 12);
		model.addQuantumError(flip(0.2), ['id'], [0]);
		const both = new Circuit(2).id([0, 1]);
		expect(expectationValue(both, { IZ: 1, ZI: 10 }, { noiseModel: model })).toBeCloseTo(
			0.6 + 4,
			12
		);
	});

	test('gives a block noise whole if it names it, and else gate by gate', () => {
		const block = new Circuit(1).x(0).x(0).toGate({ name: 'twice' });
		const circuit = new Circuit(1).append(block, [0]);
		expect(zAfter(circuit, after(['x']))).toBeCloseTo(0.8 ** 2, 12);
		expect(zAfter(circuit, after(['x', 'twice']))).toBeCloseTo(0.8, 12);
		const pair = new Circuit(1).x(0).t(0).toGate();
		const controlled = new Circuit(2).append(pair.control(1), [1, 0]);
		const onCx = new NoiseModel().addAllQubitQuantumError(depolarizingError(0.5, 2), ['cx']);
		expect(zAfter(controlled, onCx)).toBeCloseTo(0.5, 12);
	});

	test('adds noise before a measurement, after a reset, and not to a gate that is skipped', () => {
		const measured = new Circuit(1, 1).measure(0, 0);
		expect(outcomeProbabilities(measured, { noiseModel: after('measure') })[1]).toBeCloseTo(
			0.1,
			12
		);
		expect(zAfter(new Circuit(1).reset(0), after('reset'))).toBeCloseTo(0.8, 12);
		expect(zAfter(new Circuit(1, 1).x(0).cIf(0, 1), after('x'))).toBeCloseTo(1, 12);
	});

	test('from a device has its average infidelities and its readout error', () => {
		const gateErrors = { x: { 0: 0.03 }, cx: { '0,1': 0.06 }, measure: { 1: 0.2 } };
		const noiseModel = NoiseModel.fromTarget(new Target({ numQubits: 2, gateErrors }));
		const stays = (circuit, index) => densityMatrix(circuit, { noiseModel }).get(index, index).re;
		expect(stays(new Circuit(2).x(0), 1)).toBeCloseTo(0.97, 12);
		expect(stays(new Circuit(2).cx(0, 1), 0)).toBeCloseTo(0.94, 12);
		expect(stays(new Circuit(2).cx(1, 0), 0)).toBeCloseTo(1, 12);
		expect(outcomeProbabilities(new Circuit(2).measureAll(), { noiseModel })['10']).toBeCloseTo(
			0.2,
			12
		);
	});
});

describe('bad input', () => {
	const model = () => new NoiseModel();
	const leaky = [
		[
			[1, 0],
			[0, 0.9]
		]
	];

	test.each([
		[() => depolarizingError(1.5, 1), 'invalid-parameter', /Depolarizing.*0 to 1.*1\.5/],
		[() => amplitudeDampingError(-0.1), 'invalid-parameter', /0 to 1.*-0\.1/],
		[() => phaseDampingError(NaN), 'invalid-parameter', /strength.*NaN/],
		[() => depolarizingError(0.1, 0), 'invalid-qubits', /1 or more/],
		[() => pauliError({ X: 0.5, I: 0.4 }), 'invalid-parameter', /add up to 0\.9/],
		[() => pauliError({ X: 1.5, I: -0.5 }), 'invalid-parameter', /0 to 1/],
		[() => pauliError({ X: 0.5, II: 0.5 }), 'invalid-parameter', /equally long/],
		[() => pauliError({ Q: 1 }), 'invalid-parameter', /only the letters/],
		[() => pauliError(null), 'invalid-parameter', /must look like/],
		[() => thermalRelaxationError(50, 101, 1), 'invalid-parameter', /at most 2·T1.*101.*50/],
		[() => thermalRelaxationError(0, 0, 1), 'invalid-parameter', /more than 0/],
		[() => thermalRelaxationError(50, 50, -1), 'invalid-parameter', /0 or more/],
		[() => krausError(leaky), 'invalid-matrix', /not trace-preserving.*by 0\.19/],
		[() => krausError([...leaky, [[1]]]), 'invalid-matrix', /matrix 2 is 1×1/],
		[() => krausError([]), 'invalid-matrix', /list of matrices/],
		[() => model().addAllQubitQuantumError(flip(0.1), ['cx']), 'invalid-qubits', /1-qubit.*cx/],
		[() => model().addQuantumError(flip(0.1), ['x'], [0, 1]), 'invalid-qubits', /1 in all/],
		[() => model().addAllQubitQuantumError(0.1, ['x']), 'invalid-parameter', /takes errors/],
		[
			() =>
				model().addAllQubitReadoutError([
					[0.9, 0.2],
					[0, 1]
				]),
			'invalid-parameter',
			/Row 1/
		],
		[() => model().addAllQubitReadoutError([0.9, 0.1]), 'invalid-parameter', /must look like/],
		[() => NoiseModel.fromTarget(undefined), 'invalid-parameter', /needs a Target/],
		[() => expectationValue(new Circuit(3), 'ZZ'), 'invalid-qubits', /3 letters.*has 2/],
		[() => expectationValue(new Circuit(1), { Z: NaN }), 'invalid-parameter', /weight/],
		[() => expectationValue(new Circuit(1), ['Z']), 'invalid-parameter', /must look like/],
		[() => densityMatrix(new Circuit(2), { qubits: [0, 0] }), 'invalid-qubits', /./],
		[() => densityMatrix(new Circuit(2), { qubits: [2] }), 'invalid-qubits', /2/],
		[() => densityMatrix(new Circuit(13)), 'too-large', /12/],
		[() => densityMatrix(new Circuit(1), { noiseModel: {} }), 'invalid-option', /NoiseModel/],
		[() => simulate(new Circuit(1), { noiseModel: model() }), 'invalid-option', /densityMatrix/]
	])('%s is refused', (call, code, words) => {
		expect(call).toThrow(refusal(code, words));
	});

	test('a symbolic strength is checked when it gets its value', () => {
		const circuit = new Circuit(1).append(amplitudeDampingError(new Parameter('g').mul(2)), [0]);
		expect(circuit.parameters.map(String)).toEqual(['g']);
		expect(() => densityMatrix(circuit)).toThrow(refusal('unbound-parameter', /g/));
		expect(() => circuit.assignParameters([0.6])).toThrow(refusal('invalid-parameter', /1\.2/));
	});

	test.each([
		['matrix', (circuit) => circuit.toMatrix()],
		['inverse', (circuit) => circuit.inverse()],
		['gate', (circuit) => circuit.toGate()],
		['state', simulate],
		['compiled form', compile]
	])('a noisy circuit has no %s, and the refusal names the channel', (_, ask) => {
		const circuit = new Circuit(1).h(0).append(amplitudeDampingError(0.1), [0]);
		expect(() => ask(circuit)).toThrow(refusal('not-unitary', /noise.*Amplitude damping/));
	});
});
