import { QuantumError } from '../../errors.ts';
import type { ErrorCode, SourcePosition } from '../../errors.ts';
import { tr } from '../../language/translate.ts';

export function positionAt(text: string, offset: number): Required<SourcePosition> {
	let line = 1;
	let lineStart = 0;
	for (let end = text.indexOf('\n'); end >= 0 && end < offset; end = text.indexOf('\n', end + 1)) {
		line++;
		lineStart = end + 1;
	}
	return { line, column: offset - lineStart + 1 };
}

/** An error whose message starts with its place, as in "Line 2, column 4: expected a number." */
export function errorAt(
	text: string,
	offset: number,
	code: ErrorCode,
	problem: string
): QuantumError {
	const position = positionAt(text, offset);
	const message = tr('Line {line}, column {column}: {problem}', {
		line: position.line,
		column: position.column,
		problem
	});
	return new QuantumError(code, message, position);
}

const LONGEST_QUOTE = 40;

/** A piece of the user's text, short enough for a message. */
export function quoted(text: string): string {
	return `“${text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text}”`;
}

/** The word or sign at `offset`; undefined at the end of the text. */
export function wordAt(text: string, offset: number): string | undefined {
	return /^(?:[\p{L}\p{N}_]+|.)/su.exec(text.slice(offset, offset + 80))?.[0];
}

/** A problem, and a second sentence where there is one. */
export function withAdvice(problem: string, advice?: string): string {
	return advice ? `${problem} ${advice}` : problem;
}
