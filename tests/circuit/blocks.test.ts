import { describe, expect, test } from 'vitest';
import { circuitToDocument } from '$lib/circuit/document/from-circuit.ts';
import { block, Circuit, compile, outcomeProbabilities } from '$lib/index.ts';
import { readCircuit, simulate, writeCircuit } from '$lib/index.ts';
import { range } from '$lib/math/bits.ts';
import { runCircuit } from '$lib/simulator/exact.ts';

const wires = (width) => ({ width });
const gcd = (a, b) => (b ? gcd(b, a % b) : a);
const mod = (value, n) => ((value % n) + n) % n;

/** What each does to a target below the modulus, in plain arithmetic. */
const ARITHMETIC = {
	add: (t, a, b, n) => mod(t + a * b, n),
	subtract: (t, a, b, n) => mod(t - a * b, n),
	add_square: (t, a, b, n) => mod(t + a * a, n),
	add_ones: (t, a, b, n) => mod(t + a.toString(2).replaceAll('0', '').length, n),
	xor: (t, a, b, n) => (t ^ a) % n,
	reflect: (t, a) => (t < a ? a - 1 - t : t),
	multiply: (t, a, b, n) => (gcd(a, n) === 1 ? (t * a ** b) % n : t),
	compare: (t, a, b, n, relation) =>
		t ^
		{ '<': a < b, '<=': a <= b, '>': a > b, '>=': a >= b, '==': a === b, '!=': a !== b }[relation]
};

function arithmeticOf(name, { width = 1, a, b = 1, modulus = 2 ** width, relation }) {
	return (index) => {
		let [rest, unit] = [index, 1];
		const values = [a, b, modulus].map((operand) => {
			if (typeof operand === 'number') return operand;
			const value = rest % 2 ** operand.width;
			[rest, unit] = [rest >> operand.width, unit << operand.width];
			return value;
		});
		if (rest >= values[2]) return index;
		return (index % unit) + unit * ARITHMETIC[name](rest, ...values, relation);
	};
}

/** Each input has a phase of its own, so one run shows where every one of them goes. */
function marked(numQubits) {
	const circuit = new Circuit(numQubits).h(range(numQubits));
	for (const qubit of range(numQubits)) circuit.p(2 ** (qubit - numQubits), qubit);
	return circuit;
}

function expectMoves(gate, imageOf, signOf = () => 1) {
	const [all, size] = [range(gate.numQubits), 2 ** gate.numQubits];
	const direct = marked(all.length).append(gate, all);
	const defined = marked(all.length).compose(gate.definition);
	const undone = direct.copy().append(gate.inverse(), all);
	const errorOf = (circuit, place, sign) => {
		const state = runCircuit(circuit);
		return Math.max(
			...range(size).map((input) => {
				const { re, im } = state.amplitude(place(input));
				const scale = sign(input) * Math.sqrt(size);
				return Math.hypot(scale * re - Math.cos(input / size), scale * im - Math.sin(input / size));
			})
		);
	};
	expect(errorOf(direct, imageOf, signOf), `${gate.label} directly`).toBeLessThan(1e-9);
	expect(errorOf(defined, imageOf, signOf), `${gate.label} by definition`).toBeLessThan(1e-9);
	expect(
		errorOf(
			undone,
			(input) => input,
			() => 1
		),
		`${gate.label} undone`
	).toBeLessThan(1e-9);
}

const expectArithmetic = (name, settings) =>
	expectMoves(block(name, settings), arithmeticOf(name, settings));

describe.each([1, 2, 3])('on every input of %i wires', (width) => {
	const moduli = [undefined, ...range(2 ** width).map((n) => n + 1), wires(width)];
	const operands = [0, 1, 2, 5, 11, wires(1), wires(3)];

	test.each(['add', 'subtract', 'add_square', 'add_ones'])('%s', (name) => {
		for (const modulus of moduli)
			for (const a of operands) expectArithmetic(name, { width, a, modulus });
	});

	test('multiplying, also by a power, and adding a product', () => {
		for (const modulus of moduli) {
			for (const b of [undefined, 3, wires(2)]) {
				for (const a of [11, 13, wires(2)]) expectArithmetic('multiply', { width, a, b, modulus });
				expectArithmetic('add', { width, a: wires(2), b, modulus });
			}
		}
		expectArithmetic('multiply', { width, a: wires(4) });
	});

	test('xor and reflect', () => {
		for (const a of operands) expectArithmetic('xor', { width, a });
		for (const a of [...range(2 ** width + 1), wires(1), wires(width)])
			expectArithmetic('reflect', { width, a });
	});

	test.each(['<', '<=', '>', '>=', '==', '!='])('comparing by %s', (relation) => {
		for (const other of [0, 2, 7, 9, wires(2)]) {
			expectArithmetic('compare', { a: wires(width), relation, b: other });
			expectArithmetic('compare', { a: other, relation, b: wires(width) });
		}
	});
});

test('bits are reversed and rotated', () => {
	const viaText = (change) => (index) => parseInt(change(index.toString(2).padStart(5, '0')), 2);
	expectMoves(
		block('reverse', { width: 5 }),
		viaText((bits) => [...bits].reverse().join(''))
	);
	expectMoves(
		block('rotate', { width: 5, by: 2 }),
		viaText((bits) => bits.slice(2) + bits.slice(0, 2))
	);
	expectMoves(
		block('rotate', { width: 5, by: -1 }),
		viaText((bits) => bits[4] + bits.slice(0, 4))
	);
});

test.each([
	[{ formula: 'a & !b | c' }, (a, b, c) => (a && !b) || c],
	[{ formula: 'a | b ^ c & a' }, (a, b, c) => a | (b ^ (c & a))],
	[{ formula: '~(A || c) && (b ^ 1)' }, (a, b, c) => !(a || c) && !b],
	[{ formula: '!!b | 0', width: 3 }, (a, b) => b],
	[{ formula: '1', width: 3 }, () => 1],
	[{ table: '00010111' }, (a, b, c) => a + b + c > 1],
	[{ table: '10101010' }, (a) => !a]
])('the oracles of %j', (settings, holds) => {
	const value = (index) => +holds(index & 1, (index >> 1) & 1, (index >> 2) & 1);
	expectMoves(block('bit_oracle', settings), (index) => index ^ (value(index) << 3));
	expectMoves(
		block('phase_oracle', settings),
		(index) => index,
		(index) => 1 - 2 * value(index)
	);
});

test('diffusion reflects each amplitude in the mean', () => {
	const wanted = range(8).map((row) =>
		range(8).map((column) => [0.25 - +(row === column), 0].map((part) => expect.closeTo(part, 12)))
	);
	expect(block('diffusion', { width: 3 }).toMatrix().toArray()).toEqual(wanted);
});

test('with scratch wires, multiplying clears them again, in a definition of polynomial size', () => {
	const gate = block('multiply', { width: 4, a: 2, b: wires(2), modulus: 11, scratch: true });
	for (const input of range(44)) {
		const circuit = new Circuit(10).prepareState(input).append(gate, range(10));
		const product = ((input >> 2) * 2 ** (input % 4)) % 11;
		expect(runCircuit(circuit).probability((input % 4) + 4 * product)).toBeCloseTo(1, 12);
	}
	const wide = { width: 16, a: 3, modulus: 65521 };
	expect(block('multiply', { ...wide, scratch: true }).definition.size()).toBe(18);
});

test('a controlled inverse on scattered wires runs, saves, compiles and exports alike', () => {
	const gate = block('add', { width: 2, a: wires(1), b: 2, modulus: 3 })
		.inverse()
		.control(1, { ctrlState: '0' });
	const input = new Circuit(14, 2).x([13, 1]);
	const circuit = input
		.append(gate, [5, 13, 12, 1])
		.measure([12, 1], [0, 1])
		.x(5)
		.append(gate, [5, 13, 12, 1]);
	const copies = ['json', 'qasm2', 'qasm3', 'qiskit'].map((format) =>
		readCircuit(writeCircuit(circuit, format))
	);
	for (const one of [circuit, compile(circuit), ...copies]) {
		expect(outcomeProbabilities(one)['00']).toBeCloseTo(1, 9);
		expect(simulate(one).probability(2 ** 13 + 2 ** 5)).toBeCloseTo(1, 9);
	}
	expect(circuitToDocument(copies[0]).customGates.add).toMatchObject({
		kind: 'block',
		label: '+A[1]·2 mod 3'
	});
	expect(JSON.parse(writeCircuit(circuit, 'json')).version).toBe(2);
	expect(writeCircuit(circuit, 'svg')).toContain('mod 3');
});

test('order finding for 7 mod 15 peaks at the quarters', () => {
	const circuit = new Circuit(12, 8).h(range(8)).x(8);
	circuit.append(block('multiply', { width: 4, a: 7, b: wires(8), modulus: 15 }), range(12));
	circuit.append(block('qft', { width: 8 }).inverse(), range(8)).measure(range(8), range(8));
	const peaks = ['00', '01', '10', '11'].map((top) => [`${top}000000`, expect.closeTo(0.25, 12)]);
	expect(outcomeProbabilities(circuit)).toEqual(Object.fromEntries(peaks));
});

test.each([
	[
		'multiply',
		{ width: 4, a: 6, modulus: 15 },
		'not-unitary',
		/multiples of 3, so 0 and 5 would both/
	],
	['add', { width: 3, a: 1, modulus: 9 }, 'invalid-parameter', /need a width of 4/],
	['add', { width: 3 }, 'invalid-parameter', /^a must be/],
	['add', { width: 27, a: 1 }, 'too-large', /26/],
	['add', { width: 3, a: 1, mod: 5 }, 'invalid-option', /no setting “mod”/],
	['compare', { a: 1, b: 2, relation: '=<' }, 'invalid-option', /relation/],
	['bit_oracle', { formula: 'a and b' }, 'syntax', /“and”/],
	['bit_oracle', { formula: '(a | b' }, 'syntax', /too soon/],
	['phase_oracle', { table: '011' }, 'invalid-option', /each input/],
	['divide', {}, 'unknown-gate', /“divide”/]
])('%s with %j is refused', (name, settings, code, message) => {
	expect(() => block(name, settings)).toThrow(
		expect.objectContaining({ code, message: expect.stringMatching(message) })
	);
});
