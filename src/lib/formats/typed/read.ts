import { QuantumError } from '../../errors.ts';
import { tr } from '../../language/translate.ts';
import { qubitCount } from '../../math/bits.ts';
import type { Matrix } from '../../math/matrix.ts';
import { Statevector } from '../../math/statevector.ts';
import type { ReadOptions } from '../reader.ts';
import { decodeText, plainPunctuation } from '../text/decode.ts';
import type { TextSource } from '../text/decode.ts';
import { errorAt, positionAt, quoted, withAdvice } from '../text/position.ts';
import { blank, isHeading, withDecimalPointsByKets, withoutClutter } from './clean.ts';
import { typedText } from './cursor.ts';
import { readProgram } from './program.ts';
import { pairsAsRow } from './rows.ts';
import { buildState, wrongLength } from './state-table/build.ts';
import { findHeadedTable, findPlainTable, type StateTable } from './state-table/find.ts';
import { headingOf, type ColumnRole } from './state-table/headings.ts';
import { rolesOf, type ColumnReading } from './state-table/roles.ts';
import { isGateFormula, isProgram } from './survey.ts';
import { readEntryTable } from './table.ts';
import { matrixOf } from './values.ts';

type Wanted = 'matrix' | 'state';

/** Reads a square matrix as people type or paste it. It need not be unitary. */
export function readMatrix(source: TextSource, options?: ReadOptions): Matrix {
	const text = plainText(source);
	if (isStateTable(text)) {
		const problem = tr('expected a matrix, but these headings are those of a state.');
		throw errorAt(text, text.search(/\S/), 'invalid-matrix', problem);
	}
	return readTyped(text, 'matrix', options, (matrix) => {
		const { rows, columns } = matrix;
		return rows === columns
			? matrix
			: tr('expected a square matrix, but this one is {rows}×{columns}.', { rows, columns });
	});
}

/** Reads a list or table of amplitudes, or a sum of kets. It need not be normalized. */
export function readState(source: TextSource, options?: ReadOptions): Statevector {
	return readStateAs(source, undefined, options);
}

/** The same, with what a person says that the columns of its table hold. */
export function readStateAs(
	source: TextSource,
	chosen: readonly ColumnRole[] | undefined,
	options?: ReadOptions
): Statevector {
	const text = plainText(source);
	const table = tableIn(text);
	if (!table) return readTyped(text, 'state', options, listOf);
	const typed = typedText(table.text, 'state');
	const { columns, skipped } = table;
	const { roles, doubt } =
		chosen?.length === columns.length
			? { roles: chosen, doubt: undefined }
			: rolesOf(columns, typed);
	if (doubt) {
		const advice = tr('Name the columns in a first row, with headings such as {headings}.', {
			headings: ['state', 'amplitude', 'real', 'imaginary', 'magnitude', 'phase (deg)'].join(', ')
		});
		throw errorAt(text, columns[0].cells[0].at, 'invalid-state', withAdvice(doubt, advice));
	}
	for (const at of skipped) noteSkipped(text, at, options);
	return buildState(columns, roles, typed, (message) => options?.onNotice?.({ message }));
}

/** A state's table and our reading of its columns, for a person to check. Undefined for other text. */
export function surveyState(source: TextSource): (StateTable & ColumnReading) | undefined {
	const table = tableIn(plainText(source));
	return table && { ...table, ...rolesOf(table.columns, typedText(table.text, 'state')) };
}

/** Whether the text's headings say that it is a state, whatever its shape. */
export function isStateTable(text: string): boolean {
	try {
		const headings = findHeadedTable(text)?.columns.map(({ heading }) => heading) ?? [];
		// Single letters also name the columns of matrices.
		return headings.filter((heading) => heading.length > 1 && headingOf(heading)).length > 1;
	} catch (error) {
		if (error instanceof QuantumError) return false;
		throw error;
	}
}

/** Rows of entries in any shape, such as a part of a matrix. */
export function readBlock(source: TextSource): Matrix {
	return readTyped(plainText(source), 'matrix', undefined, (matrix) => matrix);
}

function plainText(source: TextSource): string {
	return plainPunctuation(decodeText(source));
}

function tableIn(text: string): StateTable | undefined {
	const headed = findHeadedTable(text);
	if (headed) return headed;
	const cleaned = withoutClutter(text);
	const { body, headingAt } = withoutHeadings(cleaned);
	return findPlainTable(body, cleaned, headingAt);
}

/** A list may also be of `[re, im]` pairs, but two of those cannot be told from a matrix. */
function listOf(matrix: Matrix): Statevector | string {
	const { rows, columns } = matrix;
	const list = rows === 1 || columns === 1 ? matrix : rows > 2 && pairsAsRow(matrix);
	if (!list)
		return tr('expected one row or column of amplitudes, but found a {rows}×{columns} matrix.', {
			rows,
			columns
		});
	const size = list.data.length / 2;
	return qubitCount(size) ? new Statevector(list.data) : wrongLength(size);
}

/** `shaped` gives the result, or says what is wrong with the entries' shape. */
function readTyped<T>(
	text: string,
	wanted: Wanted,
	options: ReadOptions | undefined,
	shaped: (entries: Matrix) => T | string
): T {
	const cleaned = withoutClutter(text);
	const { body, headingAt } = withoutHeadings(cleaned);
	const code = wanted === 'matrix' ? 'invalid-matrix' : 'invalid-state';
	const start = body.search(/[^\s,;]/);
	if (start < 0 && headingAt === undefined) {
		throw new QuantumError(
			code,
			wanted === 'matrix'
				? tr('Type or paste a matrix: this is empty.')
				: tr('Type or paste a state: this is empty.')
		);
	}
	if (start < 0) throw unknownWord(cleaned, cleaned.search(/\p{L}/u));
	const entries = readEntries(body, wanted, options);
	const result = entries.data.every(Number.isFinite)
		? shaped(entries)
		: tr('an entry is not a finite number.');
	if (typeof result !== 'string') {
		// `ans =` only names what follows.
		const isTitle = headingAt !== undefined && !/=\s*$/.test(cleaned.slice(headingAt, start));
		if (isTitle) noteSkipped(text, headingAt, options);
		return result;
	}
	// When one more row would have made the shape right, the heading was a mistyped row.
	const isRowShort =
		wanted === 'matrix' ? entries.rows + 1 === entries.columns : qubitCount(entries.rows + 1);
	throw headingAt !== undefined && isRowShort
		? unknownWord(cleaned, headingAt)
		: errorAt(body, start, code, result);
}

function noteSkipped(text: string, at: number, options?: ReadOptions): void {
	if (!options?.onNotice) return;
	const { line, column } = positionAt(text, at);
	const [words] = text.slice(at - column + 1, at + 100).split('\n', 1);
	options.onNotice({
		message: tr('Line {line} is left out: {text}', { line, text: quoted(words.trim()) }),
		line
	});
}

function unknownWord(text: string, at: number): QuantumError {
	const [word] = /[^\s,;]*/.exec(text.slice(at, at + 80)) ?? [''];
	return errorAt(
		text,
		at,
		'syntax',
		tr('expected a number, but found the unknown word {text}.', { text: quoted(word) })
	);
}

function readEntries(written: string, wanted: Wanted, options?: ReadOptions): Matrix {
	if (!isProgram(written)) {
		return readEntryTable(typedText(written, wanted), () =>
			options?.onNotice?.({
				message: tr('The labels are left out, and the entries are taken in the order written.')
			})
		);
	}
	const source = typedText(withDecimalPointsByKets(written), wanted);
	const entries = matrixOf(readProgram(source));
	if (!source.usesGates || source.imaginaryCapitalAt === undefined) return entries;
	const problem = tr('“I” could be the identity or the imaginary unit here. Write eye(2) or i.');
	throw errorAt(written, source.imaginaryCapitalAt, 'syntax', problem);
}

/** Blanks out the lines of prose at the top, and tells where the last of them starts. */
function withoutHeadings(text: string): { body: string; headingAt?: number } {
	const last = text.trimEnd().lastIndexOf('\n') + 1;
	let end = 0;
	let headingAt: number | undefined;
	for (const { 0: line, index } of text.matchAll(/.+/g)) {
		if (!/[^\s,;"]/.test(line)) continue;
		const holdsValue = /=\s*\S|:.*[[{|]/.test(line.slice(0, 200)) && /[\d[{(]/.test(line);
		const isName = /^[^=[]{1,60}=\s*$/.test(line);
		if (index === last && isGateFormula(line)) break;
		if (!isName && (holdsValue || /^\s*[,;\t]/.test(line) || !isHeading(line))) break;
		end = index + line.length;
		headingAt = index + Math.max(0, line.search(/\p{L}/u));
	}
	return { body: blank(text.slice(0, end)) + text.slice(end), headingAt };
}
