// Tests on measured bits: `(register, 3)`, `(bit, 1)`, and Qiskit's `expr` functions.
import type { Condition } from '../../../../circuit/condition.ts';
import { tr } from '../../../../language/translate.ts';
import { pure } from '../runtime/builtin.ts';
import { isReal } from '../runtime/numbers.ts';
import type { Run } from '../runtime/run.ts';
import { lengthsDiffer, Sequence } from '../runtime/sequences.ts';
import {
	asInteger,
	invalid,
	isTrue,
	known,
	PyObject,
	unsupported,
	type Value
} from '../runtime/values.ts';
import { Register, type Wires } from './bits.ts';

const NEVER: Condition = { any: [] };

/** A test whose bits get their numbers from the circuit that it is used in. */
class Test extends PyObject {
	readonly typeName = 'Expr';

	constructor(readonly on: (clbits: Wires, run: Run) => Condition) {
		super();
	}
}

export function bitsEqual(target: Value, wanted: Value, clbits: Wires, run: Run): Condition {
	const [bits, value] = [clbits.numbers(target, run), asInteger(wanted)];
	if (value < 0n) throw invalid(tr('Classical bits cannot equal a negative number.'));
	if (value >> BigInt(bits.length) > 0n) return NEVER;
	return { bits, value: value <= Number.MAX_SAFE_INTEGER ? Number(value) : String(value) };
}

export function conditionOf(test: Value, clbits: Wires, run: Run): Condition {
	run.spend(8);
	if (test instanceof Test) return test.on(clbits, run);
	if (isReal(test)) return isTrue(test) ? { all: [] } : NEVER;
	if (test instanceof Register) return { not: bitsEqual(test, 0n, clbits, run) };
	if (!(test instanceof Sequence)) return bitsEqual(test, 1n, clbits, run);
	if (test.size() !== 2) throw lengthsDiffer(2, test.size());
	return bitsEqual(test.values[0], test.values[1], clbits, run);
}

function logic(join: (a: Condition, b: Condition) => Condition, takesRegisters = false): Value {
	return pure('left right', (sides) => {
		if (!takesRegisters && sides.map(known).some((side) => side instanceof Register)) {
			throw unsupported(tr('A whole register can only be compared with a number.'));
		}
		return new Test((clbits, run) =>
			join(conditionOf(sides[0], clbits, run), conditionOf(sides[1], clbits, run))
		);
	});
}

const both = (a: Condition, b: Condition): Condition => ({ all: [a, b] });
const either = (a: Condition, b: Condition): Condition => ({ any: [a, b] });
const differ = (a: Condition, b: Condition): Condition =>
	either(both(a, { not: b }), both({ not: a }, b));
const not = pure(
	'operand',
	([operand]) => new Test((clbits, run) => ({ not: conditionOf(operand, clbits, run) }))
);

function equality(isEqual: boolean): Value {
	const ofTests = logic((a, b) => (isEqual ? { not: differ(a, b) } : differ(a, b)));
	return pure('left right', (sides, run) => {
		const [target, number] = isReal(sides[0]) ? [sides[1], sides[0]] : sides;
		if (!isReal(number) || target instanceof Test)
			return run.call(ofTests, { listed: sides, named: new Map() });
		return new Test((clbits) => {
			const condition = bitsEqual(target, number, clbits, run);
			return isEqual ? condition : { not: condition };
		});
	});
}

export const CLASSICAL_EXPRESSIONS: ReadonlyMap<string, Value> = new Map(
	Object.entries({
		lift: pure('value', ([value]) => value),
		logic_not: not,
		logic_and: logic(both, true),
		logic_or: logic(either, true),
		bit_and: logic(both),
		bit_or: logic(either),
		bit_xor: logic(differ),
		equal: equality(true),
		not_equal: equality(false)
	})
);
