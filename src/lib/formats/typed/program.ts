import { tr } from '../../language/translate.ts';
import { Cursor } from './cursor.ts';
import type { TypedText } from './cursor.ts';
import { readExpression } from './expression.ts';
import { Rows } from './rows.ts';
import { invalid, isScalar, product } from './values.ts';
import type { TypedValue } from './values.ts';

/** `U =`, `|ψ⟩ =`, `R_x(π/2) :=`, `U &=` or `Hadamard:` before a value. */
const NAMING = /([^=:\n[;,]{1,60}?) *(?::=|&?=|:)/y;

/** Reads code or a formula. The result is what stands alone, or else what was named last. */
export function readProgram(source: TypedText): TypedValue {
	const cursor = new Cursor(source, source.text);
	return cursor.locating(() => {
		const lines: TypedValue[] = [];
		let named: TypedValue | undefined;
		while (!cursor.isAtEnd) {
			const name = takeNames(cursor);
			const value = readStatement(cursor);
			if (name === undefined) lines.push(value);
			else source.variables.set(name, value);
			if (name !== undefined && !isScalar(value)) named = value;
		}
		return lines.length === 0 && named ? named : joined(lines);
	});
}

function takeNames(cursor: Cursor): string | undefined {
	let name: string | undefined;
	for (;;) {
		NAMING.lastIndex = cursor.token.at;
		const found = NAMING.exec(cursor.text);
		if (!found) return name;
		// A variable is looked up by its token, which for `\omega` is `omega`.
		name ??= cursor.token.end === cursor.token.at + found[1].length ? cursor.token.text : found[1];
		cursor.jumpTo(NAMING.lastIndex);
	}
}

function readStatement(cursor: Cursor): TypedValue {
	const values = [readExpression(cursor)];
	while (cursor.take(',') && !cursor.isAtEnd && !cursor.isAfterBreak) {
		NAMING.lastIndex = cursor.token.at;
		if (values.length === 1 && NAMING.test(cursor.text)) return values[0];
		values.push(readExpression(cursor));
	}
	const isEnded = cursor.take(';') || cursor.take('.') || cursor.isAtEnd || cursor.isAfterBreak;
	if (!isEnded && !cursor.sees('[')) cursor.expected('lineEnd');
	return values.length === 1 ? values[0] : stacked(values);
}

/** Lines that stand alone are a factor and its matrix, or the rows of one matrix. */
function joined(lines: readonly TypedValue[]): TypedValue {
	if (lines.length === 1) return lines[0];
	if (lines.length === 2 && isScalar(lines[0]) && !isScalar(lines[1])) {
		return product(lines[0], lines[1]);
	}
	if (lines.some((line) => 'terms' in line || ('rows' in line && line.rows > 1))) {
		throw invalid(tr('expected one matrix or state, but found several.'));
	}
	return stacked(lines);
}

function stacked(values: readonly TypedValue[]): TypedValue {
	const rows = new Rows();
	for (const value of values) rows.add(value);
	return rows.toMatrix();
}
