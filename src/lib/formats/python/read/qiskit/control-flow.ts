import type { Condition } from '../../../../circuit/condition.ts';
import { Builtin, strict } from '../runtime/builtin.ts';
import type { Run } from '../runtime/run.ts';
import { itemsOf, PyObject, Unknown, type Value } from '../runtime/values.ts';
import { staleTest, underConditions, writesTo, type PyCircuit } from './circuit.ts';
import { bitsEqual, conditionOf } from './conditions.ts';

class Block extends PyObject {
	readonly typeName = 'context manager';

	constructor(override readonly manage: (body: (value: Value) => void, run: Run) => void) {
		super();
	}
}

/** `with circuit.if_test(test) as otherwise:` */
export function ifTest(circuit: PyCircuit, test: Value, run: Run): Value {
	const condition = conditionOf(test, circuit.clbits, run);
	return new Block((body) => {
		let isStale = false;
		const otherwise = new Block((other) =>
			circuit.under({ not: condition }, () => other(null), isStale)
		);
		isStale = circuit.under(condition, () => body(otherwise));
	});
}

/** `with circuit.switch(register) as case:` */
export function switchOn(circuit: PyCircuit, target: Value): Value {
	const DEFAULT = new Block(() => {});
	const earlier: Condition[] = [];
	let isStale = false;
	const caseOf = ({ listed }: { listed: readonly Value[] }, run: Run): Value => {
		const own = listed.includes(DEFAULT)
			? undefined
			: listed.map((value) => bitsEqual(target, value, circuit.clbits, run));
		const condition = own
			? own.length === 1
				? own[0]
				: { any: own }
			: { not: { any: [...earlier] } };
		earlier.push(condition);
		return new Block((body) => (isStale = circuit.under(condition, () => body(null), isStale)));
	};
	return new Block((body) => body(new Builtin(caseOf, new Map([['DEFAULT', DEFAULT]]))));
}

/** `with circuit.for_loop(values):`, unrolled. Python runs the body once, so its variable is unknown. */
export function forLoop(circuit: PyCircuit, values: Value, run: Run): Value {
	const turns = itemsOf(values, run).length;
	return new Block((body) => {
		const start = circuit.instructions.length;
		body(new Unknown('for_loop'));
		const turn = circuit.instructions.splice(start);
		run.count('operations', turn.length * turns);
		for (let done = 0; done < turns; done++)
			for (const instruction of turn) circuit.instructions.push(instruction);
	});
}

/** What a gate method returns: the instructions from `start` on, for the older `c_if`. */
export class Added extends PyObject {
	readonly typeName = 'InstructionSet';
	readonly #end: number;

	constructor(
		private readonly circuit: PyCircuit,
		private readonly start: number
	) {
		super();
		this.#end = circuit.instructions.length;
	}

	override attribute(name: string): Value {
		if (name !== 'c_if') return new Unknown(`InstructionSet.${name}`, 'foreign', [this.circuit]);
		return strict('classical val', ([target, value], run) => {
			const { instructions, clbits } = this.circuit;
			this.circuit.touch(run);
			const condition = bitsEqual(target, value, clbits, run);
			instructions.slice(this.start, this.#end).forEach((instruction, at, added) => {
				if (at < added.length - 1 && writesTo(instruction, condition)) throw staleTest();
				instructions[this.start + at] = {
					...instruction,
					operation: underConditions(instruction.operation, [condition])
				};
			});
			return this;
		});
	}
}
