import { QuantumError } from '../../errors.ts';
import { msg, tr } from '../../language/translate.ts';
import { toAngle } from '../angles/angle.ts';
import { requireCount } from '../arguments.ts';
import { MAX_GATE_DEPTH, MAX_OPERATIONS } from '../limits.ts';
import {
	BlockGate,
	Circuit,
	Gate,
	ModifiedGate,
	Postselect,
	ScalableGate,
	StatePreparation
} from '../model.ts';
import type { Instruction, Modifier, Operation } from '../model.ts';
import { QuantumChannel } from '../model/channel.ts';
import { controlValues } from '../model/modifier.ts';
import { expressionOf } from '../model/parameter.ts';
import { DEFAULT_STATE_LABEL } from '../model/prepared-state.ts';
import { postselections } from '../operations/non-gates.ts';
import { findOperation } from '../operations/table.ts';
import { DEFAULT_LABELS } from './labels.ts';
import { layOutSteps, type Unplaced } from './layout.ts';
import type { CircuitDocument, CustomGate, Placement } from './types.ts';

/** A placement without its wires. `fires` has an entry for each added control: true if on 1. */
type Call = Pick<
	Placement,
	'gate' | 'params' | 'inverse' | 'power' | 'repeat' | 'paulis' | 'kraus'
> & {
	fires?: boolean[];
};

/** Where the slider of a free parameter starts. */
const FIRST_VALUE = Math.PI / 2;
/** The same for one that is a strength of noise, since π/2 is no probability. */
const FIRST_STRENGTH = 0.1;

/** Lays a circuit out for the editor. Only the durations of its gates are left behind. */
export function circuitToDocument(circuit: Circuit): CircuitDocument {
	const document = new DocumentWriter({ operations: 0 }).write(circuit);
	const strengths = new Set<string>();
	for (const { operation } of circuit.instructions)
		if (operation instanceof QuantumChannel) operation.addSymbols(strengths);
	const parameters = circuit.parameters.map(({ name }) => [
		name,
		strengths.has(name) ? FIRST_STRENGTH : FIRST_VALUE
	]);
	return parameters.length ? { ...document, parameters: Object.fromEntries(parameters) } : document;
}

class DocumentWriter {
	/** Shared with the writers of the gates inside, each of which holds its own copies. */
	readonly #spent: { operations: number };
	readonly #depth: number;
	readonly #customGates = new Map<string, CustomGate>();
	readonly #keys = new Map<Gate | string, string>();
	readonly #namesakes = new Map<string, number>();

	constructor(spent: { operations: number }, depth = 0) {
		// A definition that is given as a function is not counted when its gate is made.
		this.#depth = requireCount(depth, msg('The nesting of gates within gates'), [
			0,
			MAX_GATE_DEPTH
		]);
		this.#spent = spent;
	}

	write(source: Circuit): CircuitDocument {
		const circuit = withoutWirelessGates(source);
		const { numQubits, numClbits, instructions, globalPhase } = circuit;
		this.#spent.operations += instructions.length;
		if (this.#spent.operations > MAX_OPERATIONS) {
			throw new QuantumError(
				'too-large',
				tr('A drawn circuit holds at most {limit} gates.', { limit: MAX_OPERATIONS })
			);
		}
		const gates = instructions.map((instruction) => this.#unplaced(instruction));
		return {
			numQubits,
			numClbits,
			placements: layOutSteps(gates, numQubits),
			...(this.#customGates.size > 0 && { customGates: Object.fromEntries(this.#customGates) }),
			...(globalPhase !== 0 && { globalPhase: toAngle(expressionOf(globalPhase)) })
		};
	}

	#unplaced({ operation, qubits, clbits }: Instruction): Unplaced {
		const { fires = [], ...call }: Call =
			operation instanceof Gate ? this.#call(operation) : nonGateCall(operation);
		const controls = fires.map((onOne, at) => ({
			qubit: qubits[at],
			...(!onOne && { open: true })
		}));
		const { label, condition } = operation;
		const isOnBox = this.#customGates.has(call.gate) && !(operation instanceof ModifiedGate);
		return {
			...call,
			qubits: qubits.slice(fires.length),
			...(controls.length > 0 && { controls }),
			...(clbits.length > 0 && { clbits: [...clbits] }),
			...(condition && { condition }),
			...(label !== undefined && !isOnBox && { label })
		};
	}

	#call(gate: Gate): Call {
		if (gate.record) return { gate: gate.record.name, ...anglesOf(gate) };
		if (gate instanceof ScalableGate && gate.name === gate.scalable.gateName) {
			return { gate: gate.scalable.name };
		}
		if (gate instanceof StatePreparation && gate.isInverse) {
			return { ...this.#call(gate.inverse()), inverse: true };
		}
		const call =
			gate instanceof ModifiedGate &&
			gate.modifiers.reduce<Call | undefined>(addModifier, this.#call(gate.baseGate));
		if (call) return call;
		const key = this.#keys.get(gate) ?? this.#register(gate);
		return { gate: key, ...(this.#customGates.get(key)?.kind === 'opaque' && anglesOf(gate)) };
	}

	/** Equal gates share a key. Different ones with the same name get `name_2`, `name_3`, … */
	#register(gate: Gate): string {
		const custom = this.#customGate(gate);
		const content = gate.name + JSON.stringify(custom);
		let key = this.#keys.get(content);
		while (key === undefined) {
			const count = (this.#namesakes.get(gate.name) ?? 0) + 1;
			this.#namesakes.set(gate.name, count);
			const candidate = count === 1 ? gate.name : `${gate.name}_${count}`;
			if (!isReserved(candidate) && !this.#customGates.has(candidate)) key = candidate;
		}
		this.#customGates.set(key, custom);
		this.#keys.set(content, key).set(gate, key);
		return key;
	}

	#customGate(gate: Gate): CustomGate {
		if (gate instanceof StatePreparation && typeof gate.state !== 'string') {
			const label = gate.label === DEFAULT_STATE_LABEL ? undefined : gate.label;
			return {
				kind: 'state',
				label: label ?? DEFAULT_LABELS.state,
				amplitudes: gate.state.toArray()
			};
		}
		if (gate instanceof BlockGate && gate.isIntact) {
			const { label = gate.plan.label, family, settings, numQubits } = gate;
			return { kind: 'block', label, family, settings, numQubits };
		}
		if (gate.hasMatrix) {
			return {
				kind: 'matrix',
				label: gate.label ?? DEFAULT_LABELS.matrix,
				matrix: gate.toMatrix().toArray()
			};
		}
		const { body, name, label = name, numQubits } = gate;
		if (!body) return { kind: 'opaque', label, numQubits };
		return {
			kind: 'circuit',
			label,
			body: new DocumentWriter(this.#spent, this.#depth + 1).write(body)
		};
	}
}

function nonGateCall(operation: Operation): Call {
	if (operation instanceof QuantumChannel) {
		const { family, paulis, kraus } = operation;
		return {
			gate: family.name,
			...anglesOf(operation),
			...(paulis.length > 0 && { paulis }),
			...(kraus.length > 0 && { kraus: kraus.map((matrix) => matrix.toArray()) })
		};
	}
	if (!(operation instanceof Postselect)) return { gate: operation.name };
	return { gate: postselections[operation.value].name, fires: [...operation.controls] };
}

/** Keys that every object has would be dropped when a saved document is read. */
function isReserved(key: string): boolean {
	return findOperation(key) !== undefined || key in {} || key === 'prototype';
}

function anglesOf({ expressions }: Operation): Pick<Call, 'params'> {
	return expressions.length ? { params: expressions.map(toAngle) } : {};
}

/** Undefined where the order of a placement's modifiers cannot say it: a root of a power. */
function addModifier(call: Call | undefined, modifier: Modifier): Call | undefined {
	if (!call) return;
	const { inverse, power, repeat = 1, fires = [], ...plain } = call;
	switch (modifier.kind) {
		case 'control':
			return { ...call, fires: [...controlValues(modifier), ...fires] };
		case 'repeat':
			return repeat * modifier.count > MAX_OPERATIONS
				? undefined
				: { ...call, repeat: repeat * modifier.count };
		case 'inverse':
			if (power !== undefined) return { ...call, power: -power };
			return { ...plain, fires, ...(repeat > 1 && { repeat }), ...(!inverse && { inverse: true }) };
		case 'power':
			if (!Number.isInteger(modifier.exponent) && (power !== undefined || repeat > 1)) return;
			return { ...call, power: (power ?? 1) * modifier.exponent };
	}
}

/** An operation on no wires cannot be drawn, and is at most a global phase. */
function withoutWirelessGates(circuit: Circuit): Circuit {
	if (circuit.instructions.every(({ qubits }) => qubits.length > 0)) return circuit;
	const result = circuit.emptyCopy();
	for (const { operation, qubits, clbits } of circuit.instructions) {
		if (qubits.length > 0) result.append(operation, qubits, clbits);
		else if (operation instanceof Gate && !operation.condition) {
			result.compose(withoutWirelessGates(operation.body ?? new Circuit(0)));
		}
	}
	return result;
}
