import { expect, test } from 'vitest';
import {
	Circuit,
	Gate,
	Parameter,
	StatePreparation,
	UnitaryGate,
	readCircuit,
	simulate,
	standardGate,
	writeCircuit
} from '../../../src/lib/index.ts';
import { expectCloseUpToPhase } from '../../support/closeness.ts';
import { errorOf, expectOdds, listing } from '../support.ts';

const versions = ['qasm2', 'qasm3'] as const;
const bell = new Circuit(3, 2)
	.h(0)
	.cx(0, 1)
	.rz((3 * Math.PI) / 4, 1)
	.measure(0, 0)
	.x(1)
	.cIf(0, 1);

test('OpenQASM 2 gives a tested bit a register of its own', () => {
	expect(writeCircuit(bell, 'qasm2')).toBe(
		'OPENQASM 2.0;\ninclude "qelib1.inc";\n\nqreg q[3];\ncreg c0[1];\ncreg c1[1];\n\n' +
			'h q[0];\ncx q[0], q[1];\nrz(3*pi/4) q[1];\nmeasure q[0] -> c0[0];\nif(c0==1) x q[1];\n'
	);
});

test('OpenQASM 3 reads as a person would write it', () => {
	expect(writeCircuit(bell, 'qasm3')).toBe(
		'OPENQASM 3.0;\ninclude "stdgates.inc";\n\nqubit[3] q;\nbit[2] c;\n\n' +
			'h q[0];\ncx q[0], q[1];\nrz(3*pi/4) q[1];\nc[0] = measure q[0];\nif (c[0]) { x q[1]; }\n'
	);
});

test.each(versions)(
	'gates that the file has to define come back from %s as themselves',
	(format) => {
		const circuit = new Circuit(2).sx(0).swap(0, 1).rxx(1, 0, 1).ecr(0, 1);
		expect(listing(readCircuit(writeCircuit(circuit, format)))).toBe(
			'sx 0; swap 0,1; rxx(1) 0,1; ecr 0,1'
		);
	}
);

test('modifiers stay modifiers in OpenQASM 3', () => {
	const gate = standardGate('h').power(0.5, { annotated: true }).control(2, { ctrlState: '01' });
	expect(writeCircuit(new Circuit(3).append(gate, [0, 1, 2]), 'qasm3')).toContain(
		'ctrl @ negctrl @ pow(0.5) @ h q[0], q[1], q[2];'
	);
});

test('parameters are inputs in OpenQASM 3, and refused in OpenQASM 2', () => {
	const circuit = new Circuit(1).rx(new Parameter('θ').mul(2), 0);
	expect(readCircuit(writeCircuit(circuit, 'qasm3')).parameters.map(({ name }) => name)).toEqual([
		'θ'
	]);
	expect(errorOf(() => writeCircuit(circuit, 'qasm2')).code).toBe('unbound-parameter');
});

test.each(versions)('a prepared state is synthesized for %s', (format) => {
	const amplitudes = [
		[0.5, 0],
		[0, 0.5],
		[0, 0],
		[-0.5, 0.5]
	];
	const circuit = new Circuit(2).append(new StatePreparation(amplitudes), [0, 1]);
	expectCloseUpToPhase(simulate(readCircuit(writeCircuit(circuit, format))), amplitudes);
});

test.each(versions)('no label becomes code, or takes a name that %s has', (format) => {
	const labels = ['a { } reset q; //', 'measure', 'h', 'q', 'pi', '2', '\n', 'Größe', 'U'];
	const circuit = new Circuit(1);
	for (const label of labels)
		circuit.append(
			new UnitaryGate(
				[
					[0, 1],
					[1, 0]
				],
				{ label }
			),
			[0]
		);
	const back = readCircuit(writeCircuit(circuit, format));
	expect(back.instructions).toHaveLength(labels.length);
	expectCloseUpToPhase(simulate(back), [0, 1]);
});

test('an argument never has the name of a gate', () => {
	const gate = new Circuit(1).x(0).rx(new Parameter('x'), 0).toGate({ name: 'g' });
	expect(writeCircuit(new Circuit(1).append(gate, [0]), 'qasm3')).not.toMatch(/\(x\)|float x;/);
});

test('a black box is opaque in OpenQASM 2, and refused in OpenQASM 3', () => {
	const circuit = new Circuit(2).append(new Gate('oracle', 2), [0, 1]);
	expect(writeCircuit(circuit, 'qasm2')).toContain('opaque oracle q0, q1;');
	expect(() => writeCircuit(circuit, 'qasm3')).toThrow(/black box/);
});

test('definitions count towards the limit on operations', () => {
	const circuit = new Circuit(1).append(standardGate('t').repeat(1e6).repeat(2), [0]);
	expect(errorOf(() => writeCircuit(circuit, 'qasm2')).code).toBe('too-large');
});

const tested = (condition) =>
	new Circuit(4, 4).h([0, 1, 2]).measure([0, 1, 2], [0, 1, 2]).x(3).cIf(condition);

test('every bit keeps the number that it has on the canvas', () => {
	const circuit = tested({ bits: [1, 2], value: 1 });
	const text = writeCircuit(circuit, 'qasm3');
	expect(text).toContain('bit[4] c;');
	const typed = readCircuit(`${text}if (c[1]) z q[3];`).instructions.slice(-2);
	expect(typed.map(({ operation }) => operation.condition)).toEqual([
		{ bits: [1, 2], value: 1 },
		{ bits: [1], value: 1 }
	]);
	expect(writeCircuit(circuit, 'qasm2')).toContain('creg c0[1];\ncreg c1_to_c2[2];\ncreg c3[1];');
});

test.each([
	[{ bits: [2, 0], value: 1 }, 'if (c[2]) { if (!c[0]) { x q[3]; } }'],
	[{ bits: [0, 1, 2, 3], value: 5 }, 'if (c == 5) { x q[3]; }'],
	[{ not: { bits: [0, 1], value: 1 } }, 'if (c[0:1] == 1) { } else { x q[3]; }']
])('%j is written in the forms that Qiskit imports', (condition, line) => {
	const text = writeCircuit(tested(condition), 'qasm3');
	expect(text).toContain(line);
	expect(text).not.toContain('//');
});

test('what Qiskit cannot import is said at the top of the file', () => {
	const either = { any: [0, 1].map((bit) => ({ bits: [bit], value: 1 })) };
	expect(writeCircuit(tested(either), 'qasm3')).toMatch(/\/\/ Qiskit.*compound conditions/);
	const formulas = readCircuit('input float a; qubit q; rx(arcsin(a)) q; rx(a ** 2) q;');
	expect(writeCircuit(formulas, 'qasm3')).toMatch(/\/\/ Qiskit.*functions.*powers/);
});

test('a definition’s parameters are in alphabetical order, in which Qiskit binds them', () => {
	const own = new Circuit(1).rx(new Parameter('θ'), 0).rz(new Parameter('φ'), 0).toGate();
	const circuit = new Circuit(2).u(1, 2, 3, 0).cu(1, 2, 3, 4, 0, 1).r(1, 2, 0).append(own, [0]);
	const heads = [...writeCircuit(circuit, 'qasm3').matchAll(/^gate (\w+)\((.*)\)/gm)];
	expect(heads).toHaveLength(3);
	for (const [, name, list] of heads) {
		expect(name).not.toBe('u');
		expect(list.split(', ')).toEqual(list.split(', ').sort());
	}
});

test.each(versions)('a gate of one’s own called barrier keeps its condition in %s', (format) => {
	const gate = new Circuit(1).x(0).toGate({ name: 'barrier' });
	const circuit = new Circuit(1, 1).measure(0, 0).append(gate, [0]).cIf(0, 1).measure(0, 0);
	expectOdds(readCircuit(writeCircuit(circuit, format)), { 0: 1 });
});

test('a root of more than a half turn is spelled out, since Qiskit would halve the angle', () => {
	const root = standardGate('p', [(3 * Math.PI) / 2]).power(0.5, { annotated: true });
	const text = writeCircuit(new Circuit(1).append(root, [0]), 'qasm3');
	expect(text).not.toContain('pow');
	const { re, im } = readCircuit(text).toMatrix().get(1, 1);
	expect(Math.atan2(im, re)).toBeCloseTo(-Math.PI / 4, 9);
});
