import { conditionBits, type Condition } from '../../../../circuit/condition.ts';
import {
	Circuit,
	type AngleInput,
	type Instruction,
	type Operation
} from '../../../../circuit/model.ts';
import { tr } from '../../../../language/translate.ts';
import { quoted } from '../../../text/position.ts';
import type { Run } from '../runtime/run.ts';
import { dependsOn, PyObject, unsupported, type Unknown, type Value } from '../runtime/values.ts';
import { Register, Wires } from './bits.ts';
import { asAngle } from './parameters.ts';

/** A call that adds gates takes about as long as this many steps of arithmetic. */
const STEPS_PER_CALL = 25;

/** What a circuit's methods and operators do. They build on this class, so it is handed them. */
export interface Behaviour {
	attribute(circuit: PyCircuit, name: string, run: Run): Value;
	joined(
		first: PyCircuit,
		operator: string,
		second: Value,
		inPlace: boolean,
		run: Run
	): Value | undefined;
}

/** A `QuantumCircuit`. Unlike our own, it can gain wires, and an added gate can gain a condition. */
export class PyCircuit extends PyObject {
	readonly typeName = 'QuantumCircuit';
	readonly qubits = new Wires('Qubit');
	readonly clbits = new Wires('Clbit');
	instructions: Instruction[] = [];
	phase: AngleInput = 0;
	name: string | undefined;
	/** The first variable that held it. */
	variable: string | undefined;
	/** Of each `if_test` that is open: its condition, and whether a bit that it tests was measured since. */
	readonly #open: { condition: Condition; isStale: boolean }[] = [];

	constructor(readonly behaviour: Behaviour) {
		super();
	}

	/** The same wires, with the gates and phase of `body`. */
	holding(body: Circuit | undefined, run: Run): PyCircuit {
		const made = new PyCircuit(this.behaviour);
		run.allocate(this.qubits.bits.length + this.clbits.bits.length);
		for (const side of ['qubits', 'clbits'] as const) {
			made[side].add(this[side].bits);
			for (const register of this[side].registers) made[side].add(register);
		}
		made.name = this.name;
		if (body) made.replaceWith(body, run);
		return made;
	}

	replaceWith(body: Circuit, run: Run): void {
		run.allocate(body.instructions.length);
		[this.instructions, this.phase] = [[...body.instructions], body.globalPhase];
	}

	addRegister(register: Register): void {
		(register.kind === 'Qubit' ? this.qubits : this.clbits).add(register);
	}

	/** Our own circuit of the same width, with nothing in it. */
	blank(): Circuit {
		return new Circuit(this.qubits.bits.length, this.clbits.bits.length, { name: this.name });
	}

	toCircuit(run: Run): Circuit {
		run.allocate(2 * this.instructions.length);
		const circuit = this.blank();
		for (const { operation, qubits, clbits } of this.instructions)
			circuit.append(operation, qubits, clbits);
		circuit.globalPhase = this.phase;
		return circuit;
	}

	/** Call before any change. */
	touch(run: Run): void {
		if (run.doubt) throw dependsOn(run.doubt);
		run.circuits.delete(this);
		run.circuits.add(this);
	}

	/** Adds whatever `build` puts in a blank circuit, under the conditions that are open. */
	add(build: (blank: Circuit) => unknown, run: Run): void {
		this.touch(run);
		run.spend(STEPS_PER_CALL);
		const added = this.blank();
		build(added);
		run.count('operations', added.instructions.length);
		if (added.globalPhase !== 0 && this.#open.length === 0)
			this.phase = added.addPhase(this.phase).globalPhase;
		for (const instruction of added.instructions) {
			run.spend(instruction.qubits.length);
			if (this.#open.some(({ isStale }) => isStale)) throw staleTest();
			const conditions = this.#open.map(({ condition }) => condition);
			this.instructions.push({
				...instruction,
				operation: underConditions(instruction.operation, conditions)
			});
			for (const test of this.#open) test.isStale ||= writesTo(instruction, test.condition);
		}
	}

	/** Runs `body` under a condition. Returns whether the bits that it tests have been measured again. */
	under(condition: Condition, body: () => void, wasStale = false): boolean {
		const test = { condition, isStale: wasStale };
		this.#open.push(test);
		body();
		this.#open.pop();
		return test.isStale;
	}

	override attribute(name: string, run: Run): Value {
		return this.behaviour.attribute(this, name, run);
	}

	override setAttribute(name: string, value: Value, run: Run): boolean {
		if (name === 'name' && typeof value === 'string') this.name = value;
		if (name !== 'global_phase') return name === 'name' || name === 'metadata';
		this.touch(run);
		this.phase = asAngle(value);
		return true;
	}

	override combined(operator: string, other: Value, isRight: boolean, run: Run): Value | undefined {
		return isRight ? undefined : this.behaviour.joined(this, operator, other, false, run);
	}

	override update(operator: string, other: Value, run: Run): boolean {
		return this.behaviour.joined(this, operator, other, true, run) !== undefined;
	}

	override size(): number {
		return this.instructions.length;
	}

	/** A copy, an inverse or the like counts as a circuit of the program once it has a name. */
	override named(name: string, run: Run): void {
		this.variable ??= name;
		run.circuits.add(this);
	}

	override spoil({ origin }: Unknown): void {
		throw unsupported(
			tr('{name} could change the circuit, and is not read.', { name: quoted(origin) })
		);
	}
}

export function writesTo({ clbits }: Instruction, condition: Condition): boolean {
	return clbits.length > 0 && conditionBits(condition).some((bit) => clbits.includes(bit));
}

/** We test a condition at each gate, and Qiskit once for the whole block. */
export function staleTest(): Error {
	return unsupported(
		tr('A block that measures into a bit that it tests must end with that measurement.')
	);
}

export function underConditions(operation: Operation, conditions: readonly Condition[]): Operation {
	const all = operation.condition ? [...conditions, operation.condition] : conditions;
	return conditions.length === 0
		? operation
		: operation.withCondition(all.length === 1 ? all[0] : { all });
}
