// The rows that school software writes among the students.
import { mostly, type ListLayout, type ListRow } from './list-layout.ts';
import { plainWords } from './names.ts';

/** Whole entries, in the form that `plainWords` gives. */
const SUMMARY =
	/^(?:(?:grand )?totals?|gesamt|totale|totaal|итого|合计|合計|(?:class|overall) average|average|points possible|test student|student test|durchschnitt|gesamtmittelwert|moyenne(?: generale)?|promedio(?: general)?)$/;

/** Words that are a summary only beside a number: Sum and Page are also names. */
const COUNTED =
	/^(?:\d+ )*(?:total|count|sum|summe|gesamt|anzahl|page|seite|printed|generated|number of)(?: (?:\d+|of|von|on|students?|pupils?))*$|^\d+ (?:students|pupils)$/;

const STAFF =
	/^(?:(?:co|non editing) )?(?:teacher|instructor|organi[sz]er|owner|ta|observer|lehrer(?: ?in)?|lehrkraft|trainer(?: ?in)?|organisator|enseignante?|professeure?|organisateur|profesora?|professora?|docente|organizador)$/;

/** The numbered title of a further table, as in a meeting's attendance report. */
const SECTION = /^\d\. \p{L}/u;

export function isNoName(name: string): boolean {
	const plain = plainWords(name).join(' ');
	const isAddress = /^\S+@\S+\.\S+$/.test(name);
	const isFigure = /^[\d\s.,:/%_-]*$/.test(name);
	return isAddress || isFigure || SUMMARY.test(plain) || (/\d/.test(plain) && COUNTED.test(plain));
}

/** The rows of a table that may be students: no staff, repeated headings or further tables. */
export function studentRowsIn({ body, headingRow, headings, columns }: ListLayout): ListRow[] {
	const isTable = mostly(body, ({ cells }) => cells.length > 1);
	const end = body.findIndex(
		({ cells }) => isTable && cells.length === 1 && SECTION.test(cells[0])
	);
	const role = headings.indexOf('role');
	const haveAddresses = mostly(body, ({ text }) => text.includes('@'));
	// A gradebook's "Date" and "Points" rows, in whatever language, have half a name and no address.
	const isLabel = ({ cells, text }: ListRow): boolean =>
		haveAddresses &&
		!text.includes('@') &&
		columns !== 'every-cell' &&
		columns.slice(0, 2).some((column) => !cells[column]);
	return body
		.slice(0, end < 0 ? undefined : end)
		.filter((row) => row.text !== headingRow?.text && !isLabel(row))
		.filter(({ cells }) => !STAFF.test(plainWords(cells[role] ?? '').join(' ')));
}
