import { range } from '../../math/bits.ts';
import { controlledGates } from '../../synthesis/controlled.ts';
import { addGateList } from './bodies.ts';
import type { Circuit, Gate } from './classes.ts';
import type { Instruction } from './instruction.ts';
import { isGate } from './operation.ts';
import { ParameterExpression, requireAngle } from './parameter.ts';
import { paramsClose, STRICT_TOLERANCE } from './params.ts';

/** Qiskit's names where no standard gate is meant. */
const MANY_CONTROL_NAMES = new Map([
	['x', 'mcx'],
	['p', 'mcphase'],
	['u1', 'mcu1']
]);

export function controlledName({ name, record }: Gate, count: number): string {
	if (name === 'unitary') return 'c-unitary';
	const prefix = count > 2 ? `c${count}` : 'c'.repeat(count);
	return (record && MANY_CONTROL_NAMES.get(record.name)) ?? prefix + name;
}

/** The definition of `base` under controls, with no helper qubits. Null for a black box. */
export function controlledBody(base: Gate, controls: readonly boolean[]): Circuit | null {
	const count = controls.length;
	const width = count + base.numQubits;
	const open = range(count).filter((qubit) => !controls[qubit]);
	if (open.length > 0) {
		return base.emptyBody(width).x(open).append(base.control(count), range(width)).x(open);
	}
	const isMatrix = base.hasMatrix && (base.numQubits === 1 || !base.record);
	if (isMatrix && !base.isParameterized()) {
		return addGateList(base.emptyBody(width), controlledGates(base.toMatrix(), count));
	}
	const rotation = symbolicRotation(base, count);
	if (rotation) return rotation;
	const body = base.record?.name === 'u' ? eulerSteps(base) : base.body;
	return body && controlEach(base.emptyBody(width), body, count);
}

/** X reverses a turn about y or z, so two half turns add up only when the controls fire. */
function symbolicRotation(base: Gate, count: number): Circuit | undefined {
	const {
		record,
		params: [angle]
	} = base;
	if (!(angle instanceof ParameterExpression)) return;
	const circuit = base.emptyBody(count + 1);
	const [controls, half] = [range(count), angle.div(2)];
	if (record?.name === 'p') {
		return circuit.mcrz(angle, controls, count).mcp(half, range(count - 1), count - 1);
	}
	if (record?.name !== 'ry' && record?.name !== 'rz') return;
	for (const turn of [half, half.neg()]) circuit[record.name](turn, count).mcx(controls, count);
	return circuit;
}

function eulerSteps(gate: Gate): Circuit {
	const [theta, phi, lambda] = gate.params.map(requireAngle);
	return gate.emptyBody().p(lambda, 0).ry(theta, 0).p(phi, 0);
}

/** In A·B·A†, only B needs the controls. */
function controlEach(circuit: Circuit, body: Circuit, count: number): Circuit {
	const { instructions, globalPhase } = body;
	const last = instructions.length - 1;
	let mirrored = 0;
	while (2 * mirrored < last && undoes(instructions[mirrored], instructions[last - mirrored]))
		mirrored++;
	for (const [index, { operation, qubits }] of instructions.entries()) {
		const targets = qubits.map((qubit) => qubit + count);
		if (isGate(operation) && index >= mirrored && index <= last - mirrored) {
			circuit.append(operation.control(count), [...range(count), ...targets]);
		} else circuit.append(operation, targets);
	}
	if (globalPhase === 0) return circuit;
	return circuit.mcp(globalPhase, range(count - 1), count - 1);
}

function undoes(first: Instruction, second: Instruction): boolean {
	const [a, b] = [first.operation, second.operation];
	if (!(isGate(a) && a.record?.inverse && isGate(b))) return false;
	const { record, params } = a.inverse();
	return (
		record === b.record &&
		String(first.qubits) === String(second.qubits) &&
		params.every((param, index) => paramsClose(param, b.params[index], STRICT_TOLERANCE))
	);
}
