import { QuantumError } from '../../errors.ts';
import { tr } from '../../language/translate.ts';

const OPERATORS = {
	'+': (a: number, b: number) => a + b,
	'-': (a: number, b: number) => a - b,
	'*': (a: number, b: number) => a * b,
	'/': (a: number, b: number) => a / b,
	'^': (a: number, b: number) => a ** b
};

const FUNCTIONS = {
	sin: Math.sin,
	cos: Math.cos,
	tan: Math.tan,
	asin: Math.asin,
	acos: Math.acos,
	atan: Math.atan,
	exp: Math.exp,
	ln: Math.log,
	sqrt: Math.sqrt
};

export type Operator = keyof typeof OPERATORS;
export type FunctionName = keyof typeof FUNCTIONS;

/** A real expression in named symbols. Parts without a symbol are always folded to a number. */
export type Expression =
	| number
	| { readonly symbol: string }
	| { readonly negated: Expression }
	| { readonly call: FunctionName; readonly argument: Expression }
	| { readonly operator: Operator; readonly left: Expression; readonly right: Expression };

/** What to put in place of a symbol; undefined leaves it free. */
export type Substitution = (symbol: string) => Expression | undefined;

/** Walks over an expression are recursive, and visit a shared part once for each use. */
const MAX_DEPTH = 2500;
const MAX_SIZE = 10_000_000;

const extents = new WeakMap<object, { depth: number; size: number }>();

export function isFunctionName(name: string): name is FunctionName {
	return Object.hasOwn(FUNCTIONS, name);
}

export function negate(value: Expression): Expression {
	if (typeof value === 'number') return 0 - value;
	return 'negated' in value ? value.negated : measured({ negated: value }, value);
}

export function callFunction(call: FunctionName, argument: Expression): Expression {
	return typeof argument === 'number'
		? FUNCTIONS[call](argument)
		: measured({ call, argument }, argument);
}

export function combine(operator: Operator, left: Expression, right: Expression): Expression {
	if (operator === '/' && right === 0) {
		throw new QuantumError('invalid-parameter', tr('An angle cannot be divided by zero.'));
	}
	if (typeof left === 'number' && typeof right === 'number') {
		return OPERATORS[operator](left, right);
	}
	for (const side of [left, right]) if (typeof side === 'number') requireNumber(side);
	const neutral = operator === '+' || operator === '-' ? 0 : 1;
	if (right === neutral) return left;
	if (left === neutral && (operator === '+' || operator === '*')) return right;
	if (left === 0 && operator === '-') return negate(right);
	return measured({ operator, left, right }, left, right);
}

function measured(whole: Exclude<Expression, number>, ...parts: Expression[]): Expression {
	let [depth, size] = [1, 1];
	for (const part of parts) {
		const extent = typeof part === 'number' ? undefined : extents.get(part);
		depth = Math.max(depth, 1 + (extent?.depth ?? 0));
		size += extent?.size ?? 0;
	}
	if (depth > MAX_DEPTH || size > MAX_SIZE) {
		throw new QuantumError(
			'too-large',
			tr('An angle can have at most {most} operations, nested at most {depth} deep.', {
				most: MAX_SIZE,
				depth: MAX_DEPTH
			})
		);
	}
	extents.set(whole, { depth, size });
	return whole;
}

export function substitute(expression: Expression, replace: Substitution): Expression {
	if (typeof expression === 'number') return expression;
	if ('symbol' in expression) return replace(expression.symbol) ?? expression;
	if ('negated' in expression) return negate(substitute(expression.negated, replace));
	if ('call' in expression) {
		return callFunction(expression.call, substitute(expression.argument, replace));
	}
	const { operator, left, right } = expression;
	return combine(operator, substitute(left, replace), substitute(right, replace));
}

/** Adds the expression's symbols to `found`, in order of first use. */
export function symbolsOf(expression: Expression, found = new Set<string>()): Set<string> {
	if (typeof expression === 'number') return found;
	if ('symbol' in expression) return found.add(expression.symbol);
	if ('negated' in expression) return symbolsOf(expression.negated, found);
	if ('call' in expression) return symbolsOf(expression.argument, found);
	return symbolsOf(expression.right, symbolsOf(expression.left, found));
}

/** The finite number that an expression without symbols stands for. */
export function requireNumber(expression: Expression): number {
	if (typeof expression !== 'number') {
		const names = [...symbolsOf(expression)].join(', ');
		throw new QuantumError(
			'unbound-parameter',
			tr('No value has been given for {names}.', { names })
		);
	}
	if (Number.isFinite(expression)) return expression;
	throw new QuantumError(
		'invalid-parameter',
		tr('The angle does not come to a finite real number.')
	);
}
