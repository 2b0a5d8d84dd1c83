import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, onTestFinished, test } from 'vitest';
import type { CircuitDocument } from '../../../src/lib/circuit/document/types.ts';
import { latexFormula, latexText } from '../../../src/lib/formats/figures/latex-text.ts';
import { Circuit, writeCircuit } from '../../../src/lib/index.ts';
import { write } from '../../../src/lib/worker/services/exporting.ts';
import { drawn, SEEDED } from '../../circuit/document/drawn-circuits.ts';
import { SAMPLES } from './samples.ts';

const latexOf = (document: CircuitDocument) =>
	write({ name: 'Test', document }, 'quantikz', 'q0-first');
const rowsOf = (latex: string) => latex.split('\n').filter((line) => line.startsWith('\\lstick'));

test('a small circuit is written as the quantikz manual would', () => {
	const circuit = new Circuit(3, 1)
		.h(0)
		.cx(0, 2)
		.rz(-Math.PI / 4, 2)
		.swap(0, 1)
		.measure(2, 0);
	expect(rowsOf(writeCircuit(circuit, 'quantikz'))).toEqual([
		String.raw`\lstick{$q_{0}$} & \gate{H} & \ctrl{2} & \swap{1} & \qw & \qw \\`,
		String.raw`\lstick{$q_{1}$} & \qw & \qw & \targX{} & \qw & \qw \\`,
		String.raw`\lstick{$q_{2}$} & \qw & \targ{} & \gate{R_{z}(-\pi/4)} & \meter{\ensuremath{c_{0}}} & \qw`
	]);
});

test('empty steps are left out, and a gate under another’s line gets its own column', () => {
	expect(rowsOf(latexOf(drawn('cx 2 0 @3; h 1 @3', 3)))).toEqual([
		String.raw`\lstick{$q_{0}$} & \targ{} \vqw{2} & \qw & \qw \\`,
		String.raw`\lstick{$q_{1}$} & \qw & \gate{H} & \qw \\`,
		String.raw`\lstick{$q_{2}$} & \control{} & \qw & \qw`
	]);
});

test('labels cannot become commands, cells or comments', () => {
	const latex = latexOf(SAMPLES.hostile);
	expect(latex).toMatch(/^[ -~\n]*$/);
	expect(latex).not.toContain('\\input');
	expect(latex.match(/\\end\{quantikz\}/g)).toHaveLength(1);
	expect(latex).toContain(String.raw`\text{Schr\"{o}dinger`);
	expect(new Set(rowsOf(latex).map((row) => row.split(/(?<!\\)&/).length)).size).toBe(1);
});

test('any text comes out with balanced braces and no live special sign', () => {
	const anyText = fc.string({ unit: fc.constantFrom(...'\\{}$&#%^_~a é₁√\n量') });
	fc.assert(
		fc.property(anyText, fc.constantFrom(latexText, latexFormula), (text, convert) => {
			const live = convert(text).replace(
				/\\(?:text|ensuremath|backslash|surd|[{}$&#%^_~'])|_1/g,
				''
			);
			expect(live).not.toMatch(/[\\$&#%^_~\n]/);
			expect(live.split('{').length).toBe(live.split('}').length);
		}),
		SEEDED
	);
});

const hasLatex = spawnSync('kpsewhich', ['quantikz.sty', 'standalone.cls']).status === 0;

/** Typesets a figure, and returns its folder. */
function typeset(document: CircuitDocument) {
	const cwd = mkdtempSync(join(tmpdir(), 'quantikz-'));
	onTestFinished(() => rmSync(cwd, { recursive: true }));
	writeFileSync(join(cwd, 'figure.tex'), latexOf(document));
	const options = ['-interaction=nonstopmode', '-halt-on-error', '-no-shell-escape'];
	const { status, stdout } = spawnSync('pdflatex', [...options, 'figure.tex'], {
		cwd,
		encoding: 'utf8'
	});
	expect(status, stdout.slice(-800)).toBe(0);
	return cwd;
}

test.runIf(hasLatex).each(Object.entries(SAMPLES))('pdfLaTeX sets the %s sample', (_, document) => {
	typeset(document);
});

const hasPoppler = spawnSync('pdftotext', ['-v']).status === 0;

test.runIf(hasLatex && hasPoppler)('typeset conditions are whole, and do not overprint', () => {
	const cwd = typeset(SAMPLES.conditions);
	const page = spawnSync('pdftotext', ['-bbox', 'figure.pdf', '-'], { cwd, encoding: 'utf8' });
	const WORD = /xMin="(.+?)" yMin="(.+?)" xMax="(.+?)" yMax="(.+?)">(.+?)</g;
	const words = [...page.stdout.matchAll(WORD)].map(([, left, top, right, , text]) => ({
		left: +left,
		right: +right,
		top: +top,
		text
	}));
	const [first, second] = words
		.filter(({ text }) => text === 'if')
		.sort((a, b) => a.top - b.top || a.left - b.left);
	const endOfFirst = words.find(({ text }) => text.endsWith('101'));
	expect(first.top).toBeCloseTo(second.top);
	expect(endOfFirst.right).toBeLessThan(second.left);
	expect(words.filter(({ text }) => text === 'or')).toHaveLength(11);
});
