import type { Condition } from '../../circuit/condition.ts';
import { findControlledGate } from '../../circuit/gates/standard.ts';
import { StatePreparation, UnitaryGate } from '../../circuit/model.ts';
import type { Circuit, Gate } from '../../circuit/model.ts';
import { unhandledKind } from '../../circuit/operations/kinds.ts';
import { angleCode } from '../export/angles.ts';
import { conditionCode, wantedBits } from '../export/conditions.ts';
import type { LogicStyle } from '../export/conditions.ts';
import { paragraphs } from '../export/paragraphs.ts';
import { cannotPostselect, flatten } from '../export/steps.ts';
import type { FlatStep } from '../export/steps.ts';
import type { CircuitWriter, SliderValues } from '../writer.ts';
import { aerChannelCode } from './channels.ts';
import { GATE_METHODS, gateClassName } from './class-names.ts';
import { msg } from '../../language/translate.ts';
import {
	bindingCode,
	type AngleCode,
	complexCode,
	listCode,
	matrixCode,
	parameterVariables,
	stringCode
} from './code.ts';

const FUNCTIONS: Readonly<Record<string, string>> = {
	asin: 'arcsin',
	acos: 'arccos',
	atan: 'arctan',
	ln: 'log'
};

const joinedBy =
	(operator: string, ofNone: string) =>
	(operands: readonly string[]): string =>
		operands.length === 0 ? `expr.lift(${ofNone})` : balanced(operator, operands);

/** Python refuses brackets nested 200 deep, so a long chain becomes a tree. */
function balanced(operator: string, operands: readonly string[]): string {
	if (operands.length === 1) return operands[0];
	const half = operands.length >> 1;
	return `expr.${operator}(${balanced(operator, operands.slice(0, half))}, ${balanced(operator, operands.slice(half))})`;
}

const LOGIC: LogicStyle = {
	equals: (test) =>
		LOGIC.all(
			wantedBits(test).map(([bit, isSet]) =>
				isSet ? `expr.lift(c[${bit}])` : LOGIC.not(`c[${bit}]`)
			)
		),
	not: (operand) => `expr.logic_not(${operand})`,
	all: joinedBy('logic_and', 'True'),
	any: joinedBy('logic_or', 'False')
};

export const qiskitWriter: CircuitWriter = {
	title: msg('Qiskit'),
	purpose: msg('A Python program that builds the circuit with IBM’s Qiskit.'),
	extension: 'py',
	mediaType: 'text/x-python',
	write: ({ circuit, values }) => writeQiskit(circuit, values)
};

/** Qiskit's prepared state agrees with ours only on |0…0⟩. */
function isNative(gate: Gate, _: FlatStep, isFresh: boolean): boolean {
	if (gate instanceof StatePreparation)
		return isFresh && !gate.isInverse && typeof gate.state !== 'string';
	return gate.record
		? GATE_METHODS.has(gate.record.name)
		: gate instanceof UnitaryGate && gate.numQubits > 0;
}

function writeQiskit(circuit: Circuit, values?: SliderValues): string {
	const { steps, globalPhase } = flatten(circuit, isNative);
	const variables = parameterVariables(circuit);
	const angle: AngleCode = (expression) =>
		angleCode(expression, {
			pi: 'np.pi',
			symbol: (name) => variables.get(name) ?? name,
			// NumPy calls a parameter's method of the same name, and it has none for a square root.
			call: (name) => (name === 'sqrt' ? '(lambda x: x**0.5)' : `np.${FUNCTIONS[name] ?? name}`)
		});
	const phase = globalPhase === 0 ? '' : `, global_phase=${angle(globalPhase)}`;
	const start = [
		...Array.from(variables, ([name, variable]) => `${variable} = Parameter(${stringCode(name)})`),
		`circuit = QuantumCircuit(${circuit.numQubits}${circuit.numClbits > 0 ? `, ${circuit.numClbits}` : ''}${phase})`,
		...(steps.some((step) => step.condition) ? ['c = circuit.clbits'] : [])
	];
	const statements = steps.map((step) =>
		underCondition(stepCode(step, angle, values), step.condition)
	);
	// A parameter that only a left-out gate used is not in the circuit.
	const binding = bindingCode(
		variables,
		values,
		(bound) => `circuit.assign_parameters(${bound}, strict=False)`
	);
	const body = paragraphs(start, statements, binding, ['print(circuit)']);
	const imports = [
		['np.', 'import numpy as np'],
		['QuantumCircuit', 'from qiskit import QuantumCircuit'],
		['Parameter(', 'from qiskit.circuit import Parameter'],
		['library.', 'from qiskit.circuit import library'],
		['expr.', 'from qiskit.circuit.classical import expr'],
		['append(noise.', 'from qiskit_aer import noise']
	].flatMap(([use, line]) => (body.includes(use) ? line : []));
	return `${paragraphs(imports)}\n${body}`;
}

function underCondition(statement: string, condition?: Condition): string {
	if (!condition) return statement;
	const isOneBit = 'bits' in condition && condition.bits.length === 1;
	const test = isOneBit
		? `(c[${condition.bits[0]}], ${condition.value})`
		: conditionCode(condition, LOGIC);
	return `with circuit.if_test(${test}):\n${statement.replace(/^/gm, '    ')}`;
}

function stepCode(step: FlatStep, angle: AngleCode, values?: SliderValues): string {
	switch (step.kind) {
		case 'gate':
			return callCode(step.gate, step, angle);
		case 'measure':
		case 'reset':
		case 'barrier':
			return `circuit.${step.kind}(${[...step.qubits, ...step.clbits].join(', ')})`;
		case 'channel':
			return `circuit.append(${aerChannelCode(step.channel, values)}, ${listCode(step.qubits)})`;
		case 'postselect':
			throw cannotPostselect('Qiskit');
		default:
			return unhandledKind(step);
	}
}

function callCode(gate: Gate, { qubits, controls }: FlatStep, angle: AngleCode): string {
	const wires = [...controls.map(({ qubit }) => qubit), ...qubits];
	const angles = gate.record ? gate.expressions.map(angle) : [];
	const name = gate.record?.name ?? '';
	const isClosed = controls.every(({ open }) => !open);
	const method =
		controls.length === 0 ? name : (findControlledGate(name, controls.length)?.name ?? '');
	if (isClosed && GATE_METHODS.has(method))
		return `circuit.${method}(${[...angles, ...wires].join(', ')})`;
	const bits = controls.reduce((state, { open }) => (open ? '0' : '1') + state, '');
	const control = bits && `.control(${bits.length}${isClosed ? '' : `, ctrl_state="${bits}"`})`;
	return `circuit.append(library.${gateCode(gate, angles)}${control}, ${listCode(wires)})`;
}

function gateCode(gate: Gate, angles: readonly string[]): string {
	if (gate.record) return `${gateClassName(gate.record.name)}(${angles.join(', ')})`;
	if (gate instanceof StatePreparation && typeof gate.state !== 'string') {
		return `StatePreparation(${listCode(gate.state.toArray().map(complexCode))}, normalize=True)`;
	}
	return `UnitaryGate(${matrixCode(gate.toMatrix())}${gate.label === undefined ? '' : `, label=${stringCode(gate.label)}`})`;
}
