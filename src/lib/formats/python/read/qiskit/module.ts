// The classes and functions of Qiskit that are read, by name, whichever of its modules they come from.
import { Barrier, Circuit, Measure, Reset, standardGate, Gate } from '../../../../circuit/model.ts';
import type { Operation } from '../../../../circuit/model.ts';
import { readQasm } from '../../../qasm/reader.ts';
import { NdArray } from '../library/array.ts';
import { Builtin, pure, strict, type Work } from '../runtime/builtin.ts';
import { PyComplex } from '../runtime/numbers.ts';
import type { Run } from '../runtime/run.ts';
import { Sequence } from '../runtime/sequences.ts';
import {
	asIndex,
	asText,
	isTrue,
	itemsOf,
	Unknown,
	wrongType,
	type Value
} from '../runtime/values.ts';
import { pauliCircuit, preparation, withResets } from './adding.ts';
import { Bit, Register, type BitKind } from './bits.ts';
import { ansatz, fourier, groverRound, LAYERS, manyTargets, permutation } from './blocks.ts';
import { around, newCircuit, wrapped } from './circuit-methods.ts';
import { angleSignature, gateClasses, gateOf } from './gate-names.ts';
import {
	controlled,
	diagonalOf,
	Entries,
	labelOf,
	operationOf,
	PyOperation,
	unitaryOf
} from './operations.ts';
import { asAngle, parameterVector, PyAngle } from './parameters.ts';

type Make<T> = (values: Value[], run: Run) => T;

const operation = (signature: string, make: Make<Operation | Circuit>): Builtin =>
	pure(signature, (values, run) => new PyOperation(make(values, run)));

/** In doubt it may never be made, and so is unknown. */
const maker = (signature: string, make: Work): Builtin =>
	strict(signature, (values, run) =>
		run.doubt ? new Unknown(run.doubt.origin, 'tool') : make(values, run)
	);

const block = (signature: string, make: Make<Circuit>): Builtin =>
	maker(signature, (values, run) => wrapped(make(values, run), run));

const register = (kind: BitKind): Builtin =>
	pure('size name?', ([size, name], run) => Register.sized(kind, labelOf(name) ?? '', size, run));

const bit = (kind: BitKind): Builtin =>
	pure('register? index?', ([owner, index], run) =>
		owner instanceof Register ? owner.item(index, run) : new Bit(kind)
	);

const fromQasm = block('string|program', ([text], run) => {
	run.allocate(asText(text).length);
	const { circuit } = readQasm(asText(text));
	run.count('operations', circuit.instructions.length);
	return circuit;
});

const quantumCircuit = maker(
	'* name? global_phase? metadata?',
	([name, phase, , ...parts], run) => {
		const circuit = newCircuit(parts, run);
		circuit.touch(run);
		return Object.assign(circuit, { name: labelOf(name), phase: asAngle(phase ?? 0) });
	}
);

/** Made from numbers it can become a gate. Made from a circuit it is analysis, and is skipped. */
function entries(type: 'Operator' | 'Statevector', members: Record<string, Value> = {}): Builtin {
	const made = new Builtin(({ listed: [source] }, run) =>
		source instanceof Sequence || source instanceof NdArray
			? run.orUnknown(
					() =>
						new Entries(
							type,
							NdArray.of(source, run).map((value) => value, run)
						)
				)
			: run.skip(type)
	);
	made.attribute = (name) =>
		Object.hasOwn(members, name) ? members[name] : new Unknown(`${type}.${name}`, 'tool');
	return made;
}

const fromLabel = pure('label', ([label], run) => {
	run.allocate(4 ** asText(label).length);
	const column = preparation([label, null, null, null], run).toMatrix();
	return new Entries(
		'Statevector',
		NdArray.build([column.rows], (row) => new PyComplex(column.get(row, 0)), run)
	);
});

function gateNamed(value: Value): Gate {
	if (value instanceof PyOperation) return value.gate;
	return standardGate(asText(value).replace(/^c(?=.$)/, ''));
}

function oracleOf(value: Value, run: Run): Circuit {
	const oracle = operationOf(value, run);
	if (oracle instanceof Circuit) return oracle;
	throw wrongType('QuantumCircuit', value);
}

const MANY_TARGETS = 'gate num_ctrl_qubits num_target_qubits';
const targets: Make<Circuit> = ([gate, controls, count]) =>
	manyTargets(gateNamed(gate), asIndex(controls), asIndex(count));
const grover = block('oracle * insert_barriers? name?', ([oracle, , , ...more], run) => {
	if (more.length > 0) throw wrongType('None', more[0]);
	return groverRound(oracleOf(oracle, run));
});
const realAmplitudes = block(`num_qubits ${LAYERS}`, (values, run) =>
	ansatz(['ry'], 'cx', values, run)
);
const efficientSu2 = block(`num_qubits su2_gates? ${LAYERS}`, ([width, gates, ...rest], run) =>
	ansatz(
		gates === null ? ['ry', 'rz'] : itemsOf(gates, run).map(asText),
		'cx',
		[width, ...rest],
		run
	)
);

const twoLocal = block(
	`num_qubits rotation_blocks entanglement_blocks ${LAYERS}`,
	([width, rotations, entangler, pattern, ...rest], run) => {
		const names = typeof rotations === 'string' ? [rotations] : itemsOf(rotations, run).map(asText);
		return ansatz(names, asText(entangler), [width, pattern ?? 'full', ...rest], run);
	}
);

export const QISKIT: ReadonlyMap<string, Value> = new Map<string, Value>([
	...gateClasses().map(([name, record]): [string, Value] => {
		const signature = `${record.params.length ? angleSignature(record) : ''} label? ctrl_state?`;
		return [
			name,
			operation(signature, (values) =>
				gateOf(record, values.slice(0, -2), values.at(-2) ?? null, values.at(-1) ?? null)
			)
		];
	}),
	...Object.entries({
		QuantumCircuit: new Builtin(quantumCircuit.perform, new Map([['from_qasm_str', fromQasm]])),
		loads: fromQasm,
		QuantumRegister: register('Qubit'),
		AncillaRegister: register('Qubit'),
		ClassicalRegister: register('Clbit'),
		Qubit: bit('Qubit'),
		Clbit: bit('Clbit'),
		Parameter: pure('name', ([name]) => new PyAngle({ symbol: asText(name) })),
		ParameterVector: pure('name length', ([name, length], run) =>
			parameterVector(asText(name), asIndex(length), run)
		),
		Operator: entries('Operator'),
		Statevector: entries('Statevector', { from_label: fromLabel }),
		Gate: operation(
			'name num_qubits params label?',
			([name, width]) => new Gate(asText(name), asIndex(width))
		),
		Measure: operation('', () => new Measure()),
		Reset: operation('', () => new Reset()),
		Barrier: operation('num_qubits label?', ([count]) => new Barrier(asIndex(count))),
		UnitaryGate: operation('data label? check_input?', ([matrix, label], run) =>
			unitaryOf(matrix, label, run)
		),
		DiagonalGate: operation('diag', ([values], run) => diagonalOf(values, run)),
		Diagonal: block('diag', ([values], run) => around(diagonalOf(values, run))),
		PauliGate: operation('label', ([letters]) => pauliCircuit(letters).toGate()),
		GlobalPhaseGate: operation(
			'phase label?',
			([phase]) => new Circuit(0, 0, { globalPhase: asAngle(phase) })
		),
		PermutationGate: operation('pattern', ([pattern], run) =>
			permutation(itemsOf(pattern, run).map(asIndex)).toGate()
		),
		MCXGate: operation('num_ctrl_qubits label? ctrl_state?', (values) =>
			controlled(standardGate('x'), values)
		),
		MCPhaseGate: operation('lam num_ctrl_qubits label? ctrl_state?', ([angle, ...values]) =>
			controlled(standardGate('p', [asAngle(angle)]), values)
		),
		MCMT: block(MANY_TARGETS, targets),
		MCMTGate: operation(MANY_TARGETS, (values, run) => targets(values, run).toGate()),
		StatePreparation: operation(
			'params num_qubits? inverse? label? normalize?',
			([state, width, isInverse, label, normalize], run) => {
				const gate = preparation([state, width, normalize, label], run);
				return isTrue(isInverse) ? gate.inverse() : gate;
			}
		),
		Initialize: operation('params num_qubits? normalize?', (values, run) =>
			withResets(preparation([...values, null], run))
		),
		QFTGate: operation('num_qubits', ([width], run) =>
			fourier([width, null, null, null], run).toGate()
		),
		QFT: block(
			'num_qubits approximation_degree? do_swaps? inverse? insert_barriers? name?',
			fourier
		),
		GroverOperator: grover,
		grover_operator: grover,
		TwoLocal: twoLocal,
		n_local: twoLocal,
		RealAmplitudes: realAmplitudes,
		real_amplitudes: realAmplitudes,
		EfficientSU2: efficientSu2,
		efficient_su2: efficientSu2
	})
]);
