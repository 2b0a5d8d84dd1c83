// Gates as values: `XGate()`, `circuit.to_gate()`, and the matrices and states that gates are made of.
import { Circuit, Gate, Operation, UnitaryGate } from '../../../../circuit/model.ts';
import { tr } from '../../../../language/translate.ts';
import { range } from '../../../../math/bits.ts';
import { abs, type Complex } from '../../../../math/complex.ts';
import { NdArray, shapesDiffer } from '../library/array.ts';
import { methodOf, type Methods } from '../runtime/builtin.ts';
import { asComplex, asReal, PyComplex } from '../runtime/numbers.ts';
import type { Run } from '../runtime/run.ts';
import { asIndex, invalid, known, PyObject, wrongType, type Value } from '../runtime/values.ts';
import { PyCircuit } from './circuit.ts';

/** A label that only a real run could give is left out: it changes no result. */
export function labelOf(value: Value): string | undefined {
	return typeof value === 'string' ? value : undefined;
}

export function controlStateOf(value: Value): string | number | undefined {
	return value === null ? undefined : typeof value === 'string' ? value : asIndex(value);
}

/** A gate or instruction. One that measures or resets is kept as a circuit, and added piece by piece. */
export class PyOperation extends PyObject {
	readonly typeName = 'Gate';

	constructor(public operation: Operation | Circuit) {
		super();
	}

	get gate(): Gate {
		const { operation } = this;
		if (operation instanceof Operation && !(operation instanceof Gate)) throw notAGate();
		return operation instanceof Circuit ? operation.toGate() : operation;
	}

	override attribute(name: string): Value | undefined {
		if (name === 'num_qubits') return BigInt(this.operation.numQubits);
		return name === 'name' ? this.operation.name : methodOf(METHODS, name, this);
	}

	override setAttribute(name: string, value: Value): boolean {
		if (name !== 'name' && name !== 'label') return false;
		if (this.operation instanceof Gate) this.operation = labelled(this.operation, value);
		return true;
	}
}

function notAGate(): Error {
	return invalid(tr('Only a gate can be inverted, controlled or raised to a power.'));
}

export function labelled(gate: Gate, label: Value): Gate {
	return typeof label === 'string' && label ? gate.withNotes({ label }) : gate;
}

export function controlled(gate: Gate, [count, label, state]: Value[]): Gate {
	return gate.control(asIndex(count ?? 1n), {
		ctrlState: controlStateOf(state),
		label: labelOf(label)
	});
}

export const CONTROL = 'num_ctrl_qubits? label? ctrl_state? annotated?';

function powerOf({ gate }: PyOperation, [exponent]: Value[], run: Run): Value {
	run.spend(8 ** gate.numQubits);
	return new PyOperation(gate.power(asReal(exponent), { annotated: gate.numQubits > 3 }));
}

function matrixOf({ gate }: PyOperation, _: Value[], run: Run): Value {
	const size = 2 ** gate.numQubits;
	run.allocate(size * size);
	const matrix = gate.toMatrix();
	return NdArray.build(
		[size, size],
		(at) => new PyComplex(matrix.get(Math.floor(at / size), at % size)),
		run
	);
}

const METHODS: Methods<PyOperation> = {
	control: [CONTROL, ({ gate }, values) => new PyOperation(controlled(gate, values))],
	inverse: ['annotated?', ({ gate }) => new PyOperation(gate.inverse())],
	power: ['exponent annotated?', powerOf],
	repeat: ['n', ({ gate }, [count]) => new PyOperation(gate.repeat(asIndex(count)))],
	copy: ['name?', ({ operation }) => new PyOperation(operation)],
	to_mutable: ['', ({ operation }) => new PyOperation(operation)],
	to_matrix: ['', matrixOf]
};

/** `Operator(matrix)` or `Statevector(amplitudes)`. Only its entries are read. */
export class Entries extends PyObject {
	constructor(
		readonly typeName: 'Operator' | 'Statevector',
		readonly array: NdArray
	) {
		super();
	}

	override attribute(name: string, run: Run): Value {
		if (name === 'data') return this.array;
		if (name === 'to_instruction')
			return (
				methodOf({ [name]: ['', () => new PyOperation(unitaryOf(this, null, run))] }, name, this) ??
				null
			);
		return run.skip(`${this.typeName}.${name}`);
	}

	override combined(_operator: string, _other: Value, _isRight: boolean, run: Run): Value {
		return run.skip(this.typeName);
	}
}

function arrayOf(value: Value, run: Run): NdArray {
	return value instanceof Entries ? value.array : NdArray.of(known(value), run);
}

export function amplitudesOf(value: Value, run: Run): Complex[] {
	const { shape, values } = arrayOf(value, run);
	if (shape.length !== 1) throw shapesDiffer(shape, [values.length]);
	return values.map(asComplex);
}

export function unitaryOf(value: Value, label: Value, run: Run): Gate {
	if (value instanceof PyOperation) return labelled(value.gate, label);
	const { shape, values } = arrayOf(value, run);
	const [size] = shape;
	if (shape.length !== 2) throw wrongType('matrix', value);
	run.spend(size ** 3 / 8);
	const rows = range(size).map((row) =>
		values.slice(row * shape[1], (row + 1) * shape[1]).map(asComplex)
	);
	return new UnitaryGate(rows, { label: labelOf(label) });
}

export function diagonalOf(value: Value, run: Run): Gate {
	const entries = amplitudesOf(value, run);
	run.allocate(entries.length ** 2);
	if (entries.some((entry) => Math.abs(abs(entry) - 1) > 1e-10)) {
		throw invalid(tr('Each entry of a diagonal gate must have size 1.'));
	}
	const rows = entries.map((entry, row) =>
		entries.map((_, column) => (row === column ? entry : 0))
	);
	return new UnitaryGate(rows, { label: 'Diagonal' });
}

/** What `append` and `compose` take: a gate, a circuit or an operator. */
export function operationOf(value: Value, run: Run): Operation | Circuit {
	if (value instanceof PyOperation) return value.operation;
	if (value instanceof PyCircuit) return value.toCircuit(run);
	if (value instanceof Entries && value.typeName === 'Operator') return unitaryOf(value, null, run);
	throw wrongType('Gate', value);
}
