import { stepsUsed } from '../../circuit/document/edit-geometry.ts';
import type { CircuitDocument } from '../../circuit/document/types.ts';
import {
	BOX,
	MAX_TEXT_LENGTH,
	shapeOf,
	shapeWidth,
	type GateShape
} from '../../circuit/drawing/gate-shape.ts';
import { Columns } from '../../circuit/drawing/geometry.ts';
import { QuantumError } from '../../errors.ts';
import { formatCount, tr } from '../../language/translate.ts';

const MAX_GATES = 20_000;
/** Wires times columns. */
const MAX_CELLS = 1_000_000;
/** Of all conditions that are written out under the figure. */
const MAX_NOTE_LETTERS = 20_000;
const BETWEEN_COLUMNS = 20;
/** Twenty plain gates, which can still be read at the width of a page. */
const FOLD_AT = 20 * (BOX + BETWEEN_COLUMNS);

/** A circuit laid out for a page. */
export interface Figure {
	readonly columns: Columns;
	/** Runs of columns, one under the other. Each lists its columns' gates. */
	readonly parts: readonly { first: number; gates: readonly (readonly GateShape[])[] }[];
	/** Conditions too long to stand by their gates, each after the mark that stands there instead. */
	readonly notes: readonly string[];
}

/** Empty steps are left out, and a gate that would be drawn across another gets its own column. */
export function figureOf(document: CircuitDocument): Figure {
	refuseIfTooLarge(document);
	const marks = new Map<string, string>();
	const gates: GateShape[][] = [];
	for (const [index, placement] of document.placements.entries()) {
		const shape = shapeOf(placement, document.customGates);
		const beside =
			placement.step === document.placements[index - 1]?.step ? gates.at(-1) : undefined;
		const fits = beside?.every(({ top, bottom }) => bottom < shape.top || top > shape.bottom);
		if (!fits) gates.push([]);
		const step = gates.length - 1;
		gates[step].push({ ...shape, step, condition: markedIfLong(shape.condition, marks) });
	}
	const notes = [...marks].map(([condition, mark]) => `${mark} ${condition}`);
	if (notes.join('').length > MAX_NOTE_LETTERS) {
		const message = tr('This circuit’s conditions are past a figure’s limit of {limit} letters.', {
			limit: formatCount(MAX_NOTE_LETTERS)
		});
		throw new QuantumError('too-large', message);
	}
	const columns = new Columns(
		gates.flat().map((shape) => ({ step: shape.step, width: shapeWidth(shape) })),
		{ plain: BOX + BETWEEN_COLUMNS, gap: BETWEEN_COLUMNS }
	);
	const parts = columns
		.folded(gates.length, FOLD_AT)
		.map(({ first, end }) => ({ first, gates: gates.slice(first, end) }));
	return { columns, parts, notes };
}

function markedIfLong(condition: string, marks: Map<string, string>): string {
	if (condition.length <= MAX_TEXT_LENGTH) return condition;
	const mark = marks.get(condition) ?? `[${marks.size + 1}]`;
	marks.set(condition, mark);
	return mark;
}

/** A note as lines of at most `most` letters, broken at spaces where it has them. */
export function noteLines(note: string, most: number): string[] {
	const line = new RegExp(`\\S.{0,${most - 1}}(?= |$)|\\S.{${most - 1}}`, 'g');
	return note.match(line) ?? [];
}

function refuseIfTooLarge(document: CircuitDocument): void {
	const { placements, numQubits } = document;
	if (placements.length > MAX_GATES) {
		const limit = formatCount(MAX_GATES);
		const message = tr('This circuit is past a figure’s limit of {limit} gates.', { limit });
		throw new QuantumError('too-large', message);
	}
	if (numQubits * Math.min(stepsUsed(document), placements.length) > MAX_CELLS) {
		throw new QuantumError(
			'too-large',
			tr('This circuit is past a figure’s limit of a million cells (wires times steps).')
		);
	}
}
