// Cuts text into the columns of a state's table, without yet asking what they hold.
import { tr } from '../../../language/translate.ts';
import { range } from '../../../math/bits.ts';
import { requireWithin } from '../../limits.ts';
import { errorAt } from '../../text/position.ts';
import { blank } from '../clean.ts';
import { areBits, bitsIn, type Cell } from '../labels.ts';
import { layoutOf } from '../layout.ts';
import { isNumpyComplex, isProgram } from '../survey.ts';
import { delimitedCells, requireFewCells } from '../table.ts';
import { headingOf, isLabel } from './headings.ts';

export interface Column {
	/** Empty where there is none. */
	readonly heading: string;
	/** From 1, as the user would count it. */
	readonly number: number;
	readonly cells: readonly Cell[];
}

export interface StateTable {
	/** The text that the cells' offsets are in. */
	readonly text: string;
	/** Those that are not empty. */
	readonly columns: readonly Column[];
	/** The offsets of the lines that are no rows of it: titles, and a total. */
	readonly skipped: readonly number[];
}

type Delimiter = '\t' | ';' | ',' | '|' | 'spaces';

/** Titles and comments above the headings are looked through this far. */
const MOST_TITLE_LINES = 20;
const NO_ROW = /^ *```.*|^"?sep=."?$|^[ \t|:+=-]{1,500}$/gim;
const NUMBER = /^[-+'(]?[\d.√]|^\|[01]/;
/** A ket's bar does not end a cell of a Markdown table. */
const BETWEEN_BARS = /(?:\\\||\|(?=[01q][\dq ]*[⟩>])|[^|])+/g;
/** `0.5 + 0.5i` is one cell. */
const BETWEEN_SPACES = /\S+(?: +[-+*/^] +\S+)*/g;

/** The table under a row of headings that we know, or beside a column of them. */
export function findHeadedTable(decoded: string): StateTable | undefined {
	const text = decoded.replace(NO_ROW, blank);
	const lines = [...text.slice(0, 20_000).matchAll(/.+/g)]
		.filter(([line]) => line.trim())
		.slice(0, MOST_TITLE_LINES);
	const candidates = lines.flatMap((line) => headerIn(line[0], line.index) ?? []);
	const header = candidates.find(({ known }) => known > 1) ?? candidates.at(0);
	if (!header) return undefined;
	requireFewCells(text);
	const { cells, delimiter, at, end, isSideways } = header;
	const below = (blank(text.slice(0, end)) + text.slice(end)).replace(/^ *(?:#|\/\/|%).*/gm, blank);
	const rows = cut(below, delimiter);
	if (rows.length === 0) return undefined;
	const skipped = lines.map(({ index }) => index).filter((index) => index < at);
	if (isSideways) {
		const [headings, ...body] = transposed([cells, ...rows]);
		return tableOf(text, headings, body, skipped);
	}
	if (delimiter !== 'spaces') return tableOf(text, cells, rows, skipped);
	// A printed data frame has no heading over its row numbers.
	const headings = rows[0].length === cells.length + 1 ? [{ text: '', at }, ...cells] : cells;
	return rows[0].length === headings.length ? tableOf(text, headings, rows, skipped) : undefined;
}

interface Header {
	cells: Cell[];
	delimiter: Delimiter;
	/** How many of its headings we know. */
	known: number;
	at: number;
	end: number;
	/** It holds the labels, and each row below starts with its heading. */
	isSideways: boolean;
}

function headerIn(line: string, at: number): Header | undefined {
	if (!/\p{L}/u.test(line) || /[={]|\[\[/.test(line) || line.split('"').length % 2 === 0)
		return undefined;
	// NumPy writes its header as a comment.
	const bare = line.replace(/^ *# (?=\p{L})/u, blank);
	const delimiter: Delimiter =
		/^ *\|.*\| *$/.test(bare) && !/[,;\t]/.test(bare)
			? '|'
			: ((['\t', ';', ','] as const).find((sign) => bare.includes(sign)) ?? 'spaces');
	const isWide = delimiter === 'spaces' && /\S {2,}\S/.test(bare) && !headingsAreWords(bare);
	const inLine = isWide ? matches(bare, /\S+(?: \S+)*/g, 0) : (cut(bare, delimiter).at(0) ?? []);
	const cells = inLine.map((cell) => ({ text: cell.text, at: at + cell.at }));
	const headings = cells.map(({ text }) => headingOf(text));
	const known = headings.filter(Boolean).length;
	const place = { cells, delimiter, known, at, end: at + line.length };
	if (
		isLabel(headings[0]) &&
		cells.length > 2 &&
		cells.slice(1).every((cell) => bitsIn(cell) ?? /^\d+$/.test(cell.text))
	)
		return { ...place, isSideways: true };
	const filled = cells.filter(({ text }) => text !== '');
	// Words with spaces between them are more often a title, and one word is mostly a name.
	const isEnough =
		filled.length === 1
			? headings.includes('probability') && filled[0].text.length > 1
			: known >= (delimiter === 'spaces' ? 2 : 1);
	return isEnough && !cells.some(({ text }) => NUMBER.test(text))
		? { ...place, isSideways: false }
		: undefined;
}

function headingsAreWords(line: string): boolean {
	return line.trim().split(/ +/).every(headingOf);
}

/** Several columns under no headings, or under the unknown ones of the line at `headingAt`. */
export function findPlainTable(
	text: string,
	original: string,
	headingAt?: number
): StateTable | undefined {
	if (isProgram(text)) return undefined;
	const layout = layoutOf(text, 'state');
	if (layout === 'column' || layout === 'semicolon-rows') return undefined;
	if (layout === 'spaces' && isNumpyComplex(text)) return undefined;
	requireFewCells(text);
	// A plain list may have a million lines, and is not cut up twice.
	if (layout === 'spaces' && !/\S +\S/.test(text)) return undefined;
	const written = cut(text, layout);
	const isSideways = written.length > 1 && written[0].length > 1 && areBits(written[0]);
	const rows = isSideways ? transposed(written) : written;
	const isBalanced = ({ text }: Cell): boolean => text.split('(').length === text.split(')').length;
	if (
		layout === 'spaces' &&
		!rows.every((row) => row.length === rows[0].length && row.every(isBalanced))
	)
		return undefined;
	if (rows.length === 0 || (rows.length === 1 && !areBits(rows[0].slice(0, 1)))) return undefined;
	const start = original.lastIndexOf('\n', headingAt) + 1;
	const line = headingAt === undefined || isSideways ? '' : original.slice(start).split('\n', 1)[0];
	const named = cut(line.replaceAll('"', ''), layout).at(0) ?? [];
	const width = rows.reduce((most, row) => Math.max(most, row.length), 0);
	const hasHeadings = named.length === width;
	const headings = hasHeadings ? named : range(width).map(() => ({ text: '', at: 0 }));
	const table = tableOf(
		text,
		headings,
		rows,
		headingAt === undefined || hasHeadings ? [] : [headingAt]
	);
	return table && table.columns.length > 1 ? table : undefined;
}

function cut(text: string, delimiter: Delimiter): Cell[][] {
	if (delimiter !== '|' && delimiter !== 'spaces') return delimitedCells(text, delimiter);
	return Array.from(text.matchAll(/\S.*/g), ({ 0: line, index }) =>
		delimiter === '|'
			? matches(line.trimEnd(), BETWEEN_BARS, index)
			: matches(line.replaceAll('"', ' '), BETWEEN_SPACES, index)
	);
}

function matches(line: string, pattern: RegExp, origin: number): Cell[] {
	return Array.from(line.matchAll(pattern), ({ 0: cell, index }) => ({
		text: cell.trim(),
		at: origin + index + Math.max(0, cell.search(/\S/))
	}));
}

/** A row that ends early has empty cells after its last. */
function cellOf(row: readonly Cell[], column: number): Cell {
	const last = row.at(-1);
	return row.at(column) ?? { text: '', at: last ? last.at + last.text.length : 0 };
}

function transposed(rows: readonly Cell[][]): Cell[][] {
	const width = rows.reduce((most, row) => Math.max(most, row.length), 0);
	// Each entry may have a label and a second part beside it.
	requireWithin('entries', (width * rows.length) / 3);
	return range(width).map((column) => rows.map((row) => cellOf(row, column)));
}

function tableOf(
	text: string,
	headings: readonly Cell[],
	rows: readonly Cell[][],
	skipped: readonly number[]
): StateTable | undefined {
	const total = rows.length > 1 ? rows.at(-1)?.find((cell) => cell.text !== '') : undefined;
	const hasTotal = total !== undefined && /^(?:total|sum|norm):?$/i.test(total.text);
	const body = hasTotal ? rows.slice(0, -1) : rows;
	const long = body.find((row) => row.length > headings.length);
	if (long) {
		const problem = tr(
			'this row has more cells than there are headings. If its numbers have decimal commas, put semicolons between the cells.'
		);
		throw errorAt(text, long[headings.length].at, 'invalid-state', problem);
	}
	const columns = transposed(body)
		.map((cells, at) => ({ heading: headings[at].text, number: at + 1, cells }))
		.filter(({ cells }) => cells.some((cell) => cell.text !== ''));
	if (columns.length === 0) return undefined;
	return { text, columns, skipped: hasTotal ? [...skipped, total.at] : skipped };
}
