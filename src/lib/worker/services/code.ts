import type { CircuitDocument } from '../../circuit/document/types.ts';
import { QuantumError } from '../../errors.ts';
import { readQasm } from '../../formats/qasm/reader.ts';
import { codeFor, redraw } from '../../formats/qasm/redraw.ts';
import type { Notice } from '../../formats/reader.ts';
import { savableDocument } from '../../formats/savable.ts';
import { decodeText } from '../../formats/text/decode.ts';
import { tr } from '../../language/translate.ts';

/**
 * `before` is the circuit whose code was edited. A text that is drawn already needs only its
 * notices: a long circuit is slow to send back.
 */
export function readCode(
	{ text, isDrawn }: { text: string; isDrawn: boolean },
	before?: CircuitDocument
): { document?: CircuitDocument; notices: readonly Notice[] } {
	const { circuit, notices } = readQasm(decodeText(text));
	if (circuit.numQubits === 0) {
		throw new QuantumError(
			'invalid-circuit',
			tr('There are no qubits yet. Declare some, as in “qubit[2] q;”.')
		);
	}
	if (isDrawn) return { notices };
	const read = savableDocument(circuit);
	return { document: before ? redraw(read, before) : read, notices };
}

export function writeCode(document: CircuitDocument): string {
	return codeFor(document);
}
