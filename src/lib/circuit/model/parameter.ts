import { QuantumError } from '../../errors.ts';
import { msg, tr } from '../../language/translate.ts';
import { combine, negate, requireNumber, substitute, symbolsOf } from '../angles/expression.ts';
import type { Expression, Operator, Substitution } from '../angles/expression.ts';
import { parseExpression } from '../angles/parse.ts';
import { printExpression } from '../angles/print.ts';
import { isList, requireText, show } from '../arguments.ts';

/** Radians, or an expression whose parameters get their values later. */
export type AngleInput = number | ParameterExpression;

/** Values by parameter or by name; a list follows the order of `parameters`. */
export type ParameterValues =
	| Readonly<Record<string, AngleInput>>
	| ReadonlyMap<Parameter | string, AngleInput>
	| readonly AngleInput[];

/** Arithmetic on named parameters. Whatever has no parameter left becomes a plain number. */
export class ParameterExpression {
	/** @internal */
	readonly expression: Expression;

	/** @internal */
	constructor(expression: Expression) {
		this.expression = expression;
	}

	/** Reads text such as `θ/2 + pi`. */
	static parse(text: string): AngleInput {
		return ParameterExpression.of(parseExpression(requireText(text, msg('An expression'))));
	}

	/** @internal */
	static of(expression: Expression): AngleInput {
		if (typeof expression === 'number') return requireNumber(expression);
		if ('symbol' in expression) return new Parameter(expression.symbol);
		return new ParameterExpression(expression);
	}

	get parameters(): Parameter[] {
		return parametersNamed(symbolsOf(this.expression));
	}

	add(other: AngleInput): ParameterExpression {
		return this.#with('+', other);
	}

	sub(other: AngleInput): ParameterExpression {
		return this.#with('-', other);
	}

	mul(other: AngleInput): ParameterExpression {
		// A number goes in front, as people write it: 2θ.
		return typeof other === 'number'
			? new ParameterExpression(combine('*', other, this.expression))
			: this.#with('*', other);
	}

	div(other: AngleInput): ParameterExpression {
		return this.#with('/', other);
	}

	neg(): ParameterExpression {
		return new ParameterExpression(negate(this.expression));
	}

	bind(values: ParameterValues): AngleInput {
		return substituteAngle(this, readValues(values, this.parameters));
	}

	toString(): string {
		return printExpression(this.expression);
	}

	#with(operator: Operator, other: AngleInput): ParameterExpression {
		const operand = expressionOf(requireAngle(other));
		return new ParameterExpression(combine(operator, this.expression, operand));
	}
}

/** A named angle. Two parameters with one name are the same parameter. */
export class Parameter extends ParameterExpression {
	readonly name: string;

	constructor(name: string) {
		super({ symbol: requireText(name, msg('The name of a parameter')) });
		this.name = name;
	}
}

export function requireAngle(value: unknown): AngleInput {
	if (value instanceof ParameterExpression) return value;
	if (typeof value === 'number' && Number.isFinite(value)) return value;
	throw new QuantumError(
		'invalid-parameter',
		tr('An angle must be a finite real number or a Parameter, but this is {value}.', {
			value: show(value)
		})
	);
}

export function expressionOf(angle: AngleInput): Expression {
	return typeof angle === 'number' ? angle : angle.expression;
}

export function substituteAngle(angle: AngleInput, replace: Substitution): AngleInput {
	return ParameterExpression.of(substitute(expressionOf(angle), replace));
}

/** In alphabetical order, with θ[2] before θ[10]. */
export function parametersNamed(names: Iterable<string>): Parameter[] {
	return [...names]
		.sort((a, b) => a.localeCompare(b, 'en', { numeric: true }))
		.map((name) => new Parameter(name));
}

export function readValues(values: ParameterValues, free: readonly Parameter[]): Substitution {
	const names = free.map(({ name }) => name);
	const known = new Set(names);
	const byName = new Map<string, Expression>();
	for (const [key, value] of entriesOf(values, names)) {
		const name = key instanceof Parameter ? key.name : key;
		if (!known.has(name)) {
			const choices = names.length
				? tr('The parameters are {names}.', { names: names.join(', ') })
				: tr('None is free.');
			throw new QuantumError(
				'invalid-parameter',
				tr('There is no parameter {name}. {choices}', { name: show(name), choices })
			);
		}
		byName.set(name, expressionOf(requireAngle(value)));
	}
	return (name) => byName.get(name);
}

function entriesOf(
	values: ParameterValues,
	names: readonly string[]
): Iterable<[Parameter | string, unknown]> {
	if (values instanceof Map) return values;
	if (isList(values) && values.length === names.length) {
		return names.map((name, index) => [name, values[index]]);
	}
	if (typeof values === 'object' && values !== null && !isList(values)) {
		return Object.entries(values);
	}
	throw new QuantumError(
		'invalid-parameter',
		tr('Give the values by name, as in {example}, or as a list of {count}.', {
			example: '{ θ: 1 }',
			count: names.length
		})
	);
}
