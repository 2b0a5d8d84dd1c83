import type { InputKind } from '../../compiler/workbench/types.ts';
import { surveyState } from '../typed/read.ts';
import { tr } from '../../language/translate.ts';
import { repaired } from './repair.ts';
import type { CheckedEntry, Entry, TableColumns } from './types.ts';
import { readWritten, reordered } from './written.ts';

const SAMPLES = 3;
/** Anything wider is a matrix, and no table that a person would go through. */
const MOST_COLUMNS = 12;

/** What an entry asks to be synthesized, with what had to be mended, left out or assumed. */
export function checkEntry(kind: InputKind, { written, order, columns }: Entry): CheckedEntry {
	const notices: string[] = [];
	const typed = readWritten(kind, written, {
		columns,
		onNotice: ({ message }) => notices.push(message)
	});
	const { entries, repair } = repaired(kind, typed);
	const numQubits = Math.log2(entries.rows);
	// Our own tables name their order, as |q0 q1⟩ or |q1 q0⟩.
	const first =
		typeof written === 'string' ? /\|q(\d+) q/.exec(written.slice(0, 500))?.[1] : undefined;
	if (first && (first === '0') !== (order === 'q0-first')) {
		notices.unshift(tr('The heading names the other bit order. Check the switch below.'));
	}
	const goal = {
		kind,
		numQubits,
		entries: reordered(entries, order).toArray(),
		...(repair && { typed: reordered(typed, order).toArray() })
	};
	return { goal, repair, notices };
}

/** Undefined for text that is no table of a state. */
export function tableColumns(text: string): TableColumns | undefined {
	const table = surveyState(text);
	if (!table || table.columns.length > MOST_COLUMNS) return undefined;
	const columns = table.columns.map(({ number, heading, cells }, at) => ({
		number,
		heading,
		samples: cells.slice(0, SAMPLES).map((cell) => cell.text),
		role: table.roles[at]
	}));
	return { columns, doubt: table.doubt };
}
