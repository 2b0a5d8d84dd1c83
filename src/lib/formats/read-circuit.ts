import type { Circuit } from '../circuit/model.ts';
import { trStored } from '../language/translate.ts';
import { detectCircuit } from './detect-circuit.ts';
import { readQiskit } from './python/reader.ts';
import type { Imported, ReadOptions } from './reader.ts';
import type { TextSource } from './text/decode.ts';

/** Reads OpenQASM 2 or 3, a Qiskit program, a Quirk link or JSON, a builder request, or our own file or link. */
export function readCircuit(source: TextSource, options?: ReadOptions): Circuit {
	const { circuit, notices } = importCircuit(source);
	for (const notice of notices) options?.onNotice?.(notice);
	return circuit;
}

/** The circuit, with the title of the format that it was found to be in. */
export function importCircuit(source: TextSource): Imported & { format: string } {
	const { input, format } = detectCircuit(source);
	const imported = 'read' in format ? format.read(input) : readQiskit(input);
	return { ...imported, format: trStored(format.title) };
}
