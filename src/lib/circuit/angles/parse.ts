import { QuantumError } from '../../errors.ts';
import { tr } from '../../language/translate.ts';
import { callFunction, combine, isFunctionName, negate, requireNumber } from './expression.ts';
import type { Expression } from './expression.ts';

/** Both limits keep the recursive walks over an expression well inside the call stack. */
const MAX_LENGTH = 4000;
const MAX_DEPTH = 200;

const NUMBER = String.raw`(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?`;
/** π is never part of a name, so that `πθ` is a product. */
const NAME = String.raw`(?!π)[\p{L}_](?:(?!π)[\p{L}\d_])*(?:\[\d+\])?`;
const QUOTED_NAME = '`(?:[^`]|``)+`';
const TOKEN = new RegExp(`(${NUMBER})|(${NAME})|(${QUOTED_NAME})|\\*\\*|\\S`, 'gu');
const WHOLE_NAME = new RegExp(`^${NAME}$`, 'u');

const SPELLINGS = new Map([
	...['−', '–'].map((sign) => [sign, '-'] as const),
	...['×', '·'].map((sign) => [sign, '*'] as const),
	...['º', '˚', 'deg', 'degrees'].map((sign) => [sign, '°'] as const),
	...['pi', 'Pi', 'PI'].map((name) => [name, 'π'] as const),
	['÷', '/'],
	['**', '^']
]);

interface Token {
	readonly kind: 'number' | 'symbol' | 'sign';
	readonly text: string;
	readonly column: number;
}

/** False for a symbol that must be written between backticks to be read back. */
export function isPlainName(name: string): boolean {
	return WHOLE_NAME.test(name) && !SPELLINGS.has(name) && !isFunctionName(name);
}

/**
 * Reads the notation in which documents, recipes and programs hold an angle; what a person types
 * goes through `formats/typed/angle.ts`. Such as `pi/4`, `3π/4`, `90°`, `-θ/2`, `2θ` or `2 acos(1/√3)`.
 */
export function parseExpression(text: string): Expression {
	if (text.length > MAX_LENGTH) {
		throw new QuantumError(
			'too-large',
			tr('An angle can be at most {limit} characters long.', { limit: MAX_LENGTH })
		);
	}
	return new Parser(text).whole();
}

function tokenOf({ 0: text, 1: number, 2: name, 3: quoted, index }: RegExpExecArray): Token {
	const column = index + 1;
	if (number) return { kind: 'number', text, column };
	if (quoted) return { kind: 'symbol', text: text.slice(1, -1).replaceAll('``', '`'), column };
	if (name && isPlainName(name)) return { kind: 'symbol', text, column };
	return { kind: 'sign', text: SPELLINGS.get(text) ?? text, column };
}

class Parser {
	readonly #tokens: Token[];
	readonly #endColumn: number;
	#at = 0;
	#depth = 0;

	constructor(text: string) {
		this.#tokens = Array.from(text.matchAll(TOKEN), tokenOf);
		this.#endColumn = text.length + 1;
	}

	whole(): Expression {
		const value = this.#sum();
		if (this.#at < this.#tokens.length) throw this.#unexpected();
		return typeof value === 'number' ? requireNumber(value) : value;
	}

	#sum(): Expression {
		let value = this.#product();
		for (let sign; (sign = this.#take('+', '-'));) value = combine(sign, value, this.#product());
		return value;
	}

	#product(): Expression {
		let value = this.#signed();
		for (let sign; (sign = this.#take('*', '/') ?? this.#impliedProduct());) {
			value = combine(sign, value, this.#signed());
		}
		return value;
	}

	/** A number never continues a product: `1 2` is more likely a slip than 2. */
	#impliedProduct(): '*' | undefined {
		const next = this.#tokens.at(this.#at);
		if (!next || next.kind === 'number') return;
		if (next.kind === 'symbol' || 'π(√'.includes(next.text) || isFunctionName(next.text))
			return '*';
	}

	#signed(): Expression {
		if (++this.#depth > MAX_DEPTH) {
			throw new QuantumError(
				'too-large',
				tr('An angle can nest at most {limit} deep.', { limit: MAX_DEPTH })
			);
		}
		const sign = this.#take('+', '-', '√');
		let value = sign ? this.#signed() : this.#power();
		if (sign === '-') value = negate(value);
		if (sign === '√') value = callFunction('sqrt', value);
		this.#depth--;
		return value;
	}

	#power(): Expression {
		let value = this.#atom();
		if (this.#take('°')) value = combine('/', combine('*', value, Math.PI), 180);
		return this.#take('^') ? combine('^', value, this.#signed()) : value;
	}

	#atom(): Expression {
		if (this.#take('π')) return Math.PI;
		if (this.#take('(')) return this.#untilClosed();
		const token = this.#tokens.at(this.#at);
		if (!token || (token.kind === 'sign' && !isFunctionName(token.text))) {
			throw this.#unexpected();
		}
		this.#at++;
		if (token.kind === 'number') return requireNumber(Number(token.text));
		if (token.kind === 'symbol' || !isFunctionName(token.text)) return { symbol: token.text };
		if (!this.#take('(')) throw this.#unexpected();
		return callFunction(token.text, this.#untilClosed());
	}

	#untilClosed(): Expression {
		const value = this.#sum();
		if (!this.#take(')')) throw this.#unexpected();
		return typeof value === 'number' ? requireNumber(value) : value;
	}

	#take<Sign extends string>(...signs: Sign[]): Sign | undefined {
		const token = this.#tokens.at(this.#at);
		const found = token?.kind === 'sign' ? signs.find((sign) => sign === token.text) : undefined;
		if (found) this.#at++;
		return found;
	}

	#unexpected(): QuantumError {
		const token = this.#tokens.at(this.#at);
		const message = token
			? tr('An angle cannot have “{found}” here.', { found: token.text })
			: tr('This angle is incomplete.');
		return new QuantumError('syntax', message, {
			line: 1,
			column: token?.column ?? this.#endColumn
		});
	}
}
