import { QuantumError } from '../../errors.ts';
import { LIMITS, requireWithin, tooLarge } from '../limits.ts';
import { errorAt, foundAt } from '../text/position.ts';
import { tokenAt } from './tokens.ts';
import type { Token } from './tokens.ts';
import type { TypedValue } from './values.ts';

/** The whole text being read, and what its pieces share. */
export interface Reading {
	readonly text: string;
	readonly wanted: 'matrix' | 'state';
	/** NumPy pads inside its entries: `1.  +0.j` is one number there, and two in MATLAB. */
	readonly isNumpyComplex: boolean;
	/** The offsets of the brackets whose own entries are separated by commas. */
	readonly commaLists: ReadonlySet<number>;
	readonly variables: Map<string, TypedValue>;
	steps: number;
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
		readonly reading: Reading,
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
		if (!this.take(sign)) this.expected(`“${sign}”`);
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
		return !(this.reading.isNumpyComplex && NUMPY_IMAGINARY.test(this.text));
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
		requireWithin('steps', (this.reading.steps += steps));
	}

	expected(what: string): never {
		const atEndOfCell = this.isAtEnd && this.text !== this.reading.text;
		const found = atEndOfCell ? 'the end of the entry' : foundAt(this.text, this.token.at);
		this.fail(`expected ${what}, but found ${found}.`);
	}

	fail(problem: string): never {
		const at = this.isAtEnd ? this.text.trimEnd().length : this.token.at;
		throw errorAt(this.reading.text, this.origin + at, 'syntax', problem);
	}

	/** Gives an error of arithmetic, which knows no place, that of the token read last. */
	locating<T>(read: () => T): T {
		try {
			return read();
		} catch (error) {
			if (!(error instanceof QuantumError) || error.line !== undefined) throw error;
			const problem = error.message[0].toLowerCase() + error.message.slice(1);
			throw errorAt(this.reading.text, this.origin + (this.previous?.at ?? 0), error.code, problem);
		}
	}
}
