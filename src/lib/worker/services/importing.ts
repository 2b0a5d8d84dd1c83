import { customWidth } from '../../circuit/document/edit-geometry.ts';
import type { CircuitDocument } from '../../circuit/document/types.ts';
import { QuantumError } from '../../errors.ts';
import { detectCircuit } from '../../formats/detect-circuit.ts';
import type { CodeLanguage } from '../../formats/redraw.ts';
import { shareLinkReader } from '../../formats/own-file.ts';
import { qiskitFormat } from '../../formats/python/format.ts';
import type { Notice } from '../../formats/reader.ts';
import { qasmReader } from '../../formats/qasm/reader.ts';
import { savableDocument } from '../../formats/savable.ts';
import { decodeText, sizeLimitOf } from '../../formats/text/decode.ts';
import { typedKind, type TypedKind } from '../../formats/typed/kind.ts';
import { readMatrix, readState } from '../../formats/typed/read.ts';
import { msg, tr, trStored } from '../../language/translate.ts';
import { range, type BitOrder } from '../../math/bits.ts';
import { readTypedGate } from './gates.ts';

/** What a text turned out to be. A matrix or a state is a circuit of one gate. */
export interface Found {
	readonly kind: 'circuit' | TypedKind;
	/** What people call the format. */
	readonly format: string;
	readonly document: CircuitDocument;
	readonly name?: string;
	/** A program's only circuit is mostly called `qc`, which says less than the name of its file. */
	readonly isNameOfVariable?: boolean;
	readonly notices: readonly Notice[];
	/** A program as it was written, for the code pane. */
	readonly code?: string;
	readonly language?: CodeLanguage;
	/** Every circuit of a program that builds several, the last one changed first. */
	readonly choices?: readonly { name?: string; numQubits: number; numGates: number }[];
}

/** How to take a matrix or a state. */
export interface TypedOptions {
	readonly order: BitOrder;
	readonly mend: boolean;
}

const TYPED = {
	matrix: { format: msg('Matrix'), label: 'M' },
	state: { format: msg('State'), label: 'ψ' }
};

const MARKDOWN_FENCE = /^ *```.*\n?/gm;

export function decodeFile(bytes: ArrayBuffer): string {
	return decodeText(bytes, sizeLimitOf(bytes));
}

/** A circuit in any format that we read, or else a matrix or a state. `choice` is an index of `choices`. */
export async function readAnything(
	text: string,
	{ choice = 0, ...options }: TypedOptions & { choice?: number }
): Promise<Found> {
	try {
		return await readCircuit(text, choice);
	} catch (error) {
		const mayBeTyped = error instanceof QuantumError && error.code !== 'too-large';
		const kind = mayBeTyped ? typedKind(text) : undefined;
		if (!kind) throw error;
		return readTyped(text, kind, options);
	}
}

export function readLink(fragment: string): { name?: string; document: CircuitDocument } {
	const { name, document, circuit } = shareLinkReader.read({ text: fragment });
	return { name, document: withQubits(document ?? savableDocument(circuit)) };
}

function withQubits(document: CircuitDocument): CircuitDocument {
	if (document.numQubits > 0) return document;
	throw new QuantumError('invalid-circuit', tr('This circuit has no qubits.'));
}

async function readCircuit(text: string, choice: number): Promise<Found> {
	const { input, format } = detectCircuit(text);
	const read =
		'read' in format
			? format.read(input)
			: (await import('../../formats/python/reader.ts')).readQiskit(input);
	const all = [read, ...(read.others ?? [])];
	const chosen = all[choice] ?? read;
	// The code pane draws a script's last circuit, so it can hold no notebook and no other choice.
	const isScript = format === qiskitFormat && input.json === undefined && chosen === read;
	const choices = all.map(({ name, circuit }) => ({
		name,
		numQubits: circuit.numQubits,
		numGates: circuit.instructions.length
	}));
	return {
		kind: 'circuit',
		format: trStored(format.title),
		document: withQubits(read.document ?? savableDocument(chosen.circuit)),
		name: chosen.name,
		isNameOfVariable: format === qiskitFormat && all.length === 1,
		notices: read.notices,
		code:
			isScript || format === qasmReader ? decodeText(text).replace(MARKDOWN_FENCE, '') : undefined,
		...(isScript && { language: 'qiskit' }),
		...(all.length > 1 && { choices })
	};
}

function readTyped(text: string, kind: TypedKind, options: TypedOptions): Found {
	const { label } = TYPED[kind];
	const format = trStored(TYPED[kind].format);
	const gate = readTypedGate({ kind, label, text, ...options });
	const numQubits = customWidth(gate);
	const placements = [{ step: 0, gate: kind, qubits: range(numQubits) }];
	const document = { numQubits, numClbits: 0, placements, customGates: { [kind]: gate } };
	const notices: Notice[] = [];
	(kind === 'matrix' ? readMatrix : readState)(text, {
		onNotice: (notice) => notices.push(notice)
	});
	return { kind, format, document, name: format, notices };
}
