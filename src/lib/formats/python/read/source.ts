// A script or a notebook as one Python text, and the way back from a place in it to the user's own.
import * as v from 'valibot';
import { QuantumError, type ErrorCode, type SourcePosition } from '../../../errors.ts';
import { tr } from '../../../language/translate.ts';
import { errorAt, positionAt } from '../../text/position.ts';
import { notebookSchema } from '../format.ts';

/** The statement after these magics is run, so it is kept. */
const RUNS_ITS_LINE = /^([ \t]*)(%time +|>>> |\.\.\. )(.*)/gm;
const MAGIC = /^([ \t]*)(?:%{1,2}[a-z]|![\w./]|pip install |[\w.]+\?{1,2}$).*/gm;
/** Under any other cell magic, a cell is not run as Python. */
const OTHER_LANGUAGE = /^\s*%%(?!time\b|capture\b)/;

export class Source {
	readonly python: string;
	/** The offset of the first magic or shell command, all of which are skipped. */
	readonly magicAt: number | undefined;
	readonly #file: string;
	readonly #cells: { number: number; start: number; text: string }[] = [];

	constructor(file: string, json: unknown) {
		this.#file = file;
		let joined = json === undefined ? dedented(file) : '';
		for (const [index, { cell_type, source }] of (json === undefined
			? []
			: v.parse(notebookSchema, json).cells
		).entries()) {
			const text = [source].flat().join('').replaceAll('\r\n', '\n');
			if (cell_type !== 'code' || OTHER_LANGUAGE.test(text)) continue;
			this.#cells.push({ number: index + 1, start: joined.length, text });
			joined += `${dedented(text)}\n`;
		}
		let magicAt: number | undefined;
		// Every line keeps its length, so that offsets stay true.
		this.python = `${joined}\n`
			.replace(RUNS_ITS_LINE, (line, indent: string, _, rest: string) =>
				(indent + rest).padEnd(line.length)
			)
			.replace(MAGIC, (line, indent: string, at: number) => {
				magicAt ??= at;
				return `${indent}0`.padEnd(line.length);
			});
		this.magicAt = magicAt;
	}

	/** In a notebook, the line of the file that holds that line of a cell. */
	positionOf(offset: number): SourcePosition {
		const cell = this.#cellAt(offset);
		if (!cell) return positionAt(this.python, offset);
		const { line, column } = positionAt(cell.text, offset - cell.start);
		const written = JSON.stringify(cell.text.split('\n')[line - 1] ?? '').slice(1, -1);
		const found = this.#file.indexOf(written, this.#cellOffset(cell.number));
		if (found < 0) return { line, column };
		const start = positionAt(this.#file, found);
		return { line: start.line, column: start.column + column - 1 };
	}

	errorAt(offset: number, code: ErrorCode, problem: string): QuantumError {
		const cell = this.#cellAt(offset);
		if (!cell)
			return errorAt(this.python, Math.min(offset, this.python.trimEnd().length), code, problem);
		const { line } = positionAt(cell.text, offset - cell.start);
		const message = tr('Cell {cell}, line {line}: {problem}', { cell: cell.number, line, problem });
		return new QuantumError(code, message, this.positionOf(offset));
	}

	#cellAt(offset: number): { number: number; start: number; text: string } | undefined {
		return this.#cells.filter(({ start }) => start <= offset).at(-1);
	}

	#cellOffset(number: number): number {
		return [...this.#file.matchAll(/"cell_type"/g)][number - 1]?.index ?? 0;
	}
}

/** Code copied from inside a function or a web page is indented as a whole. The spaces go to each line's end. */
function dedented(text: string): string {
	const [, indent = ''] = /^([ \t]*)[^\s#]/m.exec(text) ?? [];
	if (!indent) return text;
	return text
		.split('\n')
		.map((line) =>
			line.startsWith(indent)
				? line.endsWith('\\')
					? line
					: line.slice(indent.length) + indent
				: line
		)
		.join('\n');
}
