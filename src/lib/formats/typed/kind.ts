import { QuantumError } from '../../errors.ts';
import { isStateTable, readMatrix, readState } from './read.ts';

export type TypedKind = 'matrix' | 'state';

/** Words that no matrix or state holds. */
const CIRCUIT_WORDS =
	/OPENQASM|\b[qc]reg\b|\bqubit\s*\[|QuantumCircuit|cirq\.|#\/|#circuit|"\w+"\s*:/;
const ROW_OF_CELLS = /[\s,;][-−+]?[\d.]/;
const KET = /\|[01+-]+\s*[>⟩〉]|\\ket|\\rangle/;
const NUMBERS = /^[ \t]{0,99}(?:\w+ ?= ?)?(?:[[{(]|[-−+]?[\d.√])|array\(|\\begin\{.?matrix/m;

/** Whether a text is a matrix or a state: the one that it reads as; failing that, the one it looks like, whose error will help the most. */
export function typedKind(text: string): TypedKind | undefined {
	if (CIRCUIT_WORDS.test(text)) return undefined;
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
