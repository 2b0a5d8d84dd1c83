export interface Cell {
	readonly text: string;
	readonly at: number;
}

type Table = readonly (readonly Cell[])[];

const KET_LABEL = /^[|⟨<][^|]*[⟩>|]$/;
const BITS_LABEL = /^(?:=?["']|\\?\||0b)?([01][01 ]*)["'⟩〉>]?:?$/;

export const isKet = (cell: Cell): boolean => KET_LABEL.test(cell.text);

/** Drops empty columns on the left, and the row and column labels of a data frame or of kets. */
export function withoutLabels(table: Table): { entries: Table; hasLabels: boolean } {
	const margin = table.reduce(
		(least, row) =>
			Math.min(
				least,
				row.findIndex((cell) => cell.text !== '')
			),
		Infinity
	);
	const rows = margin > 0 ? table.map((row) => row.slice(margin)) : table;
	if (rows.length < 2) return { entries: rows, hasLabels: false };
	const [header] = rows;
	const hasCorner = header[0].text === '' && isRowOfLabels(header.slice(1));
	const body = hasCorner || header.every(isKet) ? rows.slice(1) : rows;
	const firsts = body.map(([first]) => first);
	const isNumbered = body.length > 2 && body[0].length === body.length + 1 && isCounting(firsts);
	const isLabelled =
		hasCorner ||
		(body.every((row) => row.length > 1) && (areBits(firsts) || firsts.every(isKet) || isNumbered));
	return {
		entries: isLabelled ? body.map((row) => row.slice(1)) : body,
		hasLabels: isLabelled || body !== rows
	};
}

/** Column labels are words, kets, or their own index, in decimal or in binary. */
function isRowOfLabels(cells: readonly Cell[]): boolean {
	return cells.every(
		({ text }, index) =>
			!/^[-\d.]/.test(text) ||
			text === String(index) ||
			(/^[01]+$/.test(text) && parseInt(text, 2) === index)
	);
}

/** Bare digits count as bits only when one starts with a zero that no number would have. */
export function areBits(labels: readonly Cell[]): boolean {
	const bits = labels.map(bitsIn);
	const areAlike = bits.every((one) => one !== undefined && one.length === bits[0]?.length);
	return areAlike && (labels.every(isKet) || bits.some((one = '') => /^0./.test(one)));
}

/** The digits of `011`, `|011⟩` or `0b011`, also as a spreadsheet guards their zeros. */
export function bitsIn({ text }: Cell): string | undefined {
	return BITS_LABEL.exec(text)?.[1].replaceAll(' ', '');
}

/** Whether the cells count up, from 0 or from 1. */
export function isCounting(cells: readonly Cell[]): boolean {
	return [0, 1].some((start) => cells.every(({ text }, index) => text === String(start + index)));
}
