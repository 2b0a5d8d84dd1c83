import type { CircuitDocument } from '../../circuit/document/types.ts';
import { START_KETS } from '../../circuit/drawing/describe.ts';
import { BOX, badgeWidth, type GateShape } from '../../circuit/drawing/gate-shape.ts';
import type { Mark } from '../../circuit/drawing/marks.ts';
import { msg } from '../../language/translate.ts';
import { range } from '../../math/bits.ts';
import type { CircuitWriter } from '../writer.ts';
import { figureOf, noteLines } from './figure.ts';
import { latexFormula, latexText } from './latex-text.ts';

type Column = readonly GateShape[];

/** A condition set in script size, against the same text in the editor's pixels. */
const POINTS_PER_PIXEL = 0.7;
const NOTE_LETTERS = 80;

const PREAMBLE = [
	'% For your own document, copy the environment. It needs quantikz or quantikz2:',
	'% if your preamble loads neither, add the line with \\usepackage.',
	'\\documentclass[border=6pt]{standalone}',
	'\\usepackage{quantikz}'
];

const BARRIER_STYLE = 'style={dashed,minimum width=0pt,inner xsep=0pt,inner ysep=6pt}';
const CONDITION_STYLE =
	'style={dotted,rounded corners,inner sep=1pt},label style={label position=below,anchor=north,yshift=-0.2cm}';

export const quantikzWriter: CircuitWriter = {
	title: 'LaTeX',
	purpose: msg(
		'A document that draws the circuit with the quantikz package, for papers and reports.'
	),
	extension: 'tex',
	mediaType: 'application/x-tex',
	write: ({ document }) => writeQuantikz(document)
};

function writeQuantikz(document: CircuitDocument): string {
	const { parts, notes } = figureOf(document);
	const environments = parts.flatMap(({ gates }, index) => {
		const isLast = index === parts.length - 1;
		const cells = gates.map((column) => cellsOf(column, document.numQubits));
		const overhangs = [0, ...gates.map(overhang), 0];
		const rows = range(document.numQubits).map((wire) => {
			const start = index === 0 ? document.startStates?.[wire] : undefined;
			const ket = start ? `\\;${symbolCode(START_KETS[start])}` : '';
			const end = isLast ? '\\qw' : '\\qw \\rstick{$\\cdots$}';
			// Only the first row can widen the gap between two columns.
			const rest = [...cells.map((column) => column[wire]), end].map((cell, at) => {
				const extra = wire === 0 ? overhangs[at] + overhangs[at + 1] : 0;
				return ` &${extra > 0 ? `[${extra}pt]` : ''} ${cell}`;
			});
			return `\\lstick{$q_{${wire}}${ket}$}${rest.join('')}`;
		});
		const options = [
			...(gates.flat().some(({ condition }) => condition) ? ['row sep=0.8cm'] : []),
			...(isLast && notes.length > 0 ? [notesOption(notes)] : [])
		];
		const begin = `\\begin{quantikz}${options.length > 0 ? `[${options.join(',')}]` : ''}`;
		return [begin, rows.join(' \\\\\n') || '{}', '\\end{quantikz}'];
	});
	const pages = parts.length > 1 ? ['\\standaloneenv{quantikz}'] : [];
	return [...PREAMBLE, ...pages, '\\begin{document}', ...environments, '\\end{document}', ''].join(
		'\n'
	);
}

/** How far a column's conditions reach to each side, in points. quantikz leaves them no room. */
function overhang(column: Column): number {
	const widest = Math.max(BOX, ...column.map(badgeWidth));
	return Math.ceil((POINTS_PER_PIXEL * (widest - BOX)) / 2);
}

/** Sets the long conditions under the figure. */
function notesOption(notes: readonly string[]): string {
	const lines = notes.flatMap((note) => noteLines(note, NOTE_LETTERS)).map(conditionCode);
	const place = 'anchor=north west,align=left,yshift=-0.8cm] at (current bounding box.south west)';
	return `execute at end picture={\\node[${place} {\n${lines.join(' \\\\\n')}};}`;
}

/** One cell for each wire. */
function cellsOf(column: Column, numQubits: number): string[] {
	const cells = new Array<string>(numQubits).fill('\\qw');
	for (const gate of column) {
		const marks = [...gate.marks].sort((a, b) => a.qubit - b.qubit);
		for (const [index, mark] of marks.entries()) {
			const next = marks.at(index + 1);
			cells[mark.qubit] = cellOf(gate, mark, next && next.qubit - mark.qubit);
		}
		if (gate.condition) cells[gate.top] += ` ${conditionFrame(gate)}`;
	}
	return cells;
}

/** `down` is how many wires lower the gate's next mark is. */
function cellOf(gate: GateShape, mark: Mark, down?: number): string {
	const joined = (cell: string): string => (down ? `${cell} \\vqw{${down}}` : cell);
	switch (mark.shape) {
		case 'dot':
			return down ? `\\ctrl{${down}}` : '\\control{}';
		case 'open':
			return down ? `\\octrl{${down}}` : '\\ocontrol{}';
		case 'swap':
			return down ? `\\swap{${down}}` : '\\targX{}';
		case 'plus':
			return joined('\\targ{}');
		case 'meter':
			return `\\meter{\\ensuremath{${withIndices(gate.clbit)}}}`;
		case 'barrier':
			return barrierCell(gate, mark);
		case 'box':
			return joined(`\\gate${mark.wires > 1 ? `[${mark.wires}]` : ''}{${boxCode(gate, mark)}}`);
	}
}

/** A thin dashed frame, drawn once for each run of neighbouring wires. */
function barrierCell({ marks }: GateShape, { qubit }: Mark): string {
	const covers = (wire: number): boolean => marks.some((mark) => mark.qubit === wire);
	if (covers(qubit - 1)) return '\\qw';
	let wires = 1;
	while (covers(qubit + wires)) wires++;
	return `\\qw \\gategroup[${wires},steps=1,${BARRIER_STYLE}]{}`;
}

function conditionFrame({ top, bottom, condition }: GateShape): string {
	return `\\gategroup[${bottom - top + 1},steps=1,${CONDITION_STYLE}]{${conditionCode(condition)}}`;
}

/** Bits and numbers are a formula, and the words between them are text. */
function conditionCode(condition: string): string {
	const code = condition
		.split(/((?:c\d+|[\d=()[\]])+)/)
		.map((piece, at) => (at % 2 ? withIndices(piece) : piece && latexText(piece)));
	return `\\ensuremath{\\scriptstyle ${code.join('')}}`;
}

function withIndices(bits: string): string {
	return bits.replace(/c(\d+)/g, 'c_{$1}');
}

function boxCode({ symbol, isNamed, modifiers, angles }: GateShape, { piece }: Mark): string {
	const name = isNamed && !/^[A-Za-z]$/.test(symbol) ? latexText(symbol) : symbolCode(symbol);
	const raised = modifiers ? `{${name}}^{${latexFormula(modifiers)}}` : name;
	return (
		raised + (angles && `(${latexFormula(angles)})`) + (piece ? `\\,{\\scriptstyle[${piece}]}` : '')
	);
}

/** A standard gate's symbol, as a textbook sets it. */
function symbolCode(symbol: string): string {
	if (symbol.endsWith('⟩')) return `\\ket{${latexFormula(symbol.slice(1, -1))}}`;
	if (symbol.endsWith('†')) return `${symbolCode(symbol.slice(0, -1))}^\\dagger`;
	if (symbol.startsWith('√')) return `\\sqrt{${symbolCode(symbol.slice(1))}}`;
	const indexed = /^([RU])([xyz]+|\d)$/.exec(symbol);
	if (indexed) return `${indexed[1]}_{${indexed[2]}}`;
	return /^[A-Za-z]$/.test(symbol) ? symbol : latexText(symbol);
}
