import { tr } from '../../../../language/translate.ts';
import { c } from '../../../../math/complex.ts';
import { quoted } from '../../../text/position.ts';
import { usualName } from '../library/modules.ts';
import type {
	Argument,
	Comprehension,
	Expression,
	FunctionDefinition,
	TextPart
} from '../syntax/tree.ts';
import { attributeOf, setAttribute, spoilAll } from './attributes.ts';
import { PyComplex } from './numbers.ts';
import { binary, compare, unary } from './operators.ts';
import type { Run } from './run.ts';
import { Scope } from './scope.ts';
import { lengthsDiffer, list, picked, Slice, Stream, tuple } from './sequences.ts';
import { Table } from './tables.ts';
import { formatted, joined, written } from './text.ts';
import {
	asText,
	dependsOn,
	invalid,
	isTrue,
	itemsOf,
	known,
	NotKnown,
	PyObject
} from './values.ts';
import { pythonNotRead, Unknown, wrongType, type Arguments, type Value } from './values.ts';

export function itemOf(owner: Value, index: Value, run: Run): Value {
	const find = (): Value => {
		if (typeof owner === 'string')
			return picked(itemsOf(owner, run), index, (letters) => letters.join(''), run);
		if (known(owner) instanceof PyObject && owner instanceof PyObject && owner.item)
			return owner.item(index, run);
		throw wrongType('list', owner);
	};
	return run.orUnknown(find, [owner]);
}

/** Works out expressions, and assigns to them, in one scope. */
export abstract class Evaluator {
	constructor(
		readonly run: Run,
		readonly scope: Scope
	) {}

	protected abstract within(scope: Scope): Evaluator;
	protected abstract functionOf(definition: FunctionDefinition): Value;

	/** Runs code that may or may not run in Python. */
	protected inDoubt<T>(cause: Unknown, work: () => T): T {
		const {
			run,
			scope: { frame }
		} = this;
		const [doubt, wasUncertain] = [run.doubt, frame.isUncertain];
		[run.doubt, frame.isUncertain] = [doubt ?? cause, true];
		const result = work();
		if (!frame.mayHaveLeft) [run.doubt, frame.isUncertain] = [doubt, wasUncertain];
		return result;
	}

	protected truthOf(value: Value): boolean | Unknown {
		return this.run.orUnknown(() => isTrue(value)) as boolean | Unknown;
	}

	/** The items of a loop. A list's are its own, so that the loop sees what is added to it. */
	protected loopItems(source: Expression): readonly Value[] | Unknown {
		const value = this.evaluate(source);
		try {
			return itemsOf(value, this.run);
		} catch (error) {
			if (error instanceof NotKnown) return this.run.derived(error.cause, [value]);
			throw error;
		}
	}

	evaluate(node: Expression): Value {
		const { run } = this;
		run.spend();
		switch (node.kind) {
			case 'constant':
				return node.value;
			case 'imaginary':
				return new PyComplex(c(0, node.value));
			case 'name': {
				const value = this.scope.find(node.name);
				return value !== undefined
					? value
					: (usualName(node.name) ?? new Unknown(node.name, 'foreign'));
			}
			case 'text':
				return this.#text(node.parts);
			case 'list':
			case 'tuple':
			case 'set':
				return this.#collection(node.kind, node.items);
			case 'dict': {
				const parts = node.entries.map(({ key, value }) =>
					key ? list([tuple([this.evaluate(key), this.evaluate(value)])]) : this.evaluate(value)
				);
				return run.orUnknown(
					() => parts.reduce<Table>((made, part) => made.merge(part, run), new Table('dict')),
					parts
				);
			}
			case 'unary': {
				const operand = this.evaluate(node.operand);
				return this.#at(node, () => unary(node.operator, operand, run));
			}
			case 'binary': {
				const sides = [this.evaluate(node.left), this.evaluate(node.right)];
				return this.#at(node, () => binary(node.operator, sides[0], sides[1], run), sides);
			}
			case 'comparison':
				return this.#comparison(node);
			case 'logic': {
				const left = this.evaluate(node.left);
				const truth = this.truthOf(left);
				if (truth instanceof Unknown) return this.#either(truth, [node.right], left);
				return truth === (node.operator === 'and') ? this.evaluate(node.right) : left;
			}
			case 'choice': {
				const truth = this.truthOf(this.evaluate(node.test));
				if (truth instanceof Unknown) return this.#either(truth, [node.yes, node.no]);
				return this.evaluate(truth ? node.yes : node.no);
			}
			case 'attribute': {
				const owner = this.evaluate(node.owner);
				return this.#at(node, () => attributeOf(owner, node.name, run), [owner]);
			}
			case 'item': {
				const [owner, index] = [this.evaluate(node.owner), this.evaluate(node.index)];
				run.at = node.at;
				return itemOf(owner, index, run);
			}
			case 'slice':
				return new Slice(node.bounds.map((bound) => (bound ? this.evaluate(bound) : null)));
			case 'call':
				return this.#call(node);
			case 'named': {
				const value = this.evaluate(node.value);
				this.assign(node.target, value);
				return value;
			}
			case 'function':
				return this.functionOf(node.definition);
			case 'comprehension':
				return this.#comprehension(node);
			case 'starred':
			case 'unread':
				run.at = node.at;
				throw pythonNotRead(node.kind === 'unread' ? node.word : '*');
		}
	}

	assign(target: Expression, value: Value): void {
		const { run } = this;
		if (target.kind === 'name') return this.setVariable(target.name, value);
		if (target.kind === 'tuple' || target.kind === 'list') return this.#unpack(target.items, value);
		if (target.kind === 'attribute')
			return setAttribute(this.evaluate(target.owner), target.name, value, run);
		if (target.kind !== 'item') throw invalid(tr('Nothing can be assigned to this.'));
		this.setItem(this.evaluate(target.owner), this.evaluate(target.index), value);
	}

	protected setItem(owner: Value, index: Value, value: Value): void {
		const { run } = this;
		if (owner instanceof Unknown) return spoilAll(owner, run);
		if (!(owner instanceof PyObject && owner.setItem)) throw wrongType('list', owner);
		run.change(owner, () => owner.setItem?.(index, value, run), [value]);
	}

	protected setVariable(name: string, value: Value): void {
		const { run } = this;
		const variables = this.scope.homeOf(name);
		const old = variables.get(name) ?? null;
		if (run.doubt && old instanceof PyObject && run.circuits.has(old)) throw dependsOn(run.doubt);
		if (!run.doubt && value instanceof PyObject) value.named?.(name, run);
		variables.set(name, run.doubt ? run.derived(run.doubt, [old, value]) : value);
	}

	#unpack(targets: readonly Expression[], value: Value): void {
		const whole = this.run.orUnknown(() => list(itemsOf(value, this.run)), [value]);
		const star = targets.findIndex(({ kind }) => kind === 'starred');
		const items =
			whole instanceof Unknown ? targets.map(() => whole) : [...itemsOf(whole, this.run)];
		if (star >= 0 && !(whole instanceof Unknown) && items.length >= targets.length - 1) {
			items.splice(star, 0, list(items.splice(star, items.length - targets.length + 1)));
		}
		if (items.length !== targets.length) throw lengthsDiffer(targets.length, items.length);
		targets.forEach((target, at) =>
			this.assign(target.kind === 'starred' ? target.value : target, items[at])
		);
	}

	#at({ at }: Expression, work: () => Value, sources?: Value[]): Value {
		this.run.at = at;
		return this.run.orUnknown(work, sources);
	}

	#either(cause: Unknown, nodes: Expression[], other: Value = null): Unknown {
		const values = this.inDoubt(cause, () => nodes.map((node) => this.evaluate(node)));
		return this.run.derived(cause, [other, ...values]);
	}

	#text(parts: readonly TextPart[]): Value {
		const { run } = this;
		const pieces = parts.map((part) => {
			if (typeof part === 'string') return part;
			const [value, spec] = [this.evaluate(part.value), this.#text(part.format)];
			return run.orUnknown(() =>
				formatted(part.asCode ? written(value, run, true) : value, asText(spec), run)
			);
		});
		return run.orUnknown(() => joined(pieces.map(asText), '', run));
	}

	/** The values of expressions, with each `*` spread. Unknown if it is not known how many they are. */
	#spread(nodes: readonly Expression[]): Value[] | Unknown {
		const parts = nodes.map((node) =>
			node.kind === 'starred' ? this.loopItems(node.value) : [this.evaluate(node)]
		);
		const values = parts.flat();
		this.run.allocate(values.length);
		const open = parts.find((part) => part instanceof Unknown);
		return open ? this.run.derived(open, values) : values;
	}

	#collection(kind: 'list' | 'tuple' | 'set', nodes: readonly Expression[]): Value {
		const values = this.#spread(nodes);
		if (values instanceof Unknown) return values;
		if (kind === 'set') return this.run.orUnknown(() => Table.set(values, this.run), values);
		return kind === 'list' ? list(values) : tuple(values);
	}

	#comparison(node: Expression & { kind: 'comparison' }): Value {
		let [left, result]: Value[] = [this.evaluate(node.operands[0]), true];
		for (const [at, operator] of node.operators.entries()) {
			const truth = this.truthOf(result);
			if (truth instanceof Unknown) return this.#either(truth, node.operands.slice(at + 1));
			if (!truth) break;
			const [a, b] = [left, this.evaluate(node.operands[at + 1])];
			[left, result] = [b, this.#at(node, () => compare(operator, a, b, this.run))];
		}
		return result;
	}

	#arguments(args: readonly Argument[]): Arguments {
		const listed = this.#spread(args.flatMap(({ keyword, value }) => (keyword ? [] : value)));
		const named = new Map<string, Value>();
		for (const { keyword, value: node } of args) {
			if (!keyword) continue;
			const value = this.evaluate(node);
			if (keyword === '**' && value instanceof Table) {
				for (const [key, entry] of value.entries.values()) named.set(asText(key), entry);
			} else {
				named.set(keyword, value);
			}
		}
		// An unknown number of arguments goes under a keyword that no function of the program has.
		return listed instanceof Unknown
			? { listed: [], named: named.set('*', listed) }
			: { listed, named };
	}

	#call({ callee: node, args }: Expression & { kind: 'call' }): Value {
		const [callee, given] = [this.evaluate(node), this.#arguments(args)];
		this.run.at = node.at;
		// A function from a cell that is missing could reach the circuit through its name.
		if (
			node.kind === 'name' &&
			this.scope.find(node.name) === undefined &&
			usualName(node.name) === undefined
		) {
			throw invalid(
				tr('{name} is not defined here. Paste the code that defines it too.', {
					name: quoted(node.name)
				})
			);
		}
		return this.run.call(callee, given);
	}

	#comprehension(node: Comprehension): Value {
		const { run } = this;
		const found: Value[] = [];
		const cause = this.within(new Scope(this.scope, this.scope.frame)).#collect(node, 0, found);
		if (cause) return run.derived(cause, found);
		if (node.makes === 'list') return list(found);
		if (node.makes === 'iterator') return new Stream(found);
		const table = new Table(node.makes);
		return run.orUnknown(() => table.merge(list(found), run), found);
	}

	/** Runs the clauses from `index` on. Returns what made the result unknown, if anything did. */
	#collect(node: Comprehension, index: number, found: Value[]): Unknown | undefined {
		const clause = node.clauses.at(index);
		if (!clause) return void found.push(this.evaluate(node.element));
		const next = (): Unknown | undefined => this.#collect(node, index + 1, found);
		if ('test' in clause) {
			const truth = this.truthOf(this.evaluate(clause.test));
			if (truth instanceof Unknown) return this.inDoubt(truth, next) ?? truth;
			return truth ? next() : undefined;
		}
		const turn = (item: Value): Unknown | undefined => {
			this.run.count('turns');
			this.assign(clause.target, item);
			return next();
		};
		const items = this.loopItems(clause.source);
		if (items instanceof Unknown) return this.inDoubt(items, () => turn(items)) ?? items;
		return items.map(turn).find(Boolean);
	}
}
