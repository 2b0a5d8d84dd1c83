// Where things stand in a drawn circuit: the editor, thumbnails, stage pictures, SVG and quantikz
// all take their columns from here. Lengths are the editor's pixels unless a caller gives others.
import { firstIndexFrom } from '../document/edit-geometry.ts';
import type { CircuitDocument } from '../document/types.ts';
import { gateWidth } from './gate-shape.ts';

/** From one wire to the next. */
export const ROW = 64;

export interface Spacing {
	/** The width of a column that is empty, or holds only plain gates. */
	readonly plain: number;
	/** The least room between the gates of neighbouring columns. */
	readonly gap: number;
	/** No column grows past this. Whoever sets it must clip longer text. */
	readonly widest?: number;
}

/** Something that needs room in a column. */
export interface Occupant {
	readonly step: number;
	readonly width: number;
}

/** Columns of their own widths, without end. Only those wider than plain are stored. */
export class Columns {
	readonly plain: number;
	readonly #wide: { step: number; width: number; start: number }[] = [];

	/** `occupants` are in order of step. */
	constructor(occupants: Iterable<Occupant>, { plain, gap, widest = Infinity }: Spacing) {
		this.plain = plain;
		for (const occupant of occupants) {
			const { step } = occupant;
			const width = Math.min(occupant.width + gap, widest);
			if (width <= plain) continue;
			const last = this.#wide.at(-1);
			if (last?.step === step) last.width = Math.max(last.width, width);
			else this.#wide.push({ step, width, start: this.start(step) });
		}
	}

	/** The left edge of a column, which is also the width of all before it. */
	start(step: number): number {
		const before = this.#wide[firstIndexFrom(this.#wide, step) - 1];
		if (!before) return step * this.plain;
		return before.start + before.width + (step - before.step - 1) * this.plain;
	}

	width(step: number): number {
		return this.start(step + 1) - this.start(step);
	}

	centre(step: number): number {
		return this.start(step) + this.width(step) / 2;
	}

	/** The column that holds `x`; negative to the left of the first. */
	stepAt(x: number): number {
		if (x < 0) return Math.floor(x / this.plain);
		let [low, high] = [0, Math.floor(x / this.plain)];
		while (low < high) {
			const middle = Math.ceil((low + high) / 2);
			if (this.start(middle) <= x) low = middle;
			else high = middle - 1;
		}
		return low;
	}

	/** Breaks the first `count` columns into runs no wider than `room`, as text is broken into lines. */
	folded(count: number, room: number): { first: number; end: number }[] {
		const runs = [];
		let first = 0;
		do {
			const end = Math.min(count, Math.max(first + 1, this.stepAt(this.start(first) + room)));
			runs.push({ first, end });
			first = end;
		} while (first < count);
		return runs;
	}
}

/** A column for each step of a document, as wide as its widest gate needs. */
export function columnsOf({ placements, customGates }: CircuitDocument, spacing: Spacing): Columns {
	const occupants = placements.map((placement) => ({
		step: placement.step,
		width: gateWidth(placement, customGates)
	}));
	return new Columns(occupants, spacing);
}
