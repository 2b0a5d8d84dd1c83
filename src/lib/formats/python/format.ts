// How a Qiskit program or notebook is known, apart from the reader so that it can load on demand.
import * as v from 'valibot';
import { msg } from '../../language/translate.ts';
import type { CircuitReader } from '../reader.ts';

const QISKIT = /^[ \t]*(?:from|import) +qiskit|^[^/\n]*\bQuantumCircuit\b/m;

export const notebookSchema = v.object({
	cells: v.array(
		v.object({
			cell_type: v.string(),
			source: v.optional(v.union([v.string(), v.array(v.string())]), '')
		})
	)
});

export const qiskitFormat: Omit<CircuitReader, 'read'> = {
	title: msg('Qiskit'),
	recognizes: ({ text, json }) =>
		json === undefined
			? QISKIT.test(text) && !/^[ \t]*OPENQASM.*;\s*$/.test(text.trimStart().split('\n', 1)[0])
			: v.is(notebookSchema, json)
};
