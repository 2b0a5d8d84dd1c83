// The state that a table's columns spell, once it is settled what each holds.
import { formatCount, listed, tr, trn } from '../../../language/translate.ts';
import { qubitCount } from '../../../math/bits.ts';
import { add, c, expi, mul, type Complex } from '../../../math/complex.ts';
import { Statevector } from '../../../math/statevector.ts';
import { requireWithin } from '../../limits.ts';
import { errorAt, quoted } from '../../text/position.ts';
import type { TypedText } from '../cursor.ts';
import { bitsIn, isCounting, type Cell } from '../labels.ts';
import { numberIn } from '../table.ts';
import type { Column } from './find.ts';
import { isLabel, type ColumnRole } from './headings.ts';
import { columnName, isPhase } from './roles.ts';

/** The sets of columns that give an amplitude, with every unit of phase counted as `radians`. */
const FORMS = [
	['amplitude'],
	['real'],
	['imaginary'],
	['imaginary', 'real'],
	['magnitude'],
	['probability'],
	['magnitude', 'radians'],
	['probability', 'radians']
].map(String);

const RADIANS_PER_UNIT: Partial<Record<ColumnRole, number>> = {
	degrees: Math.PI / 180,
	'half-turns': Math.PI
};

/** `notify` hears what was left out or assumed. */
export function buildState(
	columns: readonly Column[],
	roles: readonly ColumnRole[],
	source: TypedText,
	notify: (message: string) => void
): Statevector {
	const fail = (cell: Cell, problem: string): never => {
		throw errorAt(source.text, cell.at, 'invalid-state', problem);
	};
	const [corner] = columns[0].cells;
	const used = roles.filter((role) => role !== 'unused' && !isLabel(role));
	const form = used.map((role) => (isPhase(role) ? 'radians' : role)).sort();
	if (!FORMS.includes(String(form)) || roles.filter(isLabel).length > 1) {
		fail(
			corner,
			tr(
				'expected one column of labels at most, and the amplitudes in one form: whole, as real and imaginary parts, or as size and phase.'
			)
		);
	}
	const unused = columns.filter((_, at) => roles[at] === 'unused').map(columnName);
	if (unused.length > 0)
		notify(
			trn(unused.length, 'Column {columns} is left out.', 'Columns {columns} are left out.', {
				columns: listed(unused)
			})
		);
	if (/^(?:magnitude|probability)$/.test(String(form))) notify(tr('Every phase is taken to be 0.'));
	const [real, imaginary] = (['real', 'imaginary'] as const).map(
		(role) => columns[roles.indexOf(role)]
	);
	if (real && imaginary && !real.heading)
		notify(
			tr('Columns {first} and {second} are read as real and imaginary parts.', {
				first: real.number,
				second: imaginary.number
			})
		);

	const amplitudes = columns[0].cells.map((_, row) => {
		let [value, turn] = [c(0), c(1)];
		for (const [at, role] of roles.entries()) {
			if (role === 'unused' || isLabel(role)) continue;
			const part = partIn(source, columns[at], row, role, fail);
			if (isPhase(role)) turn = part;
			else value = add(value, part);
		}
		return mul(value, turn);
	});
	const labelAt = roles.findIndex(isLabel);
	const { size, places } =
		labelAt < 0
			? { size: amplitudes.length, places: amplitudes.map((_, row) => row) }
			: placesOf(columns[labelAt], roles[labelAt], fail, notify);
	if (!qubitCount(size)) fail(corner, wrongLength(size));
	const data = new Float64Array(2 * size);
	for (const [row, { re, im }] of amplitudes.entries()) data.set([re, im], 2 * places[row]);
	return new Statevector(data);
}

export function wrongLength(count: number): string {
	return tr('expected 2, 4, 8, … amplitudes (a power of two), but found {count}.', { count });
}

type Fail = (cell: Cell, problem: string) => never;

/** What one cell adds to its amplitude, or for a phase, multiplies it by. */
function partIn(
	source: TypedText,
	column: Column,
	row: number,
	role: ColumnRole,
	fail: Fail
): Complex {
	const cell = column.cells[row];
	const isPercent = role === 'probability' && /%|percent/i.test(column.heading + cell.text);
	const value = numberIn(
		source,
		isPercent ? { ...cell, text: cell.text.replace(/ *%$/, '') } : cell
	);
	if (role === 'amplitude') return value;
	// An imaginary part may be written with its i.
	if (role === 'imaginary' && value.re === 0) return value;
	if (value.im !== 0) fail(cell, tr('expected a real number in this column.'));
	if (role === 'real') return value;
	if (role === 'imaginary') return c(0, value.re);
	if (isPhase(role)) {
		const hasOwnUnit = /[°ºπ]|deg|pi/i.test(cell.text);
		return expi(value.re * (hasOwnUnit ? 1 : (RADIANS_PER_UNIT[role] ?? 1)));
	}
	if (value.re < 0) fail(cell, tr('a size or a probability cannot be negative.'));
	return role === 'magnitude' ? value : c(Math.sqrt(value.re / (isPercent ? 100 : 1)));
}

/** The index that each row's label names. Basis states that are not listed are 0. */
function placesOf(
	{ cells, heading }: Column,
	role: ColumnRole,
	fail: Fail,
	notify: (message: string) => void
): { size: number; places: number[] } {
	const labels = cells.map(
		(cell) =>
			(role === 'bits' ? bitsIn(cell) : /^\|?(\d+)[⟩>]?$/.exec(cell.text)?.[1]) ??
			fail(
				cell,
				role === 'bits'
					? tr('expected bits such as 01, but found {found}.', { found: quoted(cell.text) })
					: tr('expected a whole number, but found {found}.', { found: quoted(cell.text) })
			)
	);
	const startsAtOne =
		role === 'index' && labels[0] === '1' && isCounting(cells) && qubitCount(cells.length);
	if (startsAtOne) notify(tr('The rows are taken to be numbered from 1.'));
	const places = labels.map(
		(label) => parseInt(label, role === 'bits' ? 2 : 10) - (startsAtOne ? 1 : 0)
	);
	const lengths =
		role === 'bits'
			? labels.map(({ length }) => length)
			: places.map((place) => place.toString(2).length);
	// A spreadsheet drops the zeros in front of bits, and our own heading, |q0 q1⟩, says how many.
	const width = lengths.reduce((a, b) => Math.max(a, b), heading.match(/q\d+/g)?.length ?? 1);
	requireWithin('entries', 2 ** width);
	if (role === 'bits' && lengths.some((length) => length < width)) {
		const short = cells.find((cell, row) => lengths[row] < width && /[⟩>]/.test(cell.text));
		if (short) fail(short, tr('the kets of this table have different lengths.'));
		notify(tr('Labels of fewer than {width} bits are read with zeros in front.', { width }));
	}
	const seen = new Set<number>();
	for (const [row, place] of places.entries()) {
		if (seen.has(place)) fail(cells[row], tr('two rows have the same label.'));
		seen.add(place);
	}
	const missing = 2 ** width - places.length;
	if (missing > 0)
		notify(
			trn(
				missing,
				'{n} basis state is not listed, and has the amplitude 0.',
				'{n} basis states are not listed, and have the amplitude 0.',
				{ n: formatCount(missing) }
			)
		);
	return { size: 2 ** width, places };
}
