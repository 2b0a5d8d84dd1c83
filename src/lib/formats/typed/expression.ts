import { tr } from '../../language/translate.ts';
import { abs, c } from '../../math/complex.ts';
import { Matrix } from '../../math/matrix.ts';
import { quoted } from '../text/position.ts';
import type { Cursor } from './cursor.ts';
import { ketNamed } from './kets.ts';
import { readList } from './list.ts';
import { postfixOf } from './postfix.ts';
import { takeSymbol } from './symbols.ts';
import { tokenAt } from './tokens.ts';
import type { Token } from './tokens.ts';
import * as arithmetic from './values.ts';
import { invalid, isScalar, scalarOf, sizeOf } from './values.ts';
import type { TypedValue } from './values.ts';
import {
	CONSTANTS,
	FUNCTIONS,
	SQUARE_ROOT,
	WRAPPERS,
	firstNameIn,
	gateLettered
} from './vocabulary.ts';
import type { TypedFunction } from './vocabulary.ts';

const CLOSERS = new Map([
	['(', ')'],
	['[', ']'],
	['{', '}'],
	['\\begin', '\\end']
]);

/** Reads and works out one expression, and stops at whatever cannot continue it. */
export function readExpression(cursor: Cursor): TypedValue {
	const terms = [readProduct(cursor)];
	while ((cursor.sees('+') || cursor.sees('-')) && !cursor.signStartsEntry) {
		const isMinus = cursor.next().text === '-';
		const term = readProduct(cursor);
		terms.push(isMinus ? negated(cursor, term) : term);
	}
	const value = terms.length === 1 ? terms[0] : checked(cursor, arithmetic.sum(terms));
	if (!cursor.take('\\over')) return value;
	return checked(
		cursor,
		arithmetic.quotient(
			value,
			cursor.nested('signs', () => readExpression(cursor))
		)
	);
}

function checked(cursor: Cursor, value: TypedValue): TypedValue {
	cursor.spend(sizeOf(value));
	if (isScalar(value) && !Number.isFinite(abs(value)))
		throw invalid(tr('this is not a finite number.'));
	return value;
}

function readProduct(cursor: Cursor): TypedValue {
	let value = readSigned(cursor);
	for (;;) {
		if (cursor.take('/')) value = arithmetic.quotient(value, readSigned(cursor));
		else if (cursor.take('⊗')) value = arithmetic.tensor(value, readSigned(cursor));
		else if (cursor.take('*')) value = starProduct(cursor, value, readSigned(cursor));
		else if (cursor.take('@')) value = product(cursor, value, readSigned(cursor));
		else if (continuesProduct(cursor)) value = product(cursor, value, readPower(cursor));
		else return value;
		checked(cursor, value);
	}
}

function product(cursor: Cursor, left: TypedValue, right: TypedValue): TypedValue {
	cursor.spend(arithmetic.productCost(left, right));
	return arithmetic.product(left, right);
}

function negated(cursor: Cursor, value: TypedValue): TypedValue {
	cursor.spend(sizeOf(value));
	return arithmetic.negated(value);
}

function starProduct(cursor: Cursor, left: TypedValue, right: TypedValue): TypedValue {
	if (!('rows' in left && 'rows' in right)) return product(cursor, left, right);
	throw invalid(
		tr('“*” between matrices differs in NumPy and MATLAB. Write “@” for their product.')
	);
}

/** `1 0` and `[1, 0][0, 1]` are no products: they are entries and rows without their commas. */
function continuesProduct(cursor: Cursor): boolean {
	const { kind, text } = cursor.token;
	if (cursor.isAfterBreak || kind === 'number' || kind === 'end') return false;
	if (text === '[' && cursor.previous?.text === ']') return false;
	return kind !== 'sign' || CLOSERS.has(text) || text === '√' || text === '\\frac';
}

function readSigned(cursor: Cursor): TypedValue {
	let sign = 1;
	while (cursor.sees('+') || cursor.sees('-')) if (cursor.next().text === '-') sign = -sign;
	const value = readPower(cursor);
	return sign === 1 ? value : negated(cursor, value);
}

function readPower(cursor: Cursor): TypedValue {
	let value = readAtom(cursor);
	for (let apply; (apply = cursor.token.kind === 'sign' && postfixOf(cursor.token.text));) {
		cursor.next();
		value = checked(cursor, apply(value));
	}
	if (!cursor.take('^')) return value;
	const isBare = !CLOSERS.has(cursor.token.text);
	const exponent = cursor.nested(cursor.separator, () => readSigned(cursor));
	if (isBare && cursor.token.kind === 'name' && cursor.token.gap === 'none') {
		cursor.fail(tr('it is unclear where this exponent ends. Put it in brackets, as in e^(iπ/4).'));
	}
	return checked(cursor, arithmetic.raised(value, exponent));
}

function readAtom(cursor: Cursor): TypedValue {
	const { kind, text } = cursor.token;
	if (kind === 'number') return readNumber(cursor);
	if (kind === 'name' || kind === 'quoted-name') return readName(cursor);
	if (kind === 'ket') return checked(cursor, ketNamed(cursor.next().text));
	if (kind === 'bra') {
		return checked(cursor, arithmetic.matrixOf(ketNamed(cursor.next().text)).adjoint());
	}
	const closer = CLOSERS.get(text);
	if (closer) return checked(cursor, readList(cursor, closer, readExpression));
	if (cursor.take('√')) return SQUARE_ROOT.apply(readOperand(cursor));
	if (cursor.take('\\frac')) {
		return checked(cursor, arithmetic.quotient(readTexArgument(cursor), readTexArgument(cursor)));
	}
	if (cursor.sees('...')) {
		cursor.fail(
			tr('entries were left out here. In NumPy, np.set_printoptions(threshold=np.inf) shows all.')
		);
	}
	return cursor.expected(cursor.source.wanted === 'angle' ? 'operand' : 'number');
}

/** Python's `2j` is one number, so `1/2j` is −i/2; people's `1/2i` is half of i. */
function readNumber(cursor: Cursor): TypedValue {
	const size = Number(cursor.next().text);
	const { kind, text, gap } = cursor.token;
	if (kind !== 'name' || gap !== 'none' || text.toLowerCase() !== 'j')
		return checked(cursor, c(size));
	cursor.next();
	return checked(cursor, c(0, size));
}

function readOperand(cursor: Cursor): TypedValue {
	return cursor.nested(cursor.separator, () =>
		cursor.take('-') ? negated(cursor, readAtom(cursor)) : readAtom(cursor)
	);
}

/** Without braces TeX takes one character: `\frac12` is a half. */
function readTexArgument(cursor: Cursor): TypedValue {
	const { kind, at } = cursor.token;
	if (kind !== 'number' || !/\d/.test(cursor.text[at])) return readOperand(cursor);
	cursor.jumpTo(at + 1);
	return c(Number(cursor.text[at]));
}

function readName(cursor: Cursor): TypedValue {
	const symbol = cursor.source.wanted === 'angle' ? takeSymbol(cursor) : undefined;
	if (symbol !== undefined) return { expression: { symbol } };
	const variable = cursor.source.variables.get(cursor.token.text) ?? gateAt(cursor);
	if (variable) {
		cursor.next();
		return checked(cursor, variable);
	}
	const name = takeKnownName(cursor, cursor.token);
	const called = FUNCTIONS.get(name);
	if (called) return checked(cursor, readCall(cursor, name, called));
	return CONSTANTS.get(name) ?? readWrapped(cursor);
}

/** `I` is also Mathematica's imaginary unit, so it is the identity only beside `⊗`. */
function gateAt(cursor: Cursor): Matrix | undefined {
	const { token, previous, text, source } = cursor;
	if (token.text !== 'I') {
		const gate = gateLettered(token.text);
		source.usesGates ||= gate !== undefined;
		return gate;
	}
	const { text: next } = tokenAt(text, token.end);
	if (previous?.text === '⊗' || /⊗|otimes/.test(next)) return Matrix.identity(2);
	source.imaginaryCapitalAt ??= cursor.origin + token.at;
}

function takeKnownName(cursor: Cursor, { text, end }: Token): string {
	const name = text.toLowerCase();
	const isWrapper = WRAPPERS.has(name) && /[([]/.test(cursor.text[end] ?? '');
	if (CONSTANTS.has(name) || FUNCTIONS.has(name) || isWrapper)
		return cursor.next().text.toLowerCase();
	const first = firstNameIn(name);
	if (!first)
		cursor.fail(
			tr('expected a number, but found the unknown word {text}.', { text: quoted(text) })
		);
	cursor.jumpTo(end - text.length + first.length);
	return first;
}

function readCall(
	cursor: Cursor,
	name: string,
	{ arity, spreads, apply }: TypedFunction
): TypedValue {
	if (!cursor.sees('(') && !cursor.sees('[')) {
		const operand = arity === 1 ? readOperand(cursor) : cursor.expected('signs', '(');
		if (name === 'sqrt' || !cursor.sees('/')) return apply(operand);
		cursor.fail(tr('it is unclear where {name}’s argument ends. Put it in brackets.', { name }));
	}
	const closer = cursor.next().text === '(' ? ')' : ']';
	const values = cursor.nested('signs', () => {
		const found = [readExpression(cursor)];
		while (found.length < arity) {
			cursor.require(',');
			found.push(readExpression(cursor));
		}
		while (spreads && cursor.sees(',') && isScalar(found[0])) {
			cursor.next();
			found.push(readExpression(cursor));
		}
		return found.length > arity ? [Matrix.from([found.map(scalarOf)])] : found;
	});
	if (cursor.sees(',') && tokenAt(cursor.text, cursor.token.end).text === 'dtype')
		skipOptions(cursor);
	cursor.require(closer);
	return apply(...values);
}

function readWrapped(cursor: Cursor): TypedValue {
	const closer = cursor.next().text === '(' ? ')' : ']';
	const value = cursor.nested('signs', () => readExpression(cursor));
	if (cursor.sees(',')) skipOptions(cursor);
	cursor.require(closer);
	return value;
}

/** Passes arguments such as `dtype=complex` and `dims=(2, 2)`, up to the call's closing bracket. */
function skipOptions(cursor: Cursor): void {
	for (let depth = 0; !cursor.isAtEnd; cursor.next()) {
		if (cursor.sees('(') || cursor.sees('[')) depth++;
		else if ((cursor.sees(')') || cursor.sees(']')) && depth-- === 0) return;
	}
}
