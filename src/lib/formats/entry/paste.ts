import type { InputKind } from '../../compiler/workbench/types.ts';
import { QuantumError } from '../../errors.ts';
import { tr } from '../../language/translate.ts';
import { qubitCount } from '../../math/bits.ts';
import { readBlock, surveyState } from '../typed/read.ts';
import type { Written } from './types.ts';
import { cellsOf } from './written.ts';

export interface CellPlace {
	row: number;
	column: number;
}

/**
 * The entry after text is pasted into a cell of its grid. A part fills the cells from there on, as
 * in a spreadsheet. A whole matrix or state takes the grid's place, and so does text that cannot be
 * read, so that it can be mended.
 */
export function pasted(
	kind: InputKind,
	cells: readonly string[][],
	at: CellPlace,
	text: string
): Written {
	const block = blockIn(kind, text);
	if (!block) return text;
	const [height, width] = [block.length, block[0].length];
	// A whole row or column can start in only one place.
	const top = height === cells.length ? 0 : at.row;
	const left = width === cells[0].length ? 0 : at.column;
	const fits = top + height <= cells.length && left + width <= cells[0].length;
	const isWhole = Boolean(qubitCount(height)) && width === (kind === 'state' ? 1 : height);
	if (isWhole && (!fits || top + left === 0)) return text;
	if (!fits) {
		throw new QuantumError(
			'invalid-matrix',
			tr(
				'The pasted entries ({height} × {width}) do not fit from this cell, so nothing was changed.',
				{ height, width }
			)
		);
	}
	return cells.map((line, row) =>
		line.map((old, column) => block[row - top]?.[column - left] ?? old)
	);
}

/** Undefined where the text places its own entries, by kets or labels, or cannot be read. */
function blockIn(kind: InputKind, text: string): string[][] | undefined {
	try {
		if (kind === 'state' && (/[|⟩>]|\\ket/.test(text) || surveyState(text))) return undefined;
		const block = cellsOf(readBlock(text));
		if (kind === 'matrix') return block;
		return block.length === 1 || block[0].length === 1
			? block.flat().map((cell) => [cell])
			: undefined;
	} catch (error) {
		if (!(error instanceof QuantumError)) throw error;
	}
}
