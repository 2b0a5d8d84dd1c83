// The methods of a circuit that add to it.
import { Circuit, standardGate, StatePreparation, type Gate } from '../../../../circuit/model.ts';
import type { GateRecord } from '../../../../circuit/operations/record.ts';
import { isPassive } from '../../../../circuit/operations/kinds.ts';
import { range } from '../../../../math/bits.ts';
import type { Run } from '../runtime/run.ts';
import { asIndex, asText, isTrue, itemsOf, PyObject, type Value } from '../runtime/values.ts';
import { Register } from './bits.ts';
import type { PyCircuit } from './circuit.ts';
import { angleSignature, gateOf, gateOfMethod, wireSignature } from './gate-names.ts';
import {
	amplitudesOf,
	controlStateOf,
	diagonalOf,
	labelOf,
	operationOf,
	unitaryOf
} from './operations.ts';
import { asAngle } from './parameters.ts';

/** Given the arguments, puts what they ask for in `into`, a blank circuit as wide as `circuit`. */
export type Adder = readonly [
	signature: string,
	add: (into: Circuit, values: Value[], circuit: PyCircuit, run: Run) => unknown
];

const wiresOf = ({ qubits }: PyCircuit, value: Value, run: Run): number[] =>
	value === null ? range(qubits.bits.length) : qubits.numbers(value, run);

/** A single wire stays a number, as only lists are broadcast. */
const argumentOf = (wires: number[]): number | number[] => (wires.length === 1 ? wires[0] : wires);

function standardAdder(record: GateRecord): Adder {
	const count = record.params.length;
	const signature = `${count ? angleSignature(record) : ''} ${wireSignature(record)} label? ctrl_state?`;
	return [
		signature,
		(into, values, { qubits }, run) => {
			const [label, state] = values.slice(-2);
			const wires = values.slice(count, -2).map((value) => qubits.numbers(value, run));
			into.append(gateOf(record, values.slice(0, count), label, state), wires.map(argumentOf));
		}
	];
}

/** `mcx`, `mcp` and the like. Qiskit's spare qubits are left as they were, so they are not needed. */
function manyControls(name: string, signature: string): Adder {
	return [
		signature,
		(into, values, { qubits }, run) => {
			const angles = name === 'x' ? [] : [asAngle(values[0])];
			const [controls, targets] = values
				.slice(angles.length, angles.length + 2)
				.map((value) => qubits.numbers(value, run));
			const ctrlState = signature.endsWith('ctrl_state?')
				? controlStateOf(values.at(-1) ?? null)
				: undefined;
			const gate = standardGate(name, angles).control(controls.length, { ctrlState });
			into.append(gate, [...controls, argumentOf(targets)]);
		}
	];
}

export function preparation([state, width, normalize, label]: Value[], run: Run): Gate {
	const isInteger = typeof state === 'bigint';
	return new StatePreparation(
		isInteger || typeof state === 'string' ? state : amplitudesOf(state, run),
		{
			numQubits: isInteger && width !== null ? asIndex(width) : undefined,
			normalize: isTrue(normalize),
			label: labelOf(label)
		}
	);
}

export function withResets(gate: Gate): Circuit {
	const wires = range(gate.numQubits);
	return new Circuit(wires.length, 0, { name: 'initialize' }).reset(wires).append(gate, wires);
}

export function pauliCircuit(letters: Value): Circuit {
	const names = [...asText(letters).toLowerCase()].reverse();
	const circuit = new Circuit(names.length, 0, { name: 'pauli' });
	names.forEach((name, wire) => name !== 'i' && circuit.append(standardGate(name), [wire]));
	return circuit;
}

function measureInto(into: Circuit, wires: number[], first: number): void {
	if (wires.length > 0)
		into.barrier(wires).measure(
			wires,
			wires.map((_, at) => first + at)
		);
}

/** Adds a register for the results first, since `into` is as wide as the circuit was. */
export function measureAfresh(
	circuit: PyCircuit,
	which: 'all' | 'active',
	addsBits: boolean,
	run: Run
): void {
	const used = new Set(
		circuit.instructions.flatMap(({ operation, qubits }) => (isPassive(operation) ? [] : qubits))
	);
	const wires = wiresOf(circuit, null, run).filter((wire) => which === 'all' || used.has(wire));
	const first = addsBits ? circuit.clbits.bits.length : 0;
	circuit.touch(run);
	if (addsBits) circuit.addRegister(Register.sized('Clbit', 'meas', BigInt(wires.length), run));
	circuit.add((into) => measureInto(into, wires, first), run);
}

const append: Adder = [
	'instruction qargs? cargs? copy?',
	(into, [instruction, qargs, cargs], circuit, run) => {
		const operation = operationOf(instruction, run);
		const [qubits, clbits] = (
			[
				[qargs, circuit.qubits],
				[cargs, circuit.clbits]
			] as const
		).map(([given, wires]) =>
			itemsOf(given ?? '', run).map((item) =>
				item instanceof PyObject && item.items ? wires.numbers(item, run) : wires.number(item)
			)
		);
		if (operation instanceof Circuit) into.append(operation, qubits.flat(), clbits.flat());
		else into.append(operation, qubits, clbits);
	}
];

const mcx = manyControls('x', 'control_qubits target_qubit ancilla_qubits? mode? ctrl_state?');
const rotation = (name: string): Adder =>
	manyControls(name, 'theta|lam q_controls q_target q_ancillae? mode? use_basis_gates?');

/** The standard gates join these as they are first used. */
const ADDERS = new Map<string, Adder>(
	Object.entries({
		append,
		mcx,
		mct: mcx,
		mcp: manyControls('p', 'lam control_qubits target_qubit ctrl_state?'),
		mcrx: rotation('rx'),
		mcry: rotation('ry'),
		mcrz: rotation('rz'),
		measure: [
			'qubit cbit',
			(into, [qubit, cbit], { qubits, clbits }, run) =>
				into.measure(argumentOf(qubits.numbers(qubit, run)), argumentOf(clbits.numbers(cbit, run)))
		],
		reset: ['qubit', (into, [qubit], { qubits }, run) => into.reset(qubits.numbers(qubit, run))],
		barrier: [
			'* label?',
			(into, [, ...wires], { qubits }, run) =>
				into.barrier(...wires.map((value) => qubits.numbers(value, run)))
		],
		delay: ['duration qarg? unit?', (_into, _values, _circuit, run) => run.skip('delay')],
		unitary: [
			'obj qubits label?',
			(into, [matrix, wires, label], circuit, run) => {
				const [gate, qubits] = [unitaryOf(matrix, label, run), circuit.qubits.numbers(wires, run)];
				into.append(gate, gate.numQubits === 1 ? [qubits] : qubits);
			}
		],
		diagonal: [
			'diag qubit',
			(into, [entries, wires], circuit, run) =>
				into.append(diagonalOf(entries, run), wiresOf(circuit, wires, run))
		],
		pauli: [
			'pauli_string qubits',
			(into, [letters, wires], circuit, run) =>
				into.compose(pauliCircuit(letters), wiresOf(circuit, wires, run))
		],
		prepare_state: [
			'state qubits? label? normalize?',
			(into, [state, given, label, normalize], circuit, run) => {
				const wires = wiresOf(circuit, given, run);
				into.append(preparation([state, BigInt(wires.length), normalize, label], run), wires);
			}
		],
		initialize: [
			'params qubits? normalize?',
			(into, [state, given, normalize], circuit, run) => {
				const wires = wiresOf(circuit, given, run);
				into.compose(
					withResets(preparation([state, BigInt(wires.length), normalize, null], run)),
					wires
				);
			}
		]
	} satisfies Record<string, Adder>)
);

export function adderOf(name: string): Adder | undefined {
	const record = gateOfMethod(name);
	if (record && !ADDERS.has(name)) ADDERS.set(name, standardAdder(record));
	return ADDERS.get(name);
}
