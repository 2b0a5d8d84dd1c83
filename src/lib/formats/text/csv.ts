import Papa from 'papaparse';
import { tr } from '../../language/translate.ts';
import { decodeText } from './decode.ts';
import type { TextSource } from './decode.ts';
import { errorAt } from './position.ts';

export interface TableRow {
	/** Trimmed and unquoted, without the empty cells at the end of the row. */
	readonly cells: readonly string[];
	/** Where the row starts in the decoded text: its line from 1, and its offset from 0. */
	readonly line: number;
	readonly offset: number;
}

/** Excel's way to name the delimiter, on a first line of its own. */
const DELIMITER_HINT = /^"?sep=(.)"?\n/i;

/** The rows of a CSV file or of pasted cells, without the empty ones. Finds the delimiter itself. */
export function readTable(source: TextSource, delimiter?: string): TableRow[] {
	const text = decodeText(source);
	const hint = DELIMITER_HINT.exec(text);
	const rows: TableRow[] = [];
	let line = 1;
	let offset = 0;
	Papa.parse<string[]>(text, {
		delimiter: delimiter ?? hint?.[1] ?? likeliestDelimiter(text),
		newline: '\n',
		step: ({ data, errors, meta }) => {
			if (errors.some((error) => error.code === 'MissingQuotes')) {
				throw errorAt(text, offset, 'syntax', tr('a quote in this row is never closed.'));
			}
			const cells = data.map((cell) => cell.trim());
			while (cells.at(-1) === '') cells.pop();
			if (cells.length > 0 && !(hint && line === 1)) rows.push({ cells, line, offset });
			for (; offset < meta.cursor; offset++) if (text[offset] === '\n') line++;
		}
	});
	return rows;
}

/** Commas come last, because they also turn up inside names and numbers. */
function likeliestDelimiter(text: string): string {
	const lines = text
		.slice(0, 20_000)
		.replace(/"[^"]*"/g, '_')
		.split('\n')
		.filter((line) => line.trim() !== '');
	const isCommon = (sign: string): boolean =>
		2 * lines.filter((line) => line.includes(sign)).length >= lines.length;
	return ['\t', ';'].find(isCommon) ?? ',';
}

/** Whether a spreadsheet in this locale, by default the device's, writes a half as 0,5. */
function hasDecimalComma(locale?: string): boolean {
	return new Intl.NumberFormat(locale)
		.formatToParts(0.5)
		.some(({ type, value }) => type === 'decimal' && value === ',');
}

/**
 * CSV that spreadsheets open safely: text that starts like a formula gets a leading apostrophe
 * (pass numbers as numbers), and a byte-order mark makes Excel read it as UTF-8. Where decimals take
 * a comma, Excel expects semicolons between the cells.
 */
export function writeCsv(rows: readonly (readonly (string | number)[])[], locale?: string): string {
	const isComma = hasDecimalComma(locale);
	const table = rows.map((row) =>
		row.map((cell) => (typeof cell === 'number' && isComma ? String(cell).replace('.', ',') : cell))
	);
	const escapeFormulae = /^(?!-\d+(?:,\d+)?(?:e[+-]\d+)?$)\s*[=+\-@]|^[\t\r]/;
	return `\ufeff${Papa.unparse(table, { delimiter: isComma ? ';' : ',', escapeFormulae })}\r\n`;
}
