import * as v from 'valibot';
import { tr } from '../../language/translate.ts';
import type { Condition } from '../condition.ts';
import { MAX_CLBITS, MAX_GATE_DEPTH, MAX_NESTING, MAX_OPERATIONS, MAX_WIRES } from '../limits.ts';
import { MAX_KRAUS_MATRICES, MAX_KRAUS_QUBITS } from '../limits.ts';
import { documentProblem } from './problems.ts';
import type { CircuitDocument } from './types.ts';

/** The largest matrix and state that a gate may hold: 10 and 12 qubits. */
const MAX_MATRIX_ROWS = 1024;
const MAX_AMPLITUDES = 4096;

type Schema<Value> = v.GenericSchema<unknown, Value>;

function wholeNumber(least: number, most: number): Schema<number> {
	return v.pipe(v.number(), v.integer(), v.minValue(least), v.maxValue(most));
}

/** The length is checked first, so that an overlong list is refused without being read. */
function listOf<Item>(item: Schema<Item>, most: number, least = 0): Schema<Item[]> {
	const tooLong = v.never(() => tr('A list has more than {most} entries.', { most }));
	const list = v.pipe(v.array(item), v.minLength(least));
	return v.lazy((input) => (Array.isArray(input) && input.length > most ? tooLong : list));
}

/** A schema that contains itself, at most `most` deep. */
function nested<Value>(
	most: number,
	build: (inner: Schema<Value>) => Schema<Value>,
	depth = 0
): Schema<Value> {
	if (depth > most) return v.never(() => tr('Parts are nested more than {most} deep.', { most }));
	let schema: Schema<Value> | undefined;
	return v.lazy(() => (schema ??= build(nested(most, build, depth + 1))));
}

const finite = v.pipe(v.number(), v.finite());
const angle = v.union([finite, v.string()]);
const pair = v.strictTuple([finite, finite]);
const krausMatrix = listOf(listOf(pair, 2 ** MAX_KRAUS_QUBITS), 2 ** MAX_KRAUS_QUBITS);
const wire = wholeNumber(0, MAX_WIRES - 1);
const bit = wholeNumber(0, MAX_CLBITS - 1);

const bitsEqual = v.pipe(
	v.object({
		bits: listOf(bit, MAX_CLBITS, 1),
		value: v.union([wholeNumber(0, Number.MAX_SAFE_INTEGER), v.pipe(v.string(), v.digits())])
	}),
	v.check(
		({ bits, value }) =>
			new Set(bits).size === bits.length && BigInt(value) >> BigInt(bits.length) === 0n,
		() => tr('A condition repeats a bit, or has a value that its bits cannot hold.')
	)
);

const condition = nested<Condition>(MAX_NESTING, (inner) =>
	v.union([
		bitsEqual,
		v.object({ not: inner }),
		v.object({ all: v.array(inner) }),
		v.object({ any: v.array(inner) })
	])
);

const operand = v.optional(v.union([finite, v.object({ width: finite })]));

const blockSettings = v.strictObject({
	width: v.optional(finite),
	a: operand,
	b: operand,
	modulus: operand,
	relation: v.optional(v.picklist(['<', '<=', '>', '>=', '==', '!='])),
	by: v.optional(finite),
	formula: v.optional(v.string()),
	table: v.optional(v.string()),
	scratch: v.optional(v.boolean())
});

export const placementSchema = v.object({
	step: wholeNumber(0, 2 * MAX_OPERATIONS),
	gate: v.string(),
	qubits: listOf(wire, MAX_WIRES, 1),
	params: v.optional(v.array(angle)),
	paulis: v.optional(listOf(v.pipe(v.string(), v.regex(/^[IXYZ]+$/)), MAX_OPERATIONS, 1)),
	kraus: v.optional(listOf(krausMatrix, MAX_KRAUS_MATRICES, 1)),
	controls: v.optional(v.array(v.object({ qubit: wire, open: v.optional(v.boolean()) }))),
	inverse: v.optional(v.boolean()),
	power: v.optional(finite),
	repeat: v.optional(wholeNumber(1, MAX_OPERATIONS)),
	clbits: v.optional(v.array(bit)),
	condition: v.optional(condition),
	label: v.optional(v.string()),
	locked: v.optional(v.boolean())
});

/** A CircuitDocument that is safe to draw and edit. Unitarity, norms, the strengths of noise and the values of a block's settings are left unchecked. */
export const documentSchema = nested<CircuitDocument>(MAX_GATE_DEPTH, (body) => {
	const label = v.string();
	const customGate = v.variant('kind', [
		v.object({
			kind: v.literal('matrix'),
			label,
			matrix: listOf(listOf(pair, MAX_MATRIX_ROWS), MAX_MATRIX_ROWS)
		}),
		v.object({ kind: v.literal('state'), label, amplitudes: listOf(pair, MAX_AMPLITUDES) }),
		v.object({ kind: v.literal('circuit'), label, body }),
		v.object({
			kind: v.literal('block'),
			label,
			family: v.string(),
			settings: blockSettings,
			numQubits: wholeNumber(1, MAX_WIRES)
		}),
		v.object({ kind: v.literal('opaque'), label, numQubits: wholeNumber(1, MAX_WIRES) })
	]);
	return v.pipe(
		v.object({
			numQubits: wholeNumber(0, MAX_WIRES),
			numClbits: wholeNumber(0, MAX_CLBITS),
			placements: listOf(placementSchema, MAX_OPERATIONS),
			startStates: v.optional(v.array(v.picklist(['0', '1', '+', '-', 'r', 'l']))),
			customGates: v.optional(v.record(v.pipe(v.string(), v.nonEmpty()), customGate)),
			parameters: v.optional(v.record(v.string(), finite)),
			globalPhase: v.optional(angle)
		}),
		v.rawCheck(({ dataset, addIssue }) => {
			const message = dataset.typed && !dataset.issues && documentProblem(dataset.value);
			if (message) addIssue({ message });
		})
	);
});
