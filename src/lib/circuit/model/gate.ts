import { QuantumError } from '../../errors.ts';
import { msg, tr } from '../../language/translate.ts';
import { range } from '../../math/bits.ts';
import type { Matrix } from '../../math/matrix.ts';
import { substitute, symbolsOf, type Substitution } from '../angles/expression.ts';
import { readFlag, readOptions, requireCount } from '../arguments.ts';
import { followRecipe } from '../gates/recipe.ts';
import { MAX_GATE_DEPTH, requireMatrixWidth } from '../limits.ts';
import { requireGateBody, recipeCircuit } from './bodies.ts';
import type { Circuit } from './circuit.ts';
import { derived } from './derived.ts';
import { addEquivalence, equivalentsOf } from './equivalences.ts';
import { controlModifier, MAX_POWER_QUBITS, modifyMatrix, readModifier } from './modifier.ts';
import type { CtrlState, Modifier } from './modifier.ts';
import type { OperationOptions } from './notes.ts';
import { Operation } from './operation.ts';
import { ParameterExpression, parametersNamed, readValues, substituteAngle } from './parameter.ts';
import type { ParameterValues } from './parameter.ts';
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

const bodies = new WeakMap<Gate, Circuit | null>();

/** A unitary operation. Made directly, it is a named circuit, or a black box if given none. */
export class Gate extends Operation {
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
		if (new.target === Gate) Object.freeze(this);
	}

	/** @internal */
	override get kind(): 'gate' {
		return 'gate';
	}

	/** All definitions end in `u` and `cx`, each of which is its own. A black box has none. */
	override get definition(): Circuit | null {
		const { body, record } = this;
		if (body || !record) return body?.copy() ?? null;
		const itself = this.withCondition(undefined);
		return new derived.Circuit(this.numQubits).append(itself, range(this.numQubits));
	}

	/** The circuits that the compiler may use in this gate's place. */
	get decompositions(): Circuit[] {
		return equivalentsOf(this);
	}

	/** Offers the compiler one more circuit for every gate like this one, from now on. */
	addDecomposition(decomposition: Circuit): void {
		addEquivalence(this, decomposition);
	}

	toMatrix(): Matrix {
		return this.record ? this.record.matrix(this.angles()) : this.bodyToMultiply().toMatrix();
	}

	inverse(options?: { annotated?: boolean }): Gate {
		const annotated = readFlag('annotated', readOptions(options).annotated) ?? false;
		return this.derive((gate) => gate.inverted(annotated));
	}

	/** A UnitaryGate. Eigenphases are taken in (−π, π], so the square root of Z is S. */
	power(exponent: number, options?: { annotated?: boolean }): Gate {
		const modifier = readModifier({ kind: 'power', exponent });
		if (readFlag('annotated', readOptions(options).annotated))
			return this.derive((gate) => gate.annotated(modifier));
		requireCount(this.numQubits, msg('The width of a gate raised to a power'), [
			0,
			MAX_POWER_QUBITS
		]);
		const label = `${this.name}^${exponent}`;
		const matrix = modifyMatrix(this.toMatrix(), modifier);
		return this.derive(() => new derived.UnitaryGate(matrix, { label }));
	}

	repeat(count: number): Gate {
		const modifier = readModifier({ kind: 'repeat', count });
		return this.derive(
			(gate) => new derived.ModifiedGate(gate, [modifier], `${gate.name}*${count}`)
		);
	}

	/** The new controls are the first qubits of the result. */
	control(numCtrlQubits = 1, options?: ControlOptions): Gate {
		const { ctrlState, label, ...rest } = readOptions(options);
		const annotated = readFlag('annotated', rest.annotated);
		const modifier = controlModifier(numCtrlQubits, ctrlState);
		if (numCtrlQubits === 0) return this.copy();
		return this.derive((gate) =>
			annotated ? gate.annotated(modifier, label) : derived.controlledGate(gate, modifier, label)
		);
	}

	/** A gate made of others, with those in reverse order but not inverted; else the gate itself. */
	reverseOps(): Gate {
		if (!this.source) return this;
		const build = (): Circuit => this.requireBody().reverseOps();
		return this.cloneWith({ name: `${this.name}_reverse`, source: { ...this.source, build } });
	}

	assignParameters(values: ParameterValues): Gate {
		return this.substituted(readValues(values, parametersNamed(this.addSymbols(new Set()))));
	}

	/** @internal Whether `toMatrix` is the direct way to apply the gate, rather than `body`. */
	get hasMatrix(): boolean {
		return this.record !== undefined;
	}

	/** @internal The definition itself, which is shared and must not be changed. */
	get body(): Circuit | null {
		if (this.record?.definition) return recipeCircuit(this.record.definition, this);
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

	/** @internal The inverse of a gate that has no condition. */
	inverted(annotated: boolean): Gate {
		if (this.record?.inverse) {
			const [{ name, angles }] = followRecipe(this.record.inverse, this.record, this.expressions);
			return derived.standardGate(name, angles.map(ParameterExpression.of));
		}
		if (annotated) return this.annotated({ kind: 'inverse' });
		return new derived.ModifiedGate(this, [{ kind: 'inverse' }], `${this.name}_dg`);
	}

	/** @internal */
	annotated(modifier: Modifier, label?: string): Gate {
		return new derived.AnnotatedGate(this, [modifier], { label });
	}

	/** @internal */
	override addSymbols(found: Set<string>): Set<string> {
		for (const symbol of this.source?.symbols ?? []) found.add(symbol);
		return super.addSymbols(found);
	}

	/** @internal */
	substituted(replace: Substitution): Gate {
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

	/** @internal A condition is never buried inside a new gate: it moves to the outside. */
	derive(make: (plain: Gate) => Gate): Gate {
		return make(this.withCondition(undefined)).withCondition(this.condition);
	}
}

export function levelsAbove(parts: readonly Operation[]): number {
	const below = parts.reduce(
		(most, part) => Math.max(most, (part instanceof Gate && part.levels) || 0),
		0
	);
	return requireCount(below + 1, msg('The nesting of gates within gates'), [1, MAX_GATE_DEPTH]);
}
