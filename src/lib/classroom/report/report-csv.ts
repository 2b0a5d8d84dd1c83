import { counted } from '../../course/attempts/attempt.ts';
import { writeCsv } from '../../formats/text/csv.ts';
import { msg, tr, trStored } from '../../language/translate.ts';
import { numberedTitle, type Assignment } from '../assignment.ts';
import { revisionOf } from '../revision.ts';
import { describeAbsence, describeFault, describeHelp } from './describe.ts';
import { describeRows, statusTitle } from './describe.ts';
import type { Result, StudentRow } from './students.ts';

type Cell = string | number;
type Column = readonly [heading: string, cell: (result: Result) => Cell];

/** The columns that follow each exercise's mark. */
const DETAILS: readonly Column[] = [
	[msg('{exercise}: rows right'), ({ mark }) => describeRows(mark)],
	[msg('{exercise}: mistake'), ({ mark }) => describeFault(mark)],
	[msg('{exercise}: help'), ({ work }) => describeHelp(work)],
	[msg('{exercise}: attempts'), ({ work }) => counted(work?.attempts ?? []).length]
];

const REVISION: Column = [
	msg('{exercise}: revision answered'),
	({ work }) => (work?.answer ? revisionOf(work).number : '')
];

/** Local time as 2026-03-09 14:05, which is how Swedes write it and every spreadsheet reads it. */
function timeCell(time: number): string {
	return new Date(time).toLocaleString('sv', { dateStyle: 'short', timeStyle: 'short' });
}

/** A row of headings, then one row for each student. */
export function reportCsv({ exercises }: Assignment, rows: readonly StudentRow[]): string {
	const details = exercises.map(({ revision }, index) =>
		revision || rows.some(({ results }) => results[index]?.work?.revision)
			? [...DETAILS, REVISION]
			: DETAILS
	);
	const headings = exercises
		.map(numberedTitle)
		.flatMap((exercise, index) => [
			exercise,
			...details[index].map(([heading]) => trStored(heading, { exercise }))
		]);
	const cellsOf = (result: Result, index: number): Cell[] => [
		statusTitle(result.mark.status),
		...details[index].map(([, cell]) => cell(result))
	];
	const lineOf = ({ name, standing, handIn, solved, results }: StudentRow): Cell[] =>
		handIn
			? [name, timeCell(handIn.sentAt), solved, exercises.length, ...results.flatMap(cellsOf)]
			: [name, describeAbsence(standing), '', exercises.length, ...headings.map(() => '')];
	const totals = [tr('Student'), tr('Handed in'), tr('Solved'), tr('Out of')];
	return writeCsv([[...totals, ...headings], ...rows.map(lineOf)]);
}
