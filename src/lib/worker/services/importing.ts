import { customWidth } from '../../circuit/document/edit-geometry.ts';
import type { CircuitDocument } from '../../circuit/document/types.ts';
import { QuantumError } from '../../errors.ts';
import { shareLinkReader } from '../../formats/own-file.ts';
import { importCircuit } from '../../formats/read-circuit.ts';
import type { Notice } from '../../formats/reader.ts';
import { qasmReader } from '../../formats/qasm/reader.ts';
import { savableDocument } from '../../formats/savable.ts';
import { decodeText, sizeLimitOf } from '../../formats/text/decode.ts';
import { isStateTable, readMatrix, readState } from '../../formats/typed/read.ts';
import { msg, tr, trStored } from '../../language/translate.ts';
import { range, type BitOrder } from '../../math/bits.ts';
import { readTypedGate } from './gates.ts';

type TypedKind = 'matrix' | 'state';

/** What a text turned out to be. A matrix or a state is a circuit of one gate. */
export interface Found {
	readonly kind: 'circuit' | TypedKind;
	/** What people call the format. */
	readonly format: string;
	readonly document: CircuitDocument;
	readonly name?: string;
	readonly notices: readonly Notice[];
	/** OpenQASM as it was written, for the code pane. */
	readonly code?: string;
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

/** Words that no matrix or state holds. */
const CIRCUIT_WORDS =
	/OPENQASM|\b[qc]reg\b|\bqubit\s*\[|QuantumCircuit|cirq\.|#\/|#circuit|"\w+"\s*:/;
const MARKDOWN_FENCE = /^ *```.*\n?/gm;
const ROW_OF_CELLS = /[\s,;][-−+]?[\d.]/;
const KET = /\|[01+-]+\s*[>⟩〉]|\\ket|\\rangle/;
const NUMBERS = /^[ \t]{0,99}(?:\w+ ?= ?)?(?:[[{(]|[-−+]?[\d.√])|array\(|\\begin\{.?matrix/m;

export function decodeFile(bytes: ArrayBuffer): string {
	return decodeText(bytes, sizeLimitOf(bytes));
}

/** A circuit in any format that we read, or else a matrix or a state. */
export function readAnything(text: string, options: TypedOptions): Found {
	try {
		return readCircuit(text);
	} catch (error) {
		const isTooLarge = error instanceof QuantumError && error.code === 'too-large';
		const kind = isTooLarge || CIRCUIT_WORDS.test(text) ? undefined : typedKind(text);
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

function readCircuit(text: string): Found {
	const { circuit, format, name, notices, document: laidOut } = importCircuit(text);
	const document = withQubits(laidOut ?? savableDocument(circuit));
	const code =
		format === qasmReader.title ? decodeText(text).replace(MARKDOWN_FENCE, '') : undefined;
	return { kind: 'circuit', format, document, name, notices, code };
}

/** The one that it reads as; failing that, the one it looks like, whose error will help the most. */
function typedKind(text: string): TypedKind | undefined {
	if (isStateTable(text)) return 'state';
	const asMatrix = errorOf(readMatrix, text);
	if (!asMatrix) return 'matrix';
	if (KET.test(text)) return 'state';
	// With a slip in its first row, a 2×2 matrix would pass for a state under a heading.
	const badLine = asMatrix.code === 'syntax' ? text.split('\n', asMatrix.line).at(-1) : '';
	if (!errorOf(readState, text)) return ROW_OF_CELLS.test(badLine ?? '') ? 'matrix' : 'state';
	if (!NUMBERS.test(text)) return undefined;
	return /[\n;]|[\]}]\s*,?\s*[[{]|\\\\/.test(text.trim()) ? 'matrix' : 'state';
}

function errorOf(read: (text: string) => unknown, text: string): QuantumError | undefined {
	try {
		read(text);
	} catch (error) {
		if (error instanceof QuantumError) return error;
		throw error;
	}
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
