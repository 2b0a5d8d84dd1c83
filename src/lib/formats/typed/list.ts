import type { Cursor, Separator } from './cursor.ts';
import { Rows } from './rows.ts';
import { isScalar } from './values.ts';
import type { TypedValue } from './values.ts';

/** Reads from an opening bracket to its `closer`: a list, a matrix, or just a bracketed value. */
export function readList(
	cursor: Cursor,
	closer: string,
	readEntry: (cursor: Cursor) => TypedValue
): TypedValue {
	const hasCommas = cursor.source.commaLists.has(cursor.origin + cursor.token.at);
	const separator: Separator = closer !== ']' ? 'signs' : hasCommas ? 'lines' : 'spaces';
	// NumPy wraps a long row or state over several lines, where MATLAB would start a new row.
	const isRowOrState = cursor.source.wanted === 'state' || cursor.separator === 'spaces';
	const linesWrap = !hasCommas && isRowOrState;
	cursor.next();
	const value = cursor.nested(separator, () => {
		const first = readEntry(cursor);
		if (cursor.sees(closer) && (!isScalar(first) || closer !== ']')) return first;
		const rows = new Rows();
		rows.add(first);
		while (passSeparator(cursor, closer, rows, linesWrap)) rows.add(readEntry(cursor));
		return rows.toMatrix();
	});
	cursor.require(closer);
	return value;
}

/** False at the end of the list. */
function passSeparator(cursor: Cursor, closer: string, rows: Rows, linesWrap: boolean): boolean {
	const hasComma = cursor.take(',') || cursor.take('&');
	if (cursor.sees(';') || cursor.sees('\\\\')) {
		rows.endRow();
		cursor.next();
	} else if (!hasComma && !cursor.sees(closer)) {
		const isNextRow = cursor.sees('[');
		if (cursor.isAtEnd || !(cursor.isAfterBreak || isNextRow)) {
			cursor.expected('signs', ...(closer === '\\end' ? ['&', '\\\\'] : [',']), closer);
		}
		if (cursor.token.gap === 'line' && !linesWrap) rows.endRow();
	}
	return !cursor.sees(closer);
}
