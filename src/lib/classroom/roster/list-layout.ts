// Where the names stand in a table: by its headings, or else by what its cells look like.
import { range } from '../../math/bits.ts';
import { headingsOf, type Heading } from './headings.ts';
import { isUnspacedScript } from './names.ts';

export interface ListRow {
	readonly cells: readonly string[];
	readonly line: number;
	/** The line as it was written, separators included. */
	readonly text: string;
}

/** The columns that make up a name, in order; `every-cell` where each cell is a whole name. */
export type NameColumns = readonly number[] | 'every-cell';

export interface ListLayout {
	readonly headingRow?: ListRow;
	/** What each column's heading says. */
	readonly headings: readonly (Heading | undefined)[];
	/** The rows under the title and the headings. */
	readonly body: readonly ListRow[];
	readonly columns: NameColumns;
	/** Other columns could be meant. */
	readonly inDoubt: boolean;
}

/** A meeting's attendance report has a summary of a dozen lines above its headings. */
const ROWS_ABOVE_HEADINGS = 20;

/** With more names than this above it, a heading such as "Student" is one more entry. */
const NAMES_ABOVE_HEADINGS = 3;

const TITLE =
	/^(?:class|year|grade|group|period|form|room|roster|klasse|classe|clase|teacher)\b|:\s*$|:\s|\b20\d\d\b/i;

const NAME_ORDER: readonly (Heading | undefined)[] = [
	'leading-family',
	'given',
	'whole',
	'person',
	undefined,
	'family',
	'second-family'
];

/** Not a number, a date, an address, a class such as 10B or a lone letter such as F or M. */
function looksLikeName(cell = ''): boolean {
	return /^\p{L}\P{N}*\p{L}|^\p{Lo}/u.test(cell) && !/@|^\p{L}+\d/u.test(cell);
}

function isFullName(cell = ''): boolean {
	return looksLikeName(cell) && (cell.includes(' ') || (isUnspacedScript(cell) && cell.length > 2));
}

export function mostly(rows: readonly ListRow[], test: (row: ListRow) => boolean): boolean {
	return 2 * rows.filter(test).length > rows.length;
}

export function widthOf(rows: readonly ListRow[]): number {
	return rows.reduce((widest, { cells }) => Math.max(widest, cells.length), 0);
}

/** Given names before family names, and otherwise from left to right. */
export function inNameOrder(
	columns: readonly number[],
	headings: ListLayout['headings']
): number[] {
	// Beside "Vorname" or "Prénom", a plain "Name" or "Nom" is the family name.
	const rank = (column: number): number => NAME_ORDER.indexOf(headings[column]);
	return [...columns].sort((a, b) => rank(a) - rank(b) || a - b);
}

function columnsUnder(headings: ListLayout['headings'], body: readonly ListRow[]): number[] {
	const first = (...kinds: Heading[]): number[] =>
		kinds
			.map((kind) => headings.indexOf(kind))
			.filter((column) => column >= 0)
			.slice(0, 1);
	const [given, family] = [first('given'), first('family', 'leading-family')];
	const parts = [...given, ...family, ...first('second-family')];
	if (given.length > 0 && family.length > 0) return parts;
	const whole = [...first('whole'), ...first('person')].find((column) =>
		mostly(body, ({ cells }) => /\p{L}/u.test(cells[column] ?? '') && !cells[column].includes('@'))
	);
	if (whole === undefined) return parts;
	const repeatsPart = (part: number): boolean =>
		mostly(body, ({ cells }) => (cells[whole] ?? '').split(/[ ,]+/).includes(cells[part]));
	return parts.some(repeatsPart) ? [whole] : [whole, ...parts];
}

function isHeadingRow(row: ListRow, at: number, rows: readonly ListRow[]): boolean {
	const { cells, text } = row;
	const namesAbove = rows
		.slice(0, at)
		.filter((above) => above.cells.length === cells.length && above.cells.every(looksLikeName));
	// "Student" in row after row is a role.
	const isRepeated = (column: number): boolean =>
		rows.some((other) => other.text !== text && other.cells[column] === cells[column]);
	return (
		namesAbove.length <= NAMES_ABOVE_HEADINGS &&
		!text.includes('@') &&
		headingsOf(cells).some(
			(heading, column) =>
				heading && heading !== 'role' && !(heading === 'person' && isRepeated(column))
		)
	);
}

/** The widest row that reads as headings: a title can be "Students" too. */
function findHeadingRow(rows: readonly ListRow[]): ListRow | undefined {
	const candidates = rows
		.slice(0, ROWS_ABOVE_HEADINGS + 1)
		.filter((row, at) => isHeadingRow(row, at, rows));
	const width = widthOf(candidates);
	const widest = candidates.filter(({ cells }) => cells.length === width);
	return widest.find(({ line }, at) => widest[at + 1]?.line !== line + 1);
}

/** Headings in words that we do not know: a word stands over a column of numbers or addresses. */
function hasUnknownHeadings([first, ...rest]: readonly ListRow[]): boolean {
	const isData = (cell = ''): boolean => /@|\d/.test(cell);
	return (
		rest.length > 0 &&
		first.cells.length > 1 &&
		!first.cells.some(isData) &&
		first.cells.some((cell, column) => cell && rest.every(({ cells }) => isData(cells[column])))
	);
}

/** Drops the rows on top that are narrower than the rest, or read as a title. */
function withoutTitle(rows: readonly ListRow[]): readonly ListRow[] {
	const isTable = mostly(rows, ({ cells }) => cells.length > 1);
	const hasLowerCaseWord = ({ text }: ListRow): boolean => /\s\p{Ll}{4}/u.test(text);
	const isTitle = (row: ListRow, at: number): boolean => {
		if (row.cells.length > 1) return false;
		const isSetApart = rows[at + 1]?.line > row.line + 1;
		return (
			TITLE.test(row.cells[0]) ||
			(isTable && (isSetApart || !looksLikeName(row.cells[0]) || hasLowerCaseWord(row))) ||
			(isSetApart && hasLowerCaseWord(row) && !mostly(rows, hasLowerCaseWord))
		);
	};
	return rows.slice(
		Math.max(
			0,
			rows.findIndex((row, at) => !isTitle(row, at))
		)
	);
}

/** Names that run on from line to line, as in a sentence. */
function isRunOn(rows: readonly ListRow[]): boolean {
	const cells = rows.flatMap((row) => row.cells);
	if (widthOf(rows) < 2 || !cells.every(looksLikeName)) return false;
	if (rows.length === 1) return cells.length > 2 || cells.every(isFullName);
	// People put a space after a comma. A spreadsheet puts none after a cell.
	if (!mostly(rows, ({ text }) => /[,;] /.test(text))) return false;
	const endsInSeparator = rows.slice(0, -1).every(({ text }) => /[,;]\s*$/.test(text));
	return endsInSeparator || (widthOf(rows) > 2 && cells.every(isFullName));
}

/** With no headings: the first column of names, and the next too unless those are whole names. */
function guessColumns(rows: readonly ListRow[]): Pick<ListLayout, 'columns' | 'inDoubt'> {
	if (isRunOn(rows)) return { columns: 'every-cell', inDoubt: true };
	const isConstant = (column: number): boolean =>
		rows.length > 2 && rows.every(({ cells }) => cells[column] === rows[0].cells[column]);
	const named = range(widthOf(rows)).filter(
		(column) => mostly(rows, ({ cells }) => looksLikeName(cells[column])) && !isConstant(column)
	);
	const [first = 0] = named;
	const areWhole = rows.every(({ cells }) => !cells[first] || isFullName(cells[first]));
	const areCommaNames =
		widthOf(rows) === 2 && mostly(rows, ({ cells, text }) => text.includes(`${cells[0]}, `));
	const isSplit = named.includes(first + 1) && (!areWhole || areCommaNames);
	const hasStrayCells = rows.some(({ cells }) => cells.filter(looksLikeName).length > 1);
	return { columns: isSplit ? [first, first + 1] : [first], inDoubt: hasStrayCells };
}

export function findLayout(rows: readonly ListRow[]): ListLayout {
	const headingRow = findHeadingRow(rows);
	if (!headingRow) {
		const listed = withoutTitle(rows);
		if (!hasUnknownHeadings(listed)) return { headings: [], body: listed, ...guessColumns(listed) };
		const body = listed.slice(1);
		return { headingRow: listed[0], headings: [], body, ...guessColumns(body), inDoubt: true };
	}
	const body = rows.slice(rows.indexOf(headingRow) + 1);
	const headings = headingsOf(headingRow.cells);
	const columns = inNameOrder(columnsUnder(headings, body), headings);
	// Unquoted "García, Ana" under a lone "Name" has been split at its comma.
	if (columns.length === 0 || !/[,;\t]/.test(headingRow.text)) {
		return { headingRow, headings, body, ...guessColumns(body) };
	}
	const isRival = (heading: Heading | undefined, column: number): boolean =>
		!columns.includes(column) && columns.some((chosen) => headings[chosen] === heading);
	const isHalf = columns.length === 1 && !['whole', 'person'].includes(headings[columns[0]] ?? '');
	const isOverfull = body.some(({ cells }) => cells.length > headingRow.cells.length);
	const isEmpty = (column: number): boolean => !body.some(({ cells }) => cells[column]);
	const inDoubt = headings.some(isRival) || isHalf || isOverfull || columns.some(isEmpty);
	return { headingRow, headings, body, columns, inDoubt };
}
