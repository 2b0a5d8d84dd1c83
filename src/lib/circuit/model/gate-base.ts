import { QuantumError } from '../../errors.ts';
import { msg, tr } from '../../language/translate.ts';
import type { Matrix } from '../../math/matrix.ts';
import { substitute, symbolsOf, type Substitution } from '../angles/expression.ts';
import { readFlag, readOptions, requireCount } from '../arguments.ts';
import { MAX_GATE_DEPTH, requireMatrixWidth } from '../limits.ts';
import { addRecipe, requireGateBody } from './bodies.ts';
import type { Circuit, Gate } from './classes.ts';
import { addEquivalence } from './equivalences.ts';
import type { CtrlState } from './modifier.ts';
import type { OperationOptions } from './notes.ts';
import { Operation } from './operation.ts';
import { parametersNamed, readValues, substituteAngle, type ParameterValues } from './parameter.ts';
import { isAngle } from './params.ts';

export interface GateOptions extends OperationOptions {
	/** What the gate does; a function is called when that is first needed. None: a black box. */
	definition?: Circuit | (() => Circuit);
}

export interface ControlOptions {
	ctrlState?: CtrlState;
	label?: string;
	annotated?: boolean;
}

/** The definition that a gate was given, and the parameters that are free in it. */
interface Source {
	readonly build: () => Circuit;
	readonly symbols: readonly string[];
}

const bodies = new WeakMap<GateBase, Circuit | null>();

/** The part of `Gate` that makes no gate of another class: its definition and its parameters. */
export abstract class GateBase extends Operation {
	/** @internal */
	declare readonly source?: Source;
	/** @internal How many levels of gates it was made from. */
	declare readonly levels?: number;

	constructor(name: string, numQubits: number, params?: readonly unknown[], options?: GateOptions) {
		super(name, numQubits, params, options);
		const definition = options?.definition;
		if (typeof definition === 'function') {
			this.source = { build: () => requireGateBody(definition(), this), symbols: [] };
		} else if (definition != null) {
			const body = requireGateBody(definition, this).copy();
			this.levels = levelsAbove(body.instructions.map(({ operation }) => operation));
			this.source = { build: () => body, symbols: body.parameters.map(({ name }) => name) };
		}
	}

	/** @internal */
	override get kind(): 'gate' {
		return 'gate';
	}

	/** Offers the compiler one more circuit for every gate like this one, from now on. */
	addDecomposition(this: Gate, decomposition: Circuit): void {
		addEquivalence(this, decomposition);
	}

	toMatrix(): Matrix {
		return this.record ? this.record.matrix(this.angles()) : this.bodyToMultiply().toMatrix();
	}

	inverse(this: Gate, options?: { annotated?: boolean }): Gate {
		const annotated = readFlag('annotated', readOptions(options).annotated) ?? false;
		return this.derive((gate) => gate.inverted(annotated));
	}

	/** A gate made of others, with those in reverse order but not inverted; else the gate itself. */
	reverseOps(this: Gate): Gate {
		if (!this.source) return this;
		const build = (): Circuit => this.requireBody().reverseOps();
		return this.cloneWith({ name: `${this.name}_reverse`, source: { ...this.source, build } });
	}

	assignParameters(this: Gate, values: ParameterValues): Gate {
		return this.substituted(readValues(values, parametersNamed(this.addSymbols(new Set()))));
	}

	/** @internal Whether `toMatrix` is the direct way to apply the gate, rather than `body`. */
	get hasMatrix(): boolean {
		return this.record !== undefined;
	}

	/** @internal The definition itself, which is shared and must not be changed. */
	get body(): Circuit | null {
		if (this.record?.definition) return addRecipe(this.emptyBody(), this.record.definition, this);
		if (!bodies.has(this)) bodies.set(this, this.buildBody());
		return bodies.get(this) ?? null;
	}

	/** @internal */
	requireBody(): Circuit {
		const { body, name } = this;
		if (body) return body;
		throw new QuantumError(
			'unknown-gate',
			tr('{name} is a black box: it has no definition.', { name })
		);
	}

	/** @internal The definition, for its matrix. What is too large is refused before it is built. */
	bodyToMultiply(): Circuit {
		requireMatrixWidth(this.numQubits);
		return this.requireBody();
	}

	/** @internal */
	buildBody(): Circuit | null {
		return this.source?.build() ?? null;
	}

	/** @internal */
	override addSymbols(found: Set<string>): Set<string> {
		for (const symbol of this.source?.symbols ?? []) found.add(symbol);
		return super.addSymbols(found);
	}

	/** @internal */
	substituted(this: Gate, replace: Substitution): Gate {
		if (!this.isParameterized()) return this;
		const params = Object.freeze(
			this.params.map((param) => (isAngle(param) ? substituteAngle(param, replace) : param))
		);
		if (!this.source) return this.cloneWith({ params });
		const symbols = new Set<string>();
		for (const symbol of this.source.symbols) symbolsOf(substitute({ symbol }, replace), symbols);
		const build = (): Circuit => this.requireBody().substituted(replace);
		return this.cloneWith({ params, source: { build, symbols: [...symbols] } });
	}

	/** @internal Makes a gate from this one without its condition, then puts the condition on the result. */
	derive(this: Gate, make: (plain: Gate) => Gate): Gate {
		return make(this.withCondition(undefined)).withCondition(this.condition);
	}

	/** @internal A circuit to write a definition in, by default of this gate's width. */
	abstract emptyBody(numQubits?: number): Circuit;
}

export function levelsAbove(parts: readonly Operation[]): number {
	const below = parts.reduce(
		(most, part) => Math.max(most, (part instanceof GateBase && part.levels) || 0),
		0
	);
	return requireCount(below + 1, msg('The nesting of gates within gates'), [1, MAX_GATE_DEPTH]);
}
