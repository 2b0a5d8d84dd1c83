import type { TypedText } from './cursor.ts';

/** How the entries of a table are set apart. Outside a CSV with commas, `0,5` is a half. */
export type Layout = '\t' | ';' | ',' | 'spaces' | 'column' | 'semicolon-rows';

/** Rounded amplitudes give a norm this close to 1, and whole numbers read as decimals rarely do. */
const NORM_TOLERANCE = 2e-3;

const DECIMAL_COMMA_NUMBER = /^-?\d+(?:,\d+)?$/;

export function layoutOf(text: string, wanted: TypedText['wanted']): Layout {
	const lines = text
		.slice(0, 100_000)
		.split('\n')
		.map((line) => line.trim())
		.filter((line) => /[^\s,;]/.test(line));
	const some = (pattern: RegExp): boolean => lines.some((line) => pattern.test(line));
	if (some(/[^,;\s] *\t/)) return '\t';
	if (some(/;/)) {
		const endsRows = lines.length === 1 || !some(/;\s*[^\s;]/);
		return wanted === 'matrix' && endsRows ? 'semicolon-rows' : ';';
	}
	if (!some(/,/)) return 'spaces';
	if (some(/\.|\D,|,\D|,$/)) return ',';
	if (some(/[\di] +-?\d/) && !some(/,\d+,/)) return 'spaces';
	return wanted === 'state' && isDecimalCommaColumn(lines) ? 'column' : ',';
}

/** `0,6` above `0,8` could be a 2×2 table, but it is no state that way, and is one this way. */
function isDecimalCommaColumn(lines: readonly string[]): boolean {
	if (lines.length < 2 || lines.some((line) => /,\d+,/.test(line))) return false;
	if (lines.length > 2 && lines.every((line, index) => line.startsWith(`${index},`))) return false;
	if (!lines.every((line) => line.includes(',') && DECIMAL_COMMA_NUMBER.test(line))) return true;
	const squares = lines.map((line) => Number(line.replace(',', '.')) ** 2);
	return Math.abs(Math.sqrt(squares.reduce((a, b) => a + b)) - 1) < NORM_TOLERANCE;
}
