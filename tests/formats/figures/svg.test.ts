// @vitest-environment jsdom
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import type { CircuitDocument } from '../../../src/lib/circuit/document/types.ts';
import { COLORS, FAMILY_COLORS } from '../../../src/lib/formats/figures/palette.ts';
import { Circuit, writeCircuit } from '../../../src/lib/index.ts';
import { write } from '../../../src/lib/worker/services/exporting.ts';
import { drawn } from '../../circuit/document/drawn-circuits.ts';
import { HOSTILE_LABELS, SAMPLES } from './samples.ts';

function parsed(svg: string) {
	const picture = new DOMParser().parseFromString(svg, 'image/svg+xml');
	expect(picture.querySelector('parsererror')?.textContent).toBeUndefined();
	return picture;
}

const pictureOf = (document: CircuitDocument, name = 'Test') =>
	parsed(write({ name, document }, 'svg', 'q0-first'));
const all = (picture: Document, selector: string) => [...picture.querySelectorAll(selector)];
const texts = (picture: Document) => all(picture, 'text').map(({ textContent }) => textContent);

test('a Bell pair has a box, then a dot on q0 and a plus on q1', () => {
	const picture = parsed(writeCircuit(new Circuit(2, 1).h(0).cx(0, 1).measure(1, 0), 'svg'));
	expect(texts(picture)).toEqual(['q0', 'q1', 'H', 'c0']);
	const circles = all(picture, 'circle').map((circle) =>
		['cy', 'r'].map((key) => Number(circle.getAttribute(key)))
	);
	expect(circles).toEqual([
		[0, 7.5],
		[64, 16]
	]);
});

test('angles, modifiers, conditions and start states are written out', () => {
	expect(texts(pictureOf(SAMPLES.features))).toEqual(
		expect.arrayContaining(['−i', 'Oracle†', 'if c0=1', 'c11'])
	);
	expect(texts(pictureOf(SAMPLES.standard))).toContain('π/4, −0.3, θ/2');
});

test('a long condition is written out whole, once, under the figure', () => {
	const written = texts(pictureOf(SAMPLES.conditions));
	expect(written.filter((text) => text === '[1]')).toHaveLength(2);
	expect(written.slice(-2).join(' ')).toBe(
		'[1] if (c0=0 or c1=1 or c2=0 or c3=1 or c4=0 or c5=1 or c6=0 or c7=1 or c8=0 or c9=1 or c10=0 or c11=1)'
	);
});

test('names and labels stay text', () => {
	const name = '</title><script>1</script>';
	const picture = pictureOf(SAMPLES.hostile, name);
	expect(picture.querySelector('title')?.textContent).toBe(name);
	expect(texts(picture)).toEqual(expect.arrayContaining(HOSTILE_LABELS.slice(0, 7)));
	expect(new Set(all(picture, '*').map(({ tagName }) => tagName))).toEqual(
		new Set(['svg', 'title', 'desc', 'rect', 'g', 'text', 'path'])
	);
});

test('a long circuit is folded, and loses no gate', () => {
	const picture = pictureOf(
		drawn(Array.from({ length: 90 }, (_, step) => `h 0 @${step}`).join(';'), 1)
	);
	expect(Number(picture.documentElement.getAttribute('width'))).toBeLessThan(1500);
	expect(texts(picture).filter((text) => text === 'H')).toHaveLength(90);
	expect(texts(picture).filter((text) => text === 'q0')).toHaveLength(5);
});

test('a circuit past the limit is refused', () => {
	const circuit = new Circuit(1);
	for (let count = 0; count <= 20_000; count++) circuit.h(0);
	expect(() => writeCircuit(circuit, 'svg')).toThrow(
		expect.objectContaining({ code: 'too-large' })
	);
});

test('the colours are those of the light theme', () => {
	const [light] = readFileSync('src/lib/ui/theme/tokens.css', 'utf8').split('@media');
	for (const [name, color] of Object.entries(COLORS))
		expect(light).toContain(`--${name}: ${color};`);
	for (const [family, { fill, ink }] of Object.entries(FAMILY_COLORS)) {
		expect(light).toContain(`--${family}-fill: ${fill};`);
		expect(light).toContain(`--${family}-ink: ${ink};`);
	}
});
