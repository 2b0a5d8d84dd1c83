import type { FunctionDefinition } from '../syntax/tree.ts';
import { missingArgument, tooManyArguments, unreadArgument } from './builtin.ts';
import type { Run } from './run.ts';
import { Scope, type Frame } from './scope.ts';
import { tuple } from './sequences.ts';
import { Table } from './tables.ts';
import { PyObject, Unknown, type Arguments, type Value } from './values.ts';

interface Closure {
	definition: FunctionDefinition;
	/** Worked out once, when the function is defined. */
	fallbacks: readonly (Value | undefined)[];
	scope: Scope;
	body: (scope: Scope) => Value;
}

/** A `def` or `lambda` of the program. */
export class UserFunction extends PyObject {
	readonly typeName = 'function';
	readonly #running: Frame[] = [];

	constructor(
		private readonly closure: Closure,
		private readonly run: Run
	) {
		super();
	}

	override call(args: Arguments): Value {
		const spread = args.named.get('*') ?? args.named.get('**');
		if (!(spread instanceof Unknown)) return this.#perform(this.#bound(args));
		return this.#performWith(this.run.derived(spread, [...args.listed, ...args.named.values()]));
	}

	override spoil(cause: Unknown): void {
		const { run } = this;
		if (run.doubt && this.#running.length > 0) return;
		const { doubt } = run;
		run.doubt ??= cause;
		this.#performWith(cause);
		run.doubt = doubt;
	}

	#performWith(unknown: Unknown): Value {
		return this.#perform(this.closure.definition.parameters.map(() => unknown));
	}

	#perform(values: readonly Value[]): Value {
		const { run, closure } = this;
		const { doubt } = run;
		// A recursion whose end is unknown has taken every branch after two rounds.
		if (doubt && this.#running.filter((frame) => frame.isUncertain).length > 1)
			return run.derived(doubt, values);
		const scope = new Scope(closure.scope);
		closure.definition.parameters.forEach(({ name }, at) => scope.variables.set(name, values[at]));
		run.count('nesting');
		run.allocate(4 + values.length);
		this.#running.push(scope.frame);
		const result = closure.body(scope);
		this.#running.pop();
		run.count('nesting', -1);
		const cause = scope.frame.mayHaveLeft && run.doubt;
		run.doubt = doubt;
		return cause ? run.derived(cause, scope.frame.mayHaveReturned) : result;
	}

	#bound(args: Arguments): Value[] {
		const [listed, named] = [[...args.listed], new Map(args.named)];
		const values = this.closure.definition.parameters.map(({ name, gathers }, at) => {
			if (gathers === '*') return tuple(listed.splice(0));
			if (gathers === '**') {
				const rest = new Table('dict');
				for (const [key, value] of named) rest.setItem(key, value, this.run);
				named.clear();
				return rest;
			}
			if (listed.length > 0) return listed.shift() ?? null;
			const value = named.has(name) ? named.get(name) : this.closure.fallbacks[at];
			if (value === undefined) throw missingArgument(name);
			named.delete(name);
			return value;
		});
		if (listed.length > 0) throw tooManyArguments();
		for (const name of named.keys()) throw unreadArgument(name);
		return values;
	}
}
