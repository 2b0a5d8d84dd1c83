import {
	BOX,
	TEXT,
	badgeWidth,
	boxWidth,
	symbolSize,
	type GateShape
} from '../../circuit/drawing/gate-shape.ts';
import { ROW } from '../../circuit/drawing/geometry.ts';
import type { Mark } from '../../circuit/drawing/marks.ts';
import { COLORS, FAMILY_COLORS } from './palette.ts';
import { element, escaped, ketAt, textAt } from './svg-elements.ts';

/** The gate centred on `x`, where wire 0 runs at y = 0. */
export function drawGate(gate: GateShape, x: number): string {
	const { marks, top, bottom, isJoined, condition } = gate;
	const { ink } = FAMILY_COLORS[gate.family];
	const parts = [
		isJoined ? stroke(`M0 ${ROW * top}V${ROW * bottom}`, ink) : '',
		...marks.map((mark) => drawMark(gate, mark)),
		condition && drawBadge(gate)
	];
	return element('g', { transform: `translate(${x})`, fill: ink }, parts.join(''));
}

function stroke(d: string, color: string, more = {}): string {
	return element('path', { d, fill: 'none', stroke: color, 'stroke-width': 3, ...more });
}

function drawMark(gate: GateShape, mark: Mark): string {
	const { fill, ink } = FAMILY_COLORS[gate.family];
	const y = ROW * mark.qubit;
	const circle = (r: number, inside: string): string =>
		element('circle', { cy: y, r, fill: inside, stroke: ink, 'stroke-width': 3 });
	switch (mark.shape) {
		case 'dot':
			return circle(7.5, ink);
		case 'open':
			return circle(7.5, COLORS.surface);
		case 'plus':
			return circle(16, fill) + stroke(`M-16 ${y}h32M0 ${y - 16}v32`, ink);
		case 'swap':
			return stroke(`M-9 ${y - 9}l18 18M9 ${y - 9}l-18 18`, ink);
		case 'barrier':
			return stroke(`M0 ${y - ROW / 2 + 3}v${ROW - 6}`, ink, { 'stroke-dasharray': '10 6' });
		case 'meter': {
			const dial = `M-11 ${y}a11 11 0 0 1 22 0M0 ${y}l8-14`;
			const needle = stroke(dial, ink, { 'stroke-width': 2.25, 'stroke-linecap': 'round' });
			return drawBox(gate, mark) + needle + textAt(0, y + 15, TEXT.detail, gate.clbit);
		}
		case 'box':
			return drawBox(gate, mark) + drawWords(gate, mark);
	}
}

function drawBox(gate: GateShape, { qubit, wires }: Mark): string {
	const width = boxWidth(gate);
	return element('rect', {
		x: -width / 2,
		y: ROW * qubit - BOX / 2,
		width,
		height: BOX + ROW * (wires - 1),
		rx: 12,
		fill: FAMILY_COLORS[gate.family].fill
	});
}

function drawWords(gate: GateShape, { qubit, wires, piece }: Mark): string {
	const { symbol, modifiers, angles } = gate;
	const size = symbolSize(gate);
	const middle = ROW * (qubit + (wires - 1) / 2);
	const y = middle + (angles ? 0 : Math.round(0.36 * size));
	if (!gate.isNamed && symbol.endsWith('⟩')) {
		return ketAt(-1, y, size, symbol, FAMILY_COLORS[gate.family].ink);
	}
	const raised =
		modifiers && element('tspan', { dy: -6, 'font-size': TEXT.raised }, escaped(modifiers));
	return [
		element('text', { y, 'font-size': size }, escaped(symbol) + raised),
		angles && textAt(0, middle + 15, TEXT.detail, angles),
		piece ? textAt(9 - boxWidth(gate) / 2, middle - 13, TEXT.badge, String(piece)) : ''
	].join('');
}

function drawBadge(gate: GateShape): string {
	const width = badgeWidth(gate);
	const y = ROW * gate.bottom + 20;
	const outline = { fill: COLORS.surface, stroke: COLORS.wire };
	const pill = element('rect', { x: -width / 2, y, width, height: 15, rx: 7.5, ...outline });
	return element('g', { fill: COLORS.ink }, pill + textAt(0, y + 11, TEXT.badge, gate.condition));
}
