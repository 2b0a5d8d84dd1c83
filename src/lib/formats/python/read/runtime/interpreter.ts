import { tr } from '../../../../language/translate.ts';
import { importedValue, publicNames } from '../library/modules.ts';
import type { Block, Expression, FunctionDefinition, Statement } from '../syntax/tree.ts';
import { attributeOf, setAttribute, spoilAll } from './attributes.ts';
import { Builtin, callWith } from './builtin.ts';
import { Evaluator, itemOf } from './evaluate.ts';
import { UserFunction } from './function.ts';
import { binary } from './operators.ts';
import type { Scope } from './scope.ts';
import { list, Slice } from './sequences.ts';
import {
	dependsOn,
	invalid,
	PyObject,
	pythonNotRead,
	Unknown,
	wrongType,
	type Value
} from './values.ts';

export interface Exit {
	word: 'break' | 'continue' | 'return';
	value: Value;
}

type Loop = Statement & { kind: 'for' | 'while' };

/** A turn in doubt makes its variables unknown, so the next one takes every branch that hangs on them. */
const TURNS_IN_DOUBT = 2;

/** Runs statements in one scope. */
export class Interpreter extends Evaluator {
	protected within(scope: Scope): Interpreter {
		return new Interpreter(this.run, scope);
	}

	protected functionOf(definition: FunctionDefinition): Value {
		const fallbacks = definition.parameters.map(
			({ fallback }) => fallback && this.evaluate(fallback)
		);
		const body = (scope: Scope): Value => this.within(scope).block(definition.body)?.value ?? null;
		return new UserFunction({ definition, fallbacks, scope: this.scope, body }, this.run);
	}

	block(statements: Block): Exit | undefined {
		for (const statement of statements) {
			const exit = this.#execute(statement);
			if (exit) return exit;
		}
	}

	#execute(node: Statement): Exit | undefined {
		const { run } = this;
		run.at = node.at;
		run.spend();
		switch (node.kind) {
			case 'assign': {
				const value = this.evaluate(node.value);
				return void node.targets.forEach((target) => this.assign(target, value));
			}
			case 'update':
				return void this.#update(node);
			case 'delete':
				return void node.targets.forEach((target) => this.#delete(target));
			case 'if': {
				const truth = this.truthOf(this.evaluate(node.test));
				if (truth instanceof Unknown)
					return this.inDoubt(truth, () => this.block([...node.body, ...node.otherwise]));
				return this.block(truth ? node.body : node.otherwise);
			}
			case 'for':
			case 'while':
				return this.#loop(node);
			case 'with':
				return this.#with(node);
			case 'break':
			case 'continue':
			case 'return':
				return this.#leave({
					word: node.kind,
					value: node.value ? this.evaluate(node.value) : null
				});
			case 'import':
				for (const name of node.name === '*' ? publicNames(node.path) : [node.name]) {
					const path = node.name === '*' ? `${node.path}.${name}` : node.path;
					this.scope.homeOf(name).set(name, importedValue(path));
				}
				return;
			case 'global':
			case 'nonlocal':
				return void node.names.forEach((name) => this.scope.declare(name, node.kind));
			case 'assert':
				if (run.doubt || (node.test && this.truthOf(this.evaluate(node.test)))) return;
				run.at = node.at;
				throw invalid(tr('The program stops itself here, with an error.'));
			case 'unread-definition':
				return void this.setVariable(node.name, unreadDefinition(node.word));
			case 'unread':
				throw pythonNotRead(node.word);
		}
	}

	/** In doubt nothing is left: all that follows runs too, and is in doubt as well. */
	#leave(exit: Exit): Exit | undefined {
		const { frame } = this.scope;
		if (!frame.isUncertain) return exit;
		frame.mayHaveLeft = exit.word === 'return' ? 'function' : (frame.mayHaveLeft ?? 'loop');
		frame.mayHaveReturned.push(exit.value);
	}

	#update({ target, operator, value }: Statement & { kind: 'update' }): void {
		const { run } = this;
		const updated = (old: Value): Value => {
			const other = this.evaluate(value);
			if (old instanceof PyObject && old.update?.(operator, other, run)) return old;
			if (old instanceof Unknown) spoilAll(old, run);
			return run.orUnknown(() => binary(operator, old, other, run), [other]);
		};
		if (target.kind === 'item') {
			const [owner, index] = [this.evaluate(target.owner), this.evaluate(target.index)];
			this.setItem(owner, index, updated(itemOf(owner, index, run)));
		} else if (target.kind === 'attribute') {
			const owner = this.evaluate(target.owner);
			setAttribute(owner, target.name, updated(attributeOf(owner, target.name, run)), run);
		} else {
			this.assign(target, updated(this.evaluate(target)));
		}
	}

	#delete(target: Expression): void {
		if (target.kind === 'name') return void this.scope.homeOf(target.name).delete(target.name);
		if (target.kind !== 'item') throw pythonNotRead('del');
		const [owner, index] = [this.evaluate(target.owner), this.evaluate(target.index)];
		if (index instanceof Slice) this.setItem(owner, index, list([]));
		else callWith(attributeOf(owner, 'pop', this.run), [index], this.run);
	}

	#loop(node: Loop): Exit | undefined {
		const {
			run,
			scope: { frame }
		} = this;
		const [doubt, wasUncertain, mayHaveLeft] = [run.doubt, frame.isUncertain, frame.mayHaveLeft];
		const exit = node.kind === 'for' ? this.#for(node) : this.#while(node);
		const last = exit ? (exit.word === 'return' ? exit : undefined) : this.block(node.otherwise);
		if (frame.mayHaveLeft === 'loop') {
			[run.doubt, frame.isUncertain, frame.mayHaveLeft] = [doubt, wasUncertain, mayHaveLeft];
		}
		return last;
	}

	#turn(body: Block): Exit | undefined {
		this.run.count('turns');
		const exit = this.block(body);
		return exit?.word === 'continue' ? undefined : exit;
	}

	#for({ target, source, body }: Loop & { kind: 'for' }): Exit | undefined {
		const over = (items: readonly Value[]): Exit | undefined => {
			for (const item of items) {
				this.assign(target, item);
				const exit = this.#turn(body);
				if (exit) return exit;
			}
		};
		const items = this.loopItems(source);
		if (!(items instanceof Unknown)) return over(items);
		return this.inDoubt(items, () => over(Array<Value>(TURNS_IN_DOUBT).fill(items)));
	}

	#while({ test, body }: Loop & { kind: 'while' }): Exit | undefined {
		for (let doubtful = 0; doubtful < TURNS_IN_DOUBT;) {
			const truth = this.truthOf(this.evaluate(test));
			if (!truth) return;
			if (truth instanceof Unknown || this.scope.frame.isUncertain) doubtful++;
			const exit =
				truth instanceof Unknown ? this.inDoubt(truth, () => this.#turn(body)) : this.#turn(body);
			if (exit) return exit;
		}
	}

	#with({ manager: node, target, body }: Statement & { kind: 'with' }): Exit | undefined {
		const manager = this.evaluate(node);
		let exit: Exit | undefined;
		const runBody = (value: Value): void => {
			if (target) this.assign(target, value);
			exit = this.block(body);
		};
		if (manager instanceof Unknown) runBody(manager);
		else if (manager instanceof PyObject && manager.manage) manager.manage(runBody, this.run);
		else throw wrongType('context manager', manager);
		return exit;
	}
}

function unreadDefinition(word: string): Value {
	const definition = new Builtin(() => {
		throw pythonNotRead(word);
	});
	definition.attribute = () => definition;
	definition.spoil = (cause) => {
		throw dependsOn(cause);
	};
	return definition;
}
