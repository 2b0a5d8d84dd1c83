import { combine } from '../../circuit/angles/expression.ts';
import type { Expression } from '../../circuit/angles/expression.ts';
import { conditionBits, conditionHolds } from '../../circuit/condition.ts';
import type { Condition } from '../../circuit/condition.ts';
import { UnitaryGate } from '../../circuit/model.ts';
import type { Circuit, Gate } from '../../circuit/model.ts';
import { isChannel, isPassive, unhandledKind } from '../../circuit/operations/kinds.ts';
import { msg, tr } from '../../language/translate.ts';
import { range } from '../../math/bits.ts';
import { angleCode } from '../export/angles.ts';
import { conditionCode, wantedBits } from '../export/conditions.ts';
import { paragraphs } from '../export/paragraphs.ts';
import { cannotPostselect, cannotWrite, flatten } from '../export/steps.ts';
import type { FlatStep } from '../export/steps.ts';
import type { CircuitWriter, SliderValues } from '../writer.ts';
import { cirqChannelCode } from './channels.ts';
import {
	bindingCode,
	type AngleCode,
	listCode,
	matrixCode,
	parameterVariables,
	stringCode
} from './code.ts';

/** Each has exactly our matrix, phase included. `θ` stands for the angle, and `½` for it in half turns. */
const GATES = new Map(
	Object.entries({
		id: 'cirq.I',
		x: 'cirq.X',
		y: 'cirq.Y',
		z: 'cirq.Z',
		h: 'cirq.H',
		s: 'cirq.S',
		t: 'cirq.T',
		sdg: '(cirq.S**-1)',
		tdg: '(cirq.T**-1)',
		sx: '(cirq.X**0.5)',
		sxdg: '(cirq.X**-0.5)',
		swap: 'cirq.SWAP',
		iswap: 'cirq.ISWAP',
		rx: 'cirq.rx(θ)',
		ry: 'cirq.ry(θ)',
		rz: 'cirq.rz(θ)',
		p: 'cirq.ZPowGate(exponent=½)'
	})
);

/** By the base gate and the number of its controls. */
const CONTROLLED = new Map(
	Object.entries({
		x1: 'cirq.CNOT',
		z1: 'cirq.CZ',
		x2: 'cirq.TOFFOLI',
		z2: 'cirq.CCZ',
		swap1: 'cirq.FREDKIN'
	})
);

export const cirqWriter: CircuitWriter = {
	title: msg('Cirq'),
	purpose: msg('A Python program that builds the circuit with Google’s Cirq.'),
	extension: 'py',
	mediaType: 'text/x-python',
	write: ({ circuit, values }) => writeCirq(circuit, values)
};

function writeCirq(circuit: Circuit, values?: SliderValues): string {
	const { steps, globalPhase } = flatten(circuit, (gate) =>
		gate.record ? GATES.has(gate.record.name) : gate instanceof UnitaryGate && gate.numQubits > 0
	);
	const variables = parameterVariables(circuit);
	const angle: AngleCode = (expression) =>
		angleCode(expression, {
			pi: 'np.pi',
			symbol: (name) => variables.get(name) ?? name,
			call: (name) => `sympy.${name}`
		});
	const start = [
		...Array.from(
			variables,
			([name, variable]) => `${variable} = sympy.Symbol(${stringCode(name)})`
		),
		'# q[k] is qubit k. Cirq lists amplitudes with q[0] as the highest bit.',
		`q = cirq.LineQubit.range(${circuit.numQubits})`,
		'circuit = cirq.Circuit()'
	];
	const operations = [
		...idleQubits(circuit, steps).map((qubit) => `cirq.I(q[${qubit}])`),
		// A mixed state has no global phase, and Cirq's density-matrix simulator fails on one.
		...(steps.some(isChannel) ? [] : phaseOperations(globalPhase, angle)),
		...operationsOf(steps, angle, values)
	];
	const body = paragraphs(
		start,
		operations.map((operation) => `circuit.append(${operation})`),
		bindingCode(variables, values, (bound) => `cirq.resolve_parameters(circuit, ${bound})`),
		['print(circuit)']
	);
	const imports = [
		'import cirq',
		...(body.includes('np.') ? ['import numpy as np'] : []),
		...(body.includes('sympy.') ? ['import sympy'] : [])
	];
	return `${paragraphs(imports)}\n${body}`;
}

/** Cirq cannot print a circuit whose global phase is a symbol, so that one is two turns that differ by it. */
function phaseOperations(phase: Expression, angle: AngleCode): string[] {
	if (phase === 0) return [];
	if (typeof phase === 'number')
		return [`cirq.global_phase_operation(np.exp(1j * (${angle(phase)})))`];
	const halfTurns = angle(combine('/', phase, Math.PI / 2));
	return [
		`cirq.ZPowGate(exponent=${halfTurns})(q[0])`,
		`cirq.rz(${angle(combine('*', -2, phase))})(q[0])`
	];
}

/** A Cirq circuit has only the qubits that something acts on. */
function idleQubits({ numQubits }: Circuit, steps: readonly FlatStep[]): number[] {
	const idle = new Set(range(numQubits));
	for (const { kind, qubits, controls, condition } of steps) {
		if (isPassive(kind) || condition) continue;
		for (const qubit of [...qubits, ...controls.map((control) => control.qubit)])
			idle.delete(qubit);
	}
	return [...idle];
}

function operationsOf(
	steps: readonly FlatStep[],
	angle: AngleCode,
	values?: SliderValues
): string[] {
	const measured = new Set<number>();
	return steps.flatMap((step) => {
		const { qubits, clbits, condition } = step;
		const isOpen = condition && conditionBits(condition).some((bit) => measured.has(bit));
		if (condition && !isOpen && !conditionHolds(condition, () => false)) return [];
		const tested = (code: string): string =>
			isOpen ? `${code}.with_classical_controls(${testCode(condition, measured)})` : code;
		switch (step.kind) {
			case 'gate':
				return tested(gateCode(step.gate, step, angle));
			case 'reset':
				return tested(`cirq.reset(q[${qubits[0]}])`);
			case 'measure':
				if (isOpen) throw cannotWrite(tr('Cirq cannot express a measurement under a condition.'));
				measured.add(clbits[0]);
				return `cirq.measure(q[${qubits[0]}], key="c${clbits[0]}")`;
			case 'barrier':
				return [];
			case 'channel':
				return tested(`${cirqChannelCode(step.channel, values)}.on(${on([...qubits].reverse())})`);
			case 'postselect':
				throw cannotPostselect('Cirq');
			default:
				return unhandledKind(step);
		}
	});
}

function on(wires: readonly number[]): string {
	return wires.map((wire) => `q[${wire}]`).join(', ');
}

function gateCode(gate: Gate, { qubits, controls }: FlatStep, angle: AngleCode): string {
	const name = gate.record?.name ?? '';
	const controlWires = controls.map(({ qubit }) => qubit);
	const isClosed = controls.every(({ open }) => !open);
	const named = isClosed && CONTROLLED.get(name + controls.length);
	if (named) return `${named}(${on([...controlWires, ...qubits])})`;
	const [theta] = gate.expressions;
	const standard = GATES.get(name)
		?.replace('θ', () => angle(theta))
		.replace('½', () => angle(combine('/', theta, Math.PI)));
	const label = gate.label === undefined ? '' : `, name=${stringCode(gate.label)}`;
	const plain = standard
		? `${standard}(${on(qubits)})`
		: `cirq.MatrixGate(${matrixCode(gate.toMatrix())}${label}).on(${on([...qubits].reverse())})`;
	if (controls.length === 0) return plain;
	const values = isClosed
		? ''
		: `, control_values=${listCode(controls.map(({ open }) => (open ? 0 : 1)))}`;
	return `${plain}.controlled_by(${on(controlWires)}${values})`;
}

/** A bit that has not been measured yet has no key in Cirq, and is 0. */
function testCode(condition: Condition, measured: ReadonlySet<number>): string {
	if ('bits' in condition && condition.bits.length === 1 && condition.value === 1)
		return `"c${condition.bits[0]}"`;
	const bitCode = (bit: number): string => (measured.has(bit) ? `sympy.Symbol("c${bit}")` : '0');
	const all = (operands: readonly string[]): string =>
		operands.length === 1 ? operands[0] : `sympy.And(${operands.join(', ')})`;
	return conditionCode(condition, {
		equals: (test) =>
			all(wantedBits(test).map(([bit, isSet]) => `sympy.Eq(${bitCode(bit)}, ${Number(isSet)})`)),
		not: (operand) => `sympy.Not(${operand})`,
		all,
		any: (operands) => `sympy.Or(${operands.join(', ')})`
	});
}
