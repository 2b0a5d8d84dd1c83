import { tr } from '../../language/translate.ts';
import { c, type Complex } from '../../math/complex.ts';
import type { Matrix } from '../../math/matrix.ts';
import { requireWithin } from '../limits.ts';
import { readTable } from '../text/csv.ts';
import { errorAt } from '../text/position.ts';
import { Cursor } from './cursor.ts';
import type { TypedText } from './cursor.ts';
import { readExpression } from './expression.ts';
import { withoutLabels } from './labels.ts';
import type { Cell } from './labels.ts';
import { layoutOf } from './layout.ts';
import type { Layout } from './layout.ts';
import { Rows } from './rows.ts';
import { scalarOf } from './values.ts';

const BRACKETED_NUMBER = /^\(\d+(?:[.,]\d+)?\)$/;
const PLAIN_NUMBER = /^-?\d{1,20}(?:\.\d*)?$/;

/** Reads rows of entries without brackets: spreadsheet cells, CSV, or lines of numbers. */
export function readEntryTable(source: TypedText, onLabels: () => void): Matrix {
	const layout = layoutOf(source.text, source.wanted);
	const rows = new Rows();
	let cursor = new Cursor(source, '');
	requireFewCells(source.text);
	const { entries, hasLabels } = withoutLabels(cellsOf(source.text, layout));
	if (hasLabels) onLabels();
	for (const cells of entries) {
		for (const cell of cells) {
			if (PLAIN_NUMBER.test(cell.text) && cell !== cells.at(-1)) {
				rows.add(c(Number(cell.text)));
				continue;
			}
			cursor = cursorIn(source, cell, layout === 'semicolon-rows');
			cursor.locating(() => readCell(cursor, layout, rows));
		}
		cursor.locating(() => rows.endRow());
	}
	return cursor.locating(() => rows.toMatrix());
}

/** The one number in a cell. */
export function numberIn(source: TypedText, cell: Cell): Complex {
	if (PLAIN_NUMBER.test(cell.text)) return c(Number(cell.text));
	const cursor = cursorIn(source, cell, false);
	cursor.separator = 'signs';
	return cursor.locating(() => {
		const value = scalarOf(readExpression(cursor));
		return cursor.isAtEnd ? value : cursor.expected('entry');
	});
}

function cursorIn(source: TypedText, { text, at }: Cell, commasSeparate: boolean): Cursor {
	if (text === '')
		throw errorAt(source.text, at, 'syntax', tr('expected a number in this empty cell.'));
	if (BRACKETED_NUMBER.test(text)) {
		const problem = tr(
			'a spreadsheet may mean a negative number by these brackets. Write a minus sign, or drop them.'
		);
		throw errorAt(source.text, at, 'syntax', problem);
	}
	const keepsCommas = commasSeparate || /complex\(/i.test(text);
	const cursor = new Cursor(source, keepsCommas ? text : text.replace(/(\d),(?=\d)/g, '$1.'), at);
	// A spreadsheet marks text with an apostrophe and a formula with an equals sign.
	if (!cursor.take('†')) cursor.take('=');
	return cursor;
}

/** Comes before the cells are cut out. Labels and decimal commas can double the signs between entries. */
export function requireFewCells(text: string): void {
	const count = (pattern: RegExp): number => {
		let found = 0;
		while (pattern.test(text)) found++;
		return found;
	};
	requireWithin('entries', Math.max(count(/\S.*/g) - 1, count(/[,;\t]/g) / 2));
}

function readCell(cursor: Cursor, layout: Layout, rows: Rows): void {
	const isWholeRow = layout === 'spaces' || layout === 'semicolon-rows' || layout === 'column';
	cursor.separator = isWholeRow && !cursor.text.includes(',') ? 'spaces' : 'signs';
	do rows.add(scalarOf(readExpression(cursor)));
	while (!cursor.isAtEnd && (cursor.take(',') ? !cursor.isAtEnd : cursor.isAfterBreak));
	if (!cursor.isAtEnd) cursor.expected('entry');
}

function cellsOf(text: string, layout: Layout): Cell[][] {
	if (layout === '\t' || layout === ';' || layout === ',') return delimitedCells(text, layout);
	const rows = text.matchAll(layout === 'semicolon-rows' ? /[^\s;][^\n;]*/g : /\S.*/g);
	return sideBySide(Array.from(rows, (row) => lineCells(row[0].replaceAll('"', ' '), row.index)));
}

/** A line is read whole, but for bits at its start, which may be its label. */
function lineCells(text: string, at: number): Cell[] {
	const [start, bits] = /^([01]{2,20}):? +(?=[\d(]|-\S)/.exec(text) ?? [];
	return start
		? [
				{ text: bits, at },
				{ text: text.slice(start.length), at: at + start.length }
			]
		: [{ text, at }];
}

/** MATLAB prints a wide matrix in blocks, each under a line such as "Columns 5 through 8". */
function sideBySide(lines: readonly Cell[][]): Cell[][] {
	const rows: Cell[][] = [];
	let next = 0;
	for (const cells of lines) {
		if (/^Columns? \d/.test(cells[0].text)) next = 0;
		else if (next++ < rows.length) rows[next - 1].push(...cells);
		else rows.push(cells);
	}
	return rows;
}

export function delimitedCells(text: string, delimiter: string): Cell[][] {
	return readTable(text, delimiter).map(({ cells, offset }) => {
		let from = offset;
		return cells.map((cell) => {
			const at = cell.includes('"') ? from : Math.max(from, text.indexOf(cell, from));
			from = at + cell.length + 1;
			return { text: cell, at };
		});
	});
}
