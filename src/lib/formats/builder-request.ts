import { findGate } from '../circuit/gates/standard.ts';
import { Circuit, standardGate } from '../circuit/model.ts';
import type { Gate } from '../circuit/model.ts';
import type { GateRecord } from '../circuit/operations/record.ts';
import { QuantumError } from '../errors.ts';
import type { ErrorCode } from '../errors.ts';
import { msg, tr, trn } from '../language/translate.ts';
import { range } from '../math/bits.ts';
import { requireWithin } from './limits.ts';
import type { CircuitReader } from './reader.ts';
import { quoted } from './text/position.ts';

const GATE_NAMES = {
	X: 'x',
	Y: 'y',
	Z: 'z',
	H: 'h',
	S: 's',
	S_DAG: 'sdg',
	T: 't',
	T_DAG: 'tdg',
	SQRT_X: 'sx',
	SQRT_X_DAG: 'sxdg',
	RX: 'rx',
	RY: 'ry',
	RZ: 'rz',
	CNOT: 'cx',
	CONTROLLED_Z: 'cz',
	CONTROLLED_H: 'ch',
	SWAP: 'swap',
	TOFFOLI: 'ccx',
	FREDKIN: 'cswap'
} as const;

const STANDARD_NAMES = new Map<unknown, string>(Object.entries(GATE_NAMES));

type BuilderGateName = keyof typeof GATE_NAMES;

/** A circuit and its target, as the original circuit builder sends them. Wire w is qubit w. */
export interface BuilderRequest {
	target_unitary: BuilderGateName | 'CNOT_FLIPPED';
	target_params?: { theta: number };
	number_of_qubits: number;
	gates: readonly (BuilderGateName | { gate: BuilderGateName; theta?: number })[];
	/** Each gate's wires. A one-qubit gate has `[w]` or `[w, w]`. */
	qubit_order: readonly (readonly number[])[];
}

/** A fault in one gate of a request. */
export class BuilderGateError extends QuantumError {
	/** From 0. */
	readonly gateIndex: number;

	constructor(code: ErrorCode, gateIndex: number, problem: string) {
		super(code, tr('Gate {number}: {problem}', { number: gateIndex + 1, problem }));
		this.gateIndex = gateIndex;
	}
}

type Fields = Readonly<Record<string, unknown>>;

function isFields(value: unknown): value is Fields {
	return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** Imports the student's circuit only, so the request need not name a target. */
export const builderReader: CircuitReader = {
	title: msg('Builder request'),
	recognizes: ({ json }) => isFields(json) && ('qubit_order' in json || 'number_of_qubits' in json),
	read: ({ json }) => ({ circuit: readGates(readFields(json)), notices: [] })
};

/** Checks everything in a request, and gives the student's circuit and the one to match. */
export function readBuilderRequest(request: unknown): { trial: Circuit; target: Circuit } {
	const fields = readFields(request);
	const target = readTarget(fields.all, fields.width);
	return { trial: readGates(fields), target };
}

interface CheckedFields {
	readonly all: Fields;
	readonly width: number;
	readonly gates: readonly unknown[];
	readonly orders: readonly unknown[];
}

function readFields(request: unknown): CheckedFields {
	if (!isFields(request)) throw invalidRequest(tr('A request must be an object.'));
	const { number_of_qubits: width, gates, qubit_order: orders } = request;
	if (typeof width !== 'number' || !Number.isInteger(width) || width < 1) {
		throw invalidRequest(tr('number_of_qubits must be a whole number, 1 or more.'));
	}
	if (!Array.isArray(gates) || !Array.isArray(orders)) {
		throw invalidRequest(tr('gates and qubit_order must both be lists.'));
	}
	if (gates.length !== orders.length) {
		throw invalidRequest(
			tr('gates has length {gates}, but qubit_order has length {orders}.', {
				gates: gates.length,
				orders: orders.length
			})
		);
	}
	requireWithin('operations', gates.length);
	return { all: request, width, gates, orders };
}

function invalidRequest(message: string): QuantumError {
	return new QuantumError('invalid-request', message);
}

function readTarget(
	{ target_unitary: name, target_params: params }: Fields,
	width: number
): Circuit {
	if (typeof name !== 'string')
		throw invalidRequest(tr('target_unitary must be the name of a gate.'));
	const isFlipped = name === 'CNOT_FLIPPED';
	const record = recordNamed(isFlipped ? 'CNOT' : name);
	if (!record)
		throw new QuantumError(
			'unknown-target',
			tr('There is no target {name}.', { name: quoted(name) })
		);
	if (record.qubits !== width) {
		throw invalidRequest(
			tr('number_of_qubits is {width}, but it must be {qubits} for {name}.', {
				width,
				qubits: record.qubits,
				name
			})
		);
	}
	const gate = withAngle(record, params);
	if (!gate)
		throw new QuantumError(
			'invalid-parameter',
			tr('{name} needs target_params.theta, in radians.', { name })
		);
	return new Circuit(width).append(gate, isFlipped ? [1, 0] : range(width));
}

function recordNamed(name: unknown): GateRecord | undefined {
	return findGate(STANDARD_NAMES.get(name) ?? '');
}

/** Undefined for a rotation without a finite `theta`. */
function withAngle(record: GateRecord, holder: unknown): Gate | undefined {
	if (record.params.length === 0) return standardGate(record.name);
	const theta = isFields(holder) ? holder.theta : undefined;
	return typeof theta === 'number' && Number.isFinite(theta)
		? standardGate(record.name, [theta])
		: undefined;
}

function readGates({ width, gates, orders }: CheckedFields): Circuit {
	requireWithin('wires', width);
	const circuit = new Circuit(width);
	for (const [index, entry] of gates.entries()) {
		const name = isFields(entry) ? entry.gate : entry;
		const record = recordNamed(name);
		if (!record) {
			const problem =
				typeof name === 'string'
					? tr('there is no gate {name}.', { name: quoted(name) })
					: tr('expected a name, or { gate, theta }.');
			throw new BuilderGateError('unknown-gate', index, problem);
		}
		const gate = withAngle(record, entry);
		if (!gate)
			throw new BuilderGateError(
				'invalid-parameter',
				index,
				tr('{name} needs theta, in radians.', { name: String(name) })
			);
		const wires = wiresIn(orders[index], record.qubits, width);
		if (!wires) {
			const problem = trn(
				record.qubits,
				'{name} needs one wire, as [w] or [w, w], from 0 to {last}.',
				'{name} needs {n} different wires from 0 to {last}.',
				{ name: String(name), last: width - 1 }
			);
			throw new BuilderGateError('invalid-qubits', index, problem);
		}
		circuit.append(gate, wires);
	}
	return circuit;
}

function wiresIn(order: unknown, count: number, width: number): number[] | undefined {
	if (!Array.isArray(order) || order.length > Math.max(2, count)) return undefined;
	const wires = [...new Set<number>(order)];
	const isOnCircuit = wires.every((wire) => Number.isInteger(wire) && wire >= 0 && wire < width);
	return isOnCircuit && wires.length === count ? wires : undefined;
}
