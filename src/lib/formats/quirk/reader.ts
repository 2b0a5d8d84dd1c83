import * as v from 'valibot';
import { Circuit, StatePreparation, UnitaryGate } from '../../circuit/model.ts';
import { QuantumError } from '../../errors.ts';
import { msg, tr } from '../../language/translate.ts';
import { Matrix } from '../../math/matrix.ts';
import { nearestUnitary } from '../../math/nearest-unitary.ts';
import { INPUT_TOLERANCE, unitarityDefect } from '../../math/unitary.ts';
import { requireWithin } from '../limits.ts';
import type { CircuitReader, Imported } from '../reader.ts';
import { savableDocument } from '../savable.ts';
import { quoted } from '../text/position.ts';
import { CLOCK } from './clock.ts';
import { addColumn } from './column.ts';
import type { Board } from './column.ts';
import { readQuirkMatrix } from './formula.ts';
import { builtInPiece, smallGate } from './pieces.ts';
import type { Placed, QuirkPiece } from './pieces.ts';
import { BITS_VERSION, MOST_WIRES, quirkSchema } from './schema.ts';
import type { Cell, Column, CustomCell, QuirkFile } from './schema.ts';

/** Quirk itself calls a matrix unitary within about this, since people type 0.707. */
const ROUNDED_MATRIX = 1e-2;

const START_LETTERS: Readonly<Record<string, string>> = { i: 'r', '-i': 'l' };

export const quirkReader: CircuitReader = {
	title: msg('Quirk'),
	recognizes: ({ json }) => typeof json === 'object' && json !== null && 'cols' in json,
	read({ json }) {
		requireWithin('operations', cellsIn(json));
		const result = v.safeParse(quirkSchema, json, { abortEarly: true });
		if (result.success) return new QuirkImport(result.output).read();
		const [issue] = result.issues;
		throw new QuantumError(
			'invalid-file',
			tr('This Quirk circuit is damaged at {place}. {reason}', {
				place: quoted(v.getDotPath(issue) ?? ''),
				reason: issue.message
			})
		);
	}
};

/** Counted before anything else is done. Each is a text, as a gate's id is. */
function cellsIn(json: unknown): number {
	if (typeof json !== 'object' || json === null) return typeof json === 'string' ? 1 : 0;
	const parts: unknown[] = Array.isArray(json)
		? json
		: 'id' in json && 'arg' in json
			? [json.id]
			: Object.values(json);
	return parts.reduce<number>((sum, part) => sum + cellsIn(part), 0);
}

class QuirkImport {
	readonly #notices = new Set<string>();
	/** Each gives its piece on first use, so that an unused entry of the toolbox does no harm. */
	readonly #customs = new Map<string, { order: number; piece: () => QuirkPiece }>();
	readonly #builtIns = new Map<string, QuirkPiece | undefined>();
	#depth = 0;

	constructor(readonly file: QuirkFile) {
		if (file.gatewright && file.gatewright.version > BITS_VERSION) {
			throw new QuantumError(
				'newer-version',
				tr('This Quirk link was made by a newer version of Gatewright.')
			);
		}
		for (const [order, custom] of file.gates.entries()) {
			const { id = '' } = custom;
			if (this.#customs.has(id))
				throw new QuantumError(
					'invalid-file',
					tr('Two Quirk gates have the id {id}.', { id: quoted(id) })
				);
			let piece: QuirkPiece | undefined;
			this.#customs.set(id, { order, piece: () => (piece ??= this.#customPiece(custom, order)) });
		}
	}

	read(): Imported {
		const { cols, gatewright } = this.file;
		const columns = this.#place(cols, Infinity);
		const starts = this.file.init
			.slice(0, MOST_WIRES)
			.map((start) => START_LETTERS[start] ?? String(start));
		const width = Math.max(2, heightOf(columns), starts.join('').replace(/0+$/, '').length);
		const bits = gatewright?.bits ?? measuredWires(columns);
		requireWithin('bits', bits.length);
		const circuit = new Circuit(width, bits.length);
		circuit.compose(
			new StatePreparation(
				starts.slice(0, width).reverse().join('').padStart(width, '0')
			).requireBody()
		);
		const clbits = Array.from({ length: width }, (_, wire) =>
			bits.flatMap((held, clbit) => (held === wire ? clbit : []))
		);
		this.#fill(circuit, columns, (wire) => clbits[wire]);
		const notices = Array.from(this.#notices, (message) => ({ message }));
		if (circuit.parameters.length === 0) return { circuit, notices };
		// The slider starts where Quirk's clock does.
		return {
			circuit,
			notices,
			document: { ...savableDocument(circuit), parameters: { [CLOCK]: 0 } }
		};
	}

	#fill(circuit: Circuit, columns: readonly Placed[][], clbitsOf?: Board['clbitsOf']): void {
		const board: Board = {
			circuit,
			clbitsOf,
			measured: new Set(),
			constants: new Map(),
			notice: (message) => this.#notices.add(message)
		};
		requireWithin('operations', sizeOf(columns));
		for (const [index, column] of columns.entries()) {
			inColumn(index, () => addColumn(board, column));
			requireWithin('operations', circuit.instructions.length);
		}
	}

	/** `visible` is how many entries of `gates` these columns may use. */
	#place(columns: readonly Column[], visible: number): Placed[][] {
		requireWithin('operations', columns.length);
		return columns.map((column, index) =>
			column.flatMap((cell, wire) => {
				if (cell === 1) return [];
				const piece = inColumn(index, () => this.#piece(cell, visible));
				if (piece.kind === 'display')
					this.#notices.add(
						tr('Quirk’s displays and labels are left out; they do not change the state.')
					);
				if (wire + piece.height <= MOST_WIRES) return [{ wire, piece }];
				this.#notices.add(
					tr('Gates past wire {mostWires} are left out, as Quirk leaves them out.', {
						mostWires: MOST_WIRES
					})
				);
				return [];
			})
		);
	}

	#piece(cell: Exclude<Cell, 1>, visible: number): QuirkPiece {
		if (typeof cell === 'object' && (cell.matrix !== undefined || cell.circuit))
			return this.#customPiece(cell, visible);
		const { id = '', arg } = typeof cell === 'string' ? { id: cell, arg: undefined } : cell;
		if (arg === undefined && !this.#builtIns.has(id)) this.#builtIns.set(id, builtInPiece(id, arg));
		const builtIn = arg === undefined ? this.#builtIns.get(id) : builtInPiece(id, arg);
		const custom = this.#customs.get(id);
		if (builtIn) return builtIn;
		if (custom && custom.order < visible) return custom.piece();
		throw new QuantumError('unknown-gate', tr('Quirk has no gate {id}.', { id: quoted(id) }));
	}

	#customPiece({ id, name, matrix, circuit }: CustomCell, visible: number): QuirkPiece {
		const label = name || undefined;
		if (matrix !== undefined)
			return this.#matrixPiece(readQuirkMatrix(matrix), label, label ?? id ?? matrix);
		if (!circuit)
			throw new QuantumError(
				'invalid-file',
				tr('the gate {id} has neither a matrix nor a circuit.', { id: quoted(id ?? '') })
			);
		requireWithin('nesting', ++this.#depth);
		const columns = this.#place(circuit.cols, visible);
		this.#depth--;
		const height = Math.max(1, heightOf(columns));
		if (!standsAlone(columns)) {
			const size = sizeOf(columns) + columns.length + columns.flat().length;
			return { kind: 'open', height, columns, size };
		}
		const body = new Circuit(height);
		this.#fill(body, columns);
		const effects = new Set(
			columns
				.flat()
				.map(({ piece }) => (piece.kind === 'swap' ? 'permute' : 'effect' in piece && piece.effect))
		);
		const effect = (['mix', 'permute'] as const).find((one) => effects.has(one)) ?? 'phase';
		return {
			kind: 'gate',
			height: body.numQubits,
			gate: body.toGate({ name: label ?? 'gate' }),
			effect,
			size: sizeOf(columns) + 1
		};
	}

	#matrixPiece(matrix: Matrix, label: string | undefined, title: string): QuirkPiece {
		if (matrix.distance(Matrix.identity(matrix.rows)) === 0)
			return { kind: 'display', height: Math.log2(matrix.rows) };
		const defect = unitarityDefect(matrix).size;
		if (!(defect <= ROUNDED_MATRIX)) {
			throw new QuantumError(
				'unsupported',
				tr('the gate {title} is not unitary, which is not supported.', { title: quoted(title) })
			);
		}
		if (defect <= INPUT_TOLERANCE) return smallGate(new UnitaryGate(matrix, { label }));
		this.#notices.add(tr('A rounded matrix was replaced by the nearest unitary one.'));
		return smallGate(new UnitaryGate(nearestUnitary(matrix), { label }));
	}
}

class ColumnError extends QuantumError {}

/** The innermost column is the one named. */
function inColumn<T>(index: number, work: () => T): T {
	try {
		return work();
	} catch (error) {
		if (!(error instanceof QuantumError) || error instanceof ColumnError) throw error;
		throw new ColumnError(
			error.code,
			tr('Column {column}: {problem}', { column: index + 1, problem: error.message })
		);
	}
}

function heightOf(columns: readonly Placed[][]): number {
	return columns.flat().reduce((most, { wire, piece }) => Math.max(most, wire + piece.height), 0);
}

function sizeOf(columns: readonly Placed[][]): number {
	return columns
		.flat()
		.reduce(
			(sum, { piece }) => sum + ('size' in piece ? piece.size : +(piece.kind === 'arithmetic')),
			0
		);
}

/** Whether the columns make a gate, whatever column that stands in. */
function standsAlone(columns: readonly Placed[][]): boolean {
	const constants = new Set<string>();
	return columns.every((column) => {
		const inputs = new Set<string>();
		for (const { piece } of column) {
			if ('letter' in piece) (piece.kind === 'input' ? inputs : constants).add(piece.letter);
		}
		return column.every(({ piece }) =>
			piece.kind === 'arithmetic'
				? piece.needs.every((letter) => inputs.has(letter) || constants.has(letter))
				: piece.kind !== 'postselect' && piece.kind !== 'open'
		);
	});
}

/** Each wire that is measured gets one classical bit, top wire first. */
function measuredWires(columns: readonly Placed[][]): number[] {
	const meters = columns.flat().filter(({ piece }) => /measure|detect/.test(piece.kind));
	return [...new Set(meters.map(({ wire }) => wire))].sort((a, b) => a - b);
}
