import { Circuit, type AngleInput, type Gate } from '../../../../circuit/model.ts';
import { isMeasurement, isPassive, isUnitary } from '../../../../circuit/operations/kinds.ts';
import { tr } from '../../../../language/translate.ts';
import { range } from '../../../../math/bits.ts';
import { quoted } from '../../../text/position.ts';
import { NdArray } from '../library/array.ts';
import { methodOf, strict, type Builtin, type Methods } from '../runtime/builtin.ts';
import type { Run } from '../runtime/run.ts';
import { lengthsDiffer, list, Sequence, tuple } from '../runtime/sequences.ts';
import { Table } from '../runtime/tables.ts';
import {
	asIndex,
	asText,
	invalid,
	isTrue,
	itemsOf,
	Unknown,
	qiskitNotRead,
	wrongType,
	type Value
} from '../runtime/values.ts';
import { adderOf, measureAfresh } from './adding.ts';
import { Bit, Register } from './bits.ts';
import { PyCircuit, type Behaviour } from './circuit.ts';
import { Added, forLoop, ifTest, switchOn } from './control-flow.ts';
import { CONTROL, controlled, labelled, labelOf, operationOf, PyOperation } from './operations.ts';
import { asAngle, fromAngle, inQiskitOrder, PyAngle } from './parameters.ts';

const SKIPPED =
	/^(draw|save_\w+|snapshot\w*|qasm|count_ops|num_\w+|metadata|layout|duration|get_instructions|find_bit)$/;
const UNREAD =
	/^(while_loop|if_else|break_loop|continue_loop|set_\w+|store|add_\w+|box|ms|rv|iso(metry)?|uc\w*|hamiltonian|squ|mcmt|noop)$/;

/** A circuit that holds only this gate. */
export function around(gate: Gate): Circuit {
	return new Circuit(gate.numQubits).append(gate, range(gate.numQubits));
}

/** The register that Qiskit makes for `QuantumCircuit(n)`, around one of our circuits. */
export function wrapped(circuit: Circuit, run: Run): PyCircuit {
	const made = newCircuit([BigInt(circuit.numQubits), BigInt(circuit.numClbits)], run);
	made.replaceWith(circuit, run);
	made.name = circuit.name;
	return made;
}

export function newCircuit(parts: readonly Value[], run: Run): PyCircuit {
	const circuit = new PyCircuit(BEHAVIOUR);
	addWires(circuit, parts, run);
	return circuit;
}

function addWires(circuit: PyCircuit, parts: readonly Value[], run: Run): void {
	parts.forEach((part, at) => {
		if (part instanceof Register) return circuit.addRegister(part);
		if (part instanceof Sequence) {
			for (const bit of part.values) {
				if (!(bit instanceof Bit)) throw wrongType('Qubit', bit);
				(bit.typeName === 'Qubit' ? circuit.qubits : circuit.clbits).add([bit]);
			}
		} else if (at > 1) {
			throw wrongType('QuantumRegister', part);
		} else if (asIndex(part) !== 0) {
			circuit.addRegister(
				at === 0 ? Register.sized('Qubit', 'q', part, run) : Register.sized('Clbit', 'c', part, run)
			);
		}
	});
}

/** A new circuit. In doubt it may never be made, and so is unknown. */
function derived(circuit: PyCircuit, change: (body: Circuit) => Circuit, run: Run): Value {
	return run.doubt
		? new Unknown(run.doubt.origin, 'tool')
		: circuit.holding(change(circuit.toCircuit(run)), run);
}

/** Qiskit's `inplace`: changes the circuit and returns nothing, or else returns a changed copy. */
function changed(
	circuit: PyCircuit,
	isInPlace: boolean,
	change: (target: PyCircuit) => void,
	run: Run
): Value {
	const target = isInPlace ? circuit : derived(circuit, (body) => body, run);
	if (!(target instanceof PyCircuit)) return target;
	target.touch(run);
	change(target);
	if (isInPlace) return null;
	run.circuits.delete(target);
	return target;
}

function compose(
	circuit: PyCircuit,
	[other, qubits, clbits, front, inPlace, wrap]: Value[],
	run: Run
): Value {
	const add = (target: PyCircuit): void => {
		const part = operationOf(other, run);
		const wires = qubits === null ? range(part.numQubits) : target.qubits.numbers(qubits, run);
		const bits = clbits === null ? range(part.numClbits) : target.clbits.numbers(clbits, run);
		const later = isTrue(front) ? target.instructions.splice(0) : [];
		const isOpened = part instanceof Circuit && other instanceof PyCircuit && !isTrue(wrap);
		target.add(
			(into) => (isOpened ? into.compose(part, wires, bits) : into.append(part, wires, bits)),
			run
		);
		if (later.length > 0) target.instructions = target.instructions.concat(later);
	};
	return changed(circuit, isTrue(inPlace), add, run);
}

/** `first` goes on the higher wires. */
function tensor(first: PyCircuit, [second, inPlace]: Value[], run: Run): Value {
	if (!(second instanceof PyCircuit) || isTrue(inPlace)) throw wrongType('QuantumCircuit', second);
	if (run.doubt) return run.doubt;
	const [high, low] = [first.toCircuit(run), second.toCircuit(run)];
	const both = new Circuit(high.numQubits + low.numQubits, high.numClbits + low.numClbits).compose(
		low
	);
	const above = (count: number, base: number): number[] => range(count).map((at) => base + at);
	return wrapped(
		both.compose(high, above(high.numQubits, low.numQubits), above(high.numClbits, low.numClbits)),
		run
	);
}

function parameterNames(circuit: PyCircuit, run: Run): string[] {
	return inQiskitOrder(circuit.toCircuit(run).parameters.map(({ name }) => name));
}

function assignments(circuit: PyCircuit, given: Value, run: Run): Map<string, AngleInput> {
	const pairs =
		given instanceof Table
			? [...given.entries.values()]
			: [[list(parameterNames(circuit, run)), given]];
	const values = new Map<string, AngleInput>();
	for (const [key, value] of pairs) {
		const [keys, angles] =
			key instanceof Sequence ? [key.values, NdArray.of(value, run).values] : [[key], [value]];
		if (keys.length !== angles.length) throw lengthsDiffer(keys.length, angles.length);
		keys.forEach((one, at) =>
			values.set(asText(one instanceof PyAngle ? (one.symbol ?? null) : one), asAngle(angles[at]))
		);
	}
	return values;
}

function assign(circuit: PyCircuit, [given, inPlace]: Value[], run: Run): Value {
	const change = (target: PyCircuit): void =>
		target.replaceWith(
			target.toCircuit(run).assignParameters(assignments(target, given, run)),
			run
		);
	return changed(circuit, isTrue(inPlace), change, run);
}

/** A barrier means nothing inside a gate, and Qiskit lets an instruction hold one. */
function instructionOf(circuit: PyCircuit, [parameters, label]: Value[], run: Run): Value {
	if (parameters !== null) throw wrongType('None', parameters);
	const body = circuit.toCircuit(run);
	const isGate = body.instructions.every(
		({ operation }) => (isUnitary(operation) || isPassive(operation)) && !operation.condition
	);
	if (!isGate || body.numClbits > 0) return new PyOperation(body);
	return new PyOperation(labelled(body.toGate({ name: circuit.name ?? circuit.variable }), label));
}

function repeated(circuit: PyCircuit, [times]: Value[], run: Run): Value {
	return derived(
		circuit,
		(body) => {
			const [count, part] = [asIndex(times), asIndex(times) < 0 ? body.inverse() : body];
			run.count('operations', Math.abs(count) * (1 + body.instructions.length));
			return range(Math.abs(count)).reduce((all) => all.compose(part), circuit.blank());
		},
		run
	);
}

function withoutFinalMeasurements(circuit: PyCircuit): void {
	const busy = new Set<number>();
	const kept = [...circuit.instructions].reverse().filter(({ operation, qubits }) => {
		const goes =
			(isMeasurement(operation) || isPassive(operation)) && !qubits.some((wire) => busy.has(wire));
		if (!goes) for (const wire of qubits) busy.add(wire);
		return !goes;
	});
	circuit.instructions = kept.reverse();
	if (!kept.some(({ operation, clbits }) => clbits.length > 0 || operation.condition))
		circuit.clbits.clear();
}

function reversedBits(body: Circuit): Circuit {
	const { numQubits, numClbits } = body;
	return new Circuit(numQubits, numClbits).compose(
		body,
		range(numQubits).reverse(),
		range(numClbits).reverse()
	);
}

/** These leave the circuit as it is. */
const READERS: Methods<PyCircuit> = {
	to_gate: ['parameter_map? label?', instructionOf],
	to_instruction: ['parameter_map? label?', instructionOf],
	inverse: ['annotated?', (self, _, run) => derived(self, (body) => body.inverse(), run)],
	reverse_ops: ['', (self, _, run) => derived(self, (body) => body.reverseOps(), run)],
	reverse_bits: ['', (self, _, run) => derived(self, reversedBits, run)],
	// Qiskit's definitions are not ours, so the gates stay whole. The circuit does the same either way.
	decompose: ['gates_to_decompose? reps?', (self, _, run) => derived(self, (body) => body, run)],
	copy_empty_like: ['name?', (self, _, run) => derived(self, (body) => body.emptyCopy(), run)],
	repeat: ['reps insert_barriers?', repeated],
	power: ['power', repeated],
	tensor: ['other inplace?', tensor],
	copy: [
		'name?',
		(self, [name], run) => {
			const copy = derived(self, (body) => body, run);
			if (copy instanceof PyCircuit) copy.name = labelOf(name) ?? copy.name;
			return copy;
		}
	],
	control: [
		CONTROL,
		(self, values, run) => {
			const gate = controlled(
				self.toCircuit(run).toGate({ name: self.name ?? self.variable }),
				values
			);
			return run.doubt ?? wrapped(around(gate), run);
		}
	],
	depth: ['*', (_self, _values, run) => run.skip('depth')],
	size: ['*', (_self, _values, run) => run.skip('size')],
	width: ['', ({ qubits, clbits }) => BigInt(qubits.bits.length + clbits.bits.length)]
};

const CHANGERS: Methods<PyCircuit> = {
	compose: ['other qubits? clbits? front? inplace? wrap? copy?', compose],
	assign_parameters: ['parameters inplace?', assign],
	bind_parameters: ['values inplace?', assign],
	add_register: [
		'*',
		(self, parts, run) => changed(self, true, () => addWires(self, parts, run), run)
	],
	add_bits: [
		'bits',
		(self, [bits], run) =>
			changed(self, true, () => addWires(self, [list(itemsOf(bits, run))], run), run)
	],
	clear: [
		'',
		(self, _, run) => changed(self, true, () => self.replaceWith(self.blank(), run), run)
	],
	measure_all: [
		'inplace? add_bits?',
		(self, [inPlace, addsBits], run) =>
			changed(
				self,
				isTrue(inPlace ?? true),
				(target) => measureAfresh(target, 'all', isTrue(addsBits ?? true), run),
				run
			)
	],
	measure_active: [
		'inplace?',
		(self, [inPlace], run) =>
			changed(
				self,
				isTrue(inPlace ?? true),
				(target) => measureAfresh(target, 'active', true, run),
				run
			)
	],
	remove_final_measurements: [
		'inplace?',
		(self, [inPlace], run) => changed(self, isTrue(inPlace ?? true), withoutFinalMeasurements, run)
	],
	if_test: [
		'condition * label?',
		(self, [test, , ...more], run) =>
			more.length > 0 ? unread('if_test') : ifTest(self, test, run)
	],
	switch: [
		'target * label?',
		(self, [target, , ...more]) => (more.length > 0 ? unread('switch') : switchOn(self, target))
	],
	for_loop: ['indexset', (self, [values], run) => forLoop(self, values, run)]
};

function unread(name: string): never {
	throw qiskitNotRead(name);
}

const PROPERTIES = new Map<string, (circuit: PyCircuit, run: Run) => Value>(
	Object.entries({
		num_qubits: ({ qubits }) => BigInt(qubits.bits.length),
		num_clbits: ({ clbits }) => BigInt(clbits.bits.length),
		qubits: ({ qubits }, run) => listed(qubits.bits, run),
		clbits: ({ clbits }, run) => listed(clbits.bits, run),
		qregs: ({ qubits }, run) => listed(qubits.registers, run),
		cregs: ({ clbits }, run) => listed(clbits.registers, run),
		name: ({ name }) => name ?? new Unknown('name'),
		global_phase: ({ phase }) => fromAngle(phase),
		parameters: (self, run) =>
			tuple(parameterNames(self, run).map((symbol) => new PyAngle({ symbol }))),
		num_parameters: (self, run) => BigInt(parameterNames(self, run).length),
		data: (self) => new Unknown('data', 'pure', [self])
	} satisfies Record<string, (circuit: PyCircuit, run: Run) => Value>)
);

function listed(items: readonly Value[], run: Run): Value {
	run.spend(items.length);
	return list(items);
}

function addingMethod(circuit: PyCircuit, name: string): Builtin | undefined {
	const adder = adderOf(name);
	if (!adder) return undefined;
	const [signature, add] = adder;
	return strict(signature, (values, run) => {
		const start = circuit.instructions.length;
		circuit.add((into) => add(into, values, circuit, run), run);
		return new Added(circuit, start);
	});
}

export function changesACircuit(name: string): boolean {
	return (
		adderOf(name) !== undefined ||
		(Object.hasOwn(CHANGERS, name) && !/compose|_parameters/.test(name))
	);
}

const BEHAVIOUR: Behaviour = {
	attribute(circuit, name, run) {
		const changer = addingMethod(circuit, name) ?? methodOf(CHANGERS, name, circuit, strict);
		if (changer) return Object.assign(changer, { spoil: (cause: Unknown) => circuit.spoil(cause) });
		const found = methodOf(READERS, name, circuit, strict) ?? PROPERTIES.get(name)?.(circuit, run);
		if (found !== undefined) return found;
		if (SKIPPED.test(name)) return run.skip(name);
		if (UNREAD.test(name)) unread(name);
		throw invalid(tr('A QuantumCircuit has no method {name}.', { name: quoted(name) }));
	},

	/** `&` composes and `^` tensors. Older Qiskit composed with `+`, matching registers by identity. */
	joined(first, operator, second, inPlace, run) {
		if (operator === '==') return run.skip('==');
		if (operator === '^' && !inPlace) return tensor(first, [second, null], run);
		if (operator === '&') return compose(first, [second, null, null, null, inPlace, null], run);
		if (operator !== '+' || !(second instanceof PyCircuit)) return undefined;
		const add = (target: PyCircuit): void => {
			const [qubits, clbits] = (['qubits', 'clbits'] as const).map((side) =>
				list(target[side].merged(second[side]))
			);
			compose(target, [second, qubits, clbits, null, true, null], run);
		};
		return changed(first, inPlace, add, run);
	}
};
