import { circuitToDocument } from '../lib/circuit/document/from-circuit.ts';
import { WRITERS } from '../lib/formats/write-circuit.ts';
import {
	CIRCUIT_HELP,
	CIRCUIT_OPTIONS,
	FORMAT_HELP,
	readFormat,
	readInputCircuit
} from './circuits.ts';
import type { FileCommand } from './file-command.ts';

const options = { ...CIRCUIT_OPTIONS, to: { type: 'string' } } as const;

export const command: FileCommand<typeof options> = {
	help: `Usage: gatewright convert [file] [options]
Writes a circuit in another format. It reads OpenQASM 2 or 3, a Qiskit program or notebook,
a Quirk link or its JSON, a builder request, or a Gatewright file or link.

${FORMAT_HELP}
${CIRCUIT_HELP}`,
	options,
	prepare(given) {
		const to = readFormat(given);
		const writer = WRITERS[to];
		return (input) => {
			const read = readInputCircuit(input, given, writer.needsValues);
			const { circuit, name, format: from, notices } = read;
			const text = writer.write({
				circuit,
				name,
				get document() {
					return read.document ?? circuitToDocument(circuit);
				}
			});
			return { text, data: { from, to, numQubits: circuit.numQubits, text }, notices };
		};
	}
};
