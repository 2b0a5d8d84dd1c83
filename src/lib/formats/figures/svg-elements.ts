import { textWidth } from '../../circuit/drawing/gate-shape.ts';

type Attributes = Readonly<Record<string, string | number>>;

/** Attribute values are ours. A user's words go in `content`, through `escaped`. */
export function element(name: string, attributes: Attributes, content?: string): string {
	const listed = Object.entries(attributes).map(([key, value]) => ` ${key}="${value}"`);
	const start = `<${name}${listed.join('')}`;
	return content === undefined ? `${start}/>` : `${start}>${content}</${name}>`;
}

/** Also replaces the characters that XML forbids, even as references. */
export function escaped(text: string): string {
	return text
		.replace(/[\p{Cc}\p{Cs}\ufffe\uffff]/gu, '\ufffd')
		.replace(/[&<>"']/g, (sign) => `&#${sign.charCodeAt(0)};`);
}

export function textAt(x: number, y: number, size: number, text: string): string {
	return element('text', { x, y, 'font-size': size }, escaped(text));
}

/** Centred like `textAt`. Many fonts lack ⟩, so the brackets are lines. */
export function ketAt(x: number, y: number, size: number, ket: string, color: string): string {
	const inside = ket.slice(1, -1);
	const reach = Math.ceil(textWidth(inside, size) / 2) + 1;
	const [top, half] = [y - size + 2, Math.round(0.55 * size)];
	const d = `M${x - reach - 1} ${top}v${2 * half}M${x + reach} ${top}l4 ${half}l-4 ${half}`;
	const brackets = element('path', { d, fill: 'none', stroke: color, 'stroke-width': size / 10 });
	return brackets + textAt(x, y, size, inside);
}
