import { QuantumError, type ErrorCode } from '../../errors.ts';
import { LIMITS, requireWithin, tooLarge } from '../limits.ts';
import { expectedText, type Expected } from '../text/expected.ts';
import { errorAt, wordAt } from '../text/position.ts';
import { tr } from '../../language/translate.ts';
import { commaLists, isNumpyComplex } from './survey.ts';
import { tokenAt } from './tokens.ts';
import type { Token } from './tokens.ts';
import type { TypedValue } from './values.ts';

/** The whole text being read, and what its pieces share. */
export interface TypedText {
	readonly text: string;
	readonly wanted: 'matrix' | 'state' | 'angle';
	/** NumPy pads inside its entries: `1.  +0.j` is one number there, and two in MATLAB. */
	readonly isNumpyComplex: boolean;
	/** The offsets of the brackets whose own entries are separated by commas. */
	readonly commaLists: ReadonlySet<number>;
	readonly variables: Map<string, TypedValue>;
	steps: number;
	/** Beside a gate's letter, an `I` that was read as the imaginary unit may have meant the identity. */
	usesGates?: boolean;
	imaginaryCapitalAt?: number;
}

export function typedText(text: string, wanted: TypedText['wanted']): TypedText {
	return {
		text,
		wanted,
		isNumpyComplex: isNumpyComplex(text),
		commaLists: commaLists(text),
		variables: new Map(),
		steps: 0
	};
}

/** Which gaps end an entry in the brackets being read. */
export type Separator = 'spaces' | 'lines' | 'signs';

const NUMPY_IMAGINARY = /\d+\.\d*(?:e[+-]\d+)?j/y;

/** A place in a piece of typed text: the whole of it, or one cell that starts at `origin`. */
export class Cursor {
	token: Token;
	previous?: Token;
	separator: Separator = 'lines';
	#depth = 0;

	constructor(
		readonly source: TypedText,
		readonly text: string,
		readonly origin = 0
	) {
		this.token = tokenAt(text, 0);
	}

	next(): Token {
		const { token } = this;
		this.jumpTo(token.end);
		return token;
	}

	jumpTo(offset: number): void {
		this.previous = this.token;
		this.token = tokenAt(this.text, offset);
	}

	get isAtEnd(): boolean {
		return this.token.kind === 'end';
	}

	sees(sign: string): boolean {
		return this.token.kind === 'sign' && this.token.text === sign;
	}

	take(sign: string): boolean {
		if (!this.sees(sign)) return false;
		this.next();
		return true;
	}

	require(sign: string): void {
		if (!this.take(sign)) this.expected('signs', sign);
	}

	/** Whether the gap before the token is one that separates entries here. */
	get isAfterBreak(): boolean {
		const { gap } = this.token;
		return this.separator === 'spaces'
			? gap !== 'none'
			: this.separator === 'lines' && gap === 'line';
	}

	/** MATLAB's rule: `1 -1` is two entries, while `1 - 1` and `1-1` are one. */
	get signStartsEntry(): boolean {
		if (!this.isAfterBreak || /\s/.test(this.text[this.token.end] ?? '')) return false;
		NUMPY_IMAGINARY.lastIndex = this.token.end;
		return !(this.source.isNumpyComplex && NUMPY_IMAGINARY.test(this.text));
	}

	nested<T>(separator: Separator, read: () => T): T {
		if (++this.#depth > LIMITS.nesting.most) throw tooLarge('nesting');
		const outer = this.separator;
		this.separator = separator;
		const result = read();
		this.separator = outer;
		this.#depth--;
		return result;
	}

	spend(steps: number): void {
		requireWithin('steps', (this.source.steps += steps));
	}

	expected(what: Expected, ...signs: string[]): never {
		this.fail(expectedText(what, wordAt(this.text, this.token.at), signs));
	}

	fail(problem: string): never {
		throw this.#error(this.isAtEnd ? this.text.trimEnd().length : this.token.at, 'syntax', problem);
	}

	/** Gives an error of arithmetic, which knows no place, that of the token read last. */
	locating<T>(read: () => T): T {
		try {
			return read();
		} catch (error) {
			if (!(error instanceof QuantumError) || error.line !== undefined) throw error;
			throw this.#error(this.previous?.at ?? 0, error.code, error.message);
		}
	}

	#error(at: number, code: ErrorCode, problem: string): QuantumError {
		if (this.source.wanted !== 'angle')
			return errorAt(this.source.text, this.origin + at, code, problem);
		const column = at + 1;
		return new QuantumError(code, tr('Character {column}: {problem}', { column, problem }), {
			line: 1,
			column
		});
	}
}
