import { tr } from '../../language/translate.ts';
import { spanOf } from '../document/edit-geometry.ts';
import type { Placement } from '../document/types.ts';
import { conditionText, paramsText } from './describe.ts';
import { customGateOf, faceOf, type CustomGates, type GateFace } from './gate-face.ts';
import { marksOf, modifierText, type Mark } from './marks.ts';

/** The side of a plain gate's box, and the sizes of its texts, in the editor's pixels. */
export const BOX = 46;
export const TEXT = { symbol: 18, word: 14, raised: 11, detail: 12, badge: 10 };

/** A gate as it is drawn anywhere. Its texts are plain single lines, and may be empty. */
export interface GateShape {
	readonly step: number;
	readonly marks: readonly Mark[];
	readonly top: number;
	readonly bottom: number;
	/** Whether a line joins the marks. */
	readonly isJoined: boolean;
	readonly family: GateFace['family'];
	readonly symbol: string;
	/** The symbol is the user's own wording. */
	readonly isNamed: boolean;
	readonly modifiers: string;
	readonly angles: string;
	/** The bit that a measurement writes, such as `c0`. */
	readonly clbit: string;
	readonly condition: string;
}

/** One endless label must not stretch a figure past what LaTeX or a canvas can hold. */
export const MAX_TEXT_LENGTH = 48;

/** Text on one line, ending in an ellipsis if it has more than `most` letters. */
export function shortLine(text: string, most = MAX_TEXT_LENGTH): string {
	const letters = [...text.replace(/[\s\p{Cc}]+/gu, ' ')];
	return letters.length <= most ? letters.join('') : `${letters.slice(0, most - 1).join('')}…`;
}

export function shapeOf(placement: Placement, customGates: CustomGates): GateShape {
	const { step, gate, label, clbits = [], condition } = placement;
	const face = faceOf(gate, customGates);
	const marks = marksOf(placement, face);
	const [top, bottom] = spanOf(placement);
	return {
		step,
		marks,
		top,
		bottom,
		isJoined: marks.length > 1 && face.glyph !== 'barrier',
		family: face.family,
		symbol: shortLine(label ?? face.symbol),
		isNamed: label !== undefined || customGateOf(gate, customGates) !== undefined,
		modifiers: modifierText(placement),
		angles: shortLine(paramsText(placement)),
		clbit: clbits.map((bit) => `c${bit}`).join(),
		condition: condition ? tr('if {condition}', { condition: conditionText(condition) }) : ''
	};
}

export function symbolSize({ symbol }: GateShape): number {
	return symbol.length > 3 ? TEXT.word : TEXT.symbol;
}

export function boxWidth(shape: GateShape): number {
	if (shape.clbit) return Math.max(BOX, textWidth(shape.clbit, TEXT.detail) + 8);
	const name = textWidth(shape.symbol, symbolSize(shape)) + textWidth(shape.modifiers, TEXT.raised);
	const words = Math.max(name, textWidth(shape.angles, TEXT.detail));
	return Math.max(BOX, 2 * Math.ceil(words / 2) + 10);
}

export function badgeWidth({ condition }: GateShape): number {
	return condition ? textWidth(condition, TEXT.badge) + 10 : 0;
}

/** The room that a gate takes along its wires. */
export function shapeWidth(shape: GateShape): number {
	const hasBox = shape.marks.some((mark) => mark.shape === 'box' || mark.shape === 'meter');
	return Math.max(hasBox ? boxWidth(shape) : BOX, badgeWidth(shape));
}

/** An edit keeps most placements, so a long circuit is measured only once. */
const measured = new WeakMap<Placement, number>();

/** `shapeWidth`, remembered. A changed custom gate has a new key, and so new placements. */
export function gateWidth(placement: Placement, customGates: CustomGates): number {
	let width = measured.get(placement);
	if (width === undefined) {
		width = shapeWidth(shapeOf(placement, customGates));
		measured.set(placement, width);
	}
	return width;
}

/** A generous guess, as nothing is laid out to measure it, and a figure's reader picks the font. */
export function textWidth(text: string, size: number): number {
	return Math.ceil(size * [...text].reduce((sum, letter) => sum + letterWidth(letter), 0));
}

function letterWidth(letter: string): number {
	if (/[ .,:;|!'()/iljft]/.test(letter)) return 0.42;
	if (/[MWmw@%\u2e80-\u{10ffff}]/u.test(letter)) return 1.1;
	return /[\p{Ll}\d]/u.test(letter) ? 0.7 : 0.82;
}
