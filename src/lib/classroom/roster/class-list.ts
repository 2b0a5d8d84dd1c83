import { QuantumError } from '../../errors.ts';
import { readTable } from '../../formats/text/csv.ts';
import { decodeText, type TextSource } from '../../formats/text/decode.ts';
import { formatCount, tr } from '../../language/translate.ts';
import { range } from '../../math/bits.ts';
import { findLayout, inNameOrder, widthOf } from './list-layout.ts';
import type { ListLayout, ListRow, NameColumns } from './list-layout.ts';
import { isUnspacedScript, MAX_NAME_LENGTH, tidyName } from './names.ts';
import { isNoName, studentRowsIn } from './not-students.ts';

const MAX_CLASS_SIZE = 1000;
const SAMPLES = 3;

/** A comment, or the fence around a list that was copied from a chat. */
const REMARK = /^(?:#\s+\S|```)/;
const LIST_MARK = /^(?:\d{1,3}[.)]|[-•*])\s+/;

/** A recipient as mail programs write one: `Ana García <ana@school.example>`. */
const NAMED_ADDRESS = /<(?:mailto:)?[^<>\s@]+@[^<>\s]+>/;
const ADDRESS = /(<[^<>\s@]+@[^<>\s]+>|(?<=^|[\s,;])[^\s,;<>"'@]+@[^\s,;<>"']+(?!\S*\s*<))/;

export interface Entry {
	readonly line: number;
	readonly text: string;
}

export interface ClassListReading {
	readonly names: readonly string[];
	/** Every line that gave no name, but for the headings. */
	readonly leftOut: readonly Entry[];
	readonly columns: readonly { readonly heading?: string; readonly samples: readonly string[] }[];
	readonly chosen: NameColumns;
	/** Other columns could be meant, so the teacher should look at them. */
	readonly inDoubt: boolean;
}

function checkedNames(found: readonly Entry[]): string[] {
	const long = found.find(({ text }) => text.length > MAX_NAME_LENGTH);
	if (long) {
		const { line } = long;
		const message = tr('Line {line} is too long for a name: over {limit} characters.', {
			line,
			limit: MAX_NAME_LENGTH
		});
		throw new QuantumError('too-large', message, { line });
	}
	if (found.length <= MAX_CLASS_SIZE) return found.map(({ text }) => text);
	const limit = formatCount(MAX_CLASS_SIZE);
	throw new QuantumError(
		'too-large',
		tr('A class list can have {limit} names at most.', { limit })
	);
}

function joinName(
	{ cells }: ListRow,
	columns: readonly number[],
	{ headings }: ListLayout
): string {
	const filled = columns.filter((column) => cells[column]);
	const isFamily = (column: number): number => Number(headings[column]?.endsWith('family') ?? 0);
	const familyFirst = [...filled].sort((a, b) => isFamily(b) - isFamily(a));
	const unspaced = familyFirst.map((column) => cells[column]).join('');
	return isUnspacedScript(unspaced) ? unspaced : filled.map((column) => cells[column]).join(' ');
}

function readCells(text: string, choice?: NameColumns): ClassListReading {
	const lines = text.split('\n');
	const rows = readTable(text).map(({ cells, line }) => ({ cells, line, text: lines[line - 1] }));
	const found = findLayout(rows.filter(({ cells }) => !REMARK.test(cells[0])));
	const { headingRow, headings, inDoubt } = found;
	const chosen =
		typeof choice === 'object' ? inNameOrder(choice, headings) : (choice ?? found.columns);
	const layout = { ...found, columns: chosen };
	const students = studentRowsIn(layout);
	const entries = students
		.flatMap((row) =>
			(chosen === 'every-cell' ? row.cells : [joinName(row, chosen, layout)]).map((name) => ({
				line: row.line,
				text: tidyName(name).replace(LIST_MARK, '')
			}))
		)
		.filter((entry) => !isNoName(entry.text));
	const used = new Set([headingRow?.line, ...entries.map(({ line }) => line)]);
	const named = students.filter(({ line }) => used.has(line));
	return {
		names: checkedNames(entries),
		leftOut: rows
			.filter(({ line }) => !used.has(line))
			.map(({ line, cells }) => ({ line, text: cells.filter(Boolean).join(', ') })),
		columns: range(widthOf(students)).map((column) => ({
			heading: headingRow?.cells[column],
			samples: (named.length > 0 ? named : students)
				.flatMap(({ cells }) => cells[column] || [])
				.slice(0, SAMPLES)
		})),
		chosen,
		inDoubt
	};
}

/** The recipients of a mail. An address that comes with no name is left out. */
function readRecipients(text: string): ClassListReading {
	const entries = text.split('\n').flatMap((written, index) => {
		const pieces = written.replace(/^\s*\p{L}{1,4}:\s/u, '').split(ADDRESS);
		return range(Math.ceil(pieces.length / 2)).flatMap((at) => {
			const name = tidyName(pieces[2 * at].replace(/^[\s,;"']+|[\s,;"']+$/g, ''));
			const entry = name.replace(LIST_MARK, '') || pieces[2 * at + 1];
			return entry ? { line: index + 1, text: entry } : [];
		});
	});
	return {
		names: checkedNames(entries.filter((entry) => !isNoName(entry.text))),
		leftOut: entries.filter((entry) => isNoName(entry.text)),
		columns: [],
		chosen: 'every-cell',
		inDoubt: false
	};
}

/** The names in a spreadsheet's file, pasted cells or a mail's recipients, and all that was not used. */
export function readClassList(source: TextSource, choice?: NameColumns): ClassListReading {
	const text = decodeText(source);
	const reading = NAMED_ADDRESS.test(text) ? readRecipients(text) : readCells(text, choice);
	if (reading.names.length > 0 || choice) return reading;
	if (reading.columns.length > 1) return { ...reading, inDoubt: true };
	throw new QuantumError('invalid-file', tr('No names were found. Put one student on each row.'));
}

/** One name on each line, taken as written. */
export function readNameLines(text: string): string[] {
	const lines = text.split('\n').map((name, index) => ({ text: tidyName(name), line: index + 1 }));
	return checkedNames(lines.filter((entry) => entry.text));
}
