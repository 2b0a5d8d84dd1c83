import type { CircuitDocument } from '../../circuit/document/types.ts';
import { START_KETS, circuitSummary } from '../../circuit/drawing/describe.ts';
import { TEXT, textWidth } from '../../circuit/drawing/gate-shape.ts';
import { ROW } from '../../circuit/drawing/geometry.ts';
import { msg, tr } from '../../language/translate.ts';
import { range } from '../../math/bits.ts';
import type { CircuitWriter } from '../writer.ts';
import { figureOf, noteLines } from './figure.ts';
import { COLORS } from './palette.ts';
import { element, escaped, ketAt, textAt } from './svg-elements.ts';
import { drawGate } from './svg-gate.ts';

const FONT = "'Inter Variable', Inter, 'Segoe UI', Helvetica, Arial, sans-serif";
const LABEL_SIZE = 15;
const MARGIN = 12;
const BETWEEN_PARTS = 36;
const NOTE = { letters: 80, lineHeight: 18 };
/** The dashed end of a wire that goes on in the next part. */
const TAIL = 20;

export const svgWriter: CircuitWriter = {
	title: 'SVG',
	purpose: msg('A picture that stays sharp at any size, for documents, slides and web pages.'),
	extension: 'svg',
	mediaType: 'image/svg+xml',
	write: ({ document, name }) => writeSvg(document, name)
};

function writeSvg(document: CircuitDocument, name?: string): string {
	const { numQubits, startStates } = document;
	const { columns, parts, notes } = figureOf(document);
	const lines = notes.flatMap((note) => noteLines(note, NOTE.letters));
	const lengths = parts.map(
		({ first, gates }) => columns.start(first + gates.length) - columns.start(first)
	);
	const wireLength = Math.max(ROW, ...lengths) + TAIL;
	const left = MARGIN + textWidth(`q${numQubits - 1}`, LABEL_SIZE) + (startStates ? 44 : 8);
	const pitch = ROW * numQubits + BETWEEN_PARTS;
	const width = Math.max(
		left + wireLength + (parts.length > 1 ? TAIL : 0) + MARGIN,
		...lines.map((line) => textWidth(line, TEXT.detail) + 2 * MARGIN)
	);
	const bottom = MARGIN + pitch * parts.length - BETWEEN_PARTS;
	const height = bottom + NOTE.lineHeight * lines.length + MARGIN;

	const drawn = parts.map(({ first, gates }, index) => {
		const wires = range(numQubits).map((wire) => {
			const ket = index === 0 && startStates ? START_KETS[startStates[wire]] : '';
			return drawWire(wire, ket, left, wireLength, index < parts.length - 1);
		});
		const transform = `translate(${left} ${MARGIN + ROW / 2 + pitch * index})`;
		const shift = TAIL / 2 - columns.start(first);
		const shapes = gates.flat().map((gate) => drawGate(gate, shift + columns.centre(gate.step)));
		return element('g', { transform }, onLines([...wires, ...shapes]));
	});
	const root = {
		xmlns: 'http://www.w3.org/2000/svg',
		width,
		height,
		viewBox: `0 0 ${width} ${height}`,
		role: 'img',
		'font-family': FONT,
		'font-weight': 700,
		'text-anchor': 'middle'
	};
	const content = [
		element('title', {}, escaped(name || tr('Quantum circuit'))),
		element('desc', {}, escaped(circuitSummary(document))),
		element('rect', { width, height, fill: COLORS.surface }),
		...drawn,
		...(lines.length > 0 ? [drawNotes(lines, bottom)] : [])
	];
	return `${element('svg', root, onLines(content))}\n`;
}

function onLines(elements: readonly string[]): string {
	return `\n${elements.join('\n')}\n`;
}

function drawWire(
	wire: number,
	ket: string,
	left: number,
	length: number,
	goesOn: boolean
): string {
	const y = ROW * wire;
	const line = { stroke: COLORS.wire, 'stroke-width': 2 };
	const label = { fill: COLORS['ink-soft'], 'font-weight': 400 };
	const words = [
		element(
			'text',
			{ x: MARGIN - left, y: y + 5, 'font-size': LABEL_SIZE, 'text-anchor': 'start' },
			`q${wire}`
		),
		ket && ketAt(-22, y + 5, LABEL_SIZE, ket, label.fill)
	];
	const tail = { d: `M${length + 4} ${y}h${TAIL - 4}`, 'stroke-dasharray': '2 4', ...line };
	return [
		element('g', label, words.join('')),
		element('path', { d: `M0 ${y}H${length}`, ...line }),
		goesOn ? element('path', tail) : ''
	].join('');
}

function drawNotes(lines: readonly string[], top: number): string {
	const texts = lines.map((line, at) =>
		textAt(MARGIN, top + NOTE.lineHeight * (at + 1), TEXT.detail, line)
	);
	return element(
		'g',
		{ fill: COLORS.ink, 'font-weight': 400, 'text-anchor': 'start' },
		onLines(texts)
	);
}
