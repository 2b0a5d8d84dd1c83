import type { Circuit } from '../lib/circuit/model.ts';
import { compile } from '../lib/compiler/compile.ts';
import type { CompileOptions } from '../lib/compiler/options.ts';
import { synthesize, synthesizeState } from '../lib/compiler/synthesize.ts';
import { QuantumError } from '../lib/errors.ts';
import { readWritten, reordered } from '../lib/formats/entry/written.ts';
import { importCircuit } from '../lib/formats/read-circuit.ts';
import type { Notice, ReadOptions } from '../lib/formats/reader.ts';
import { decodeText } from '../lib/formats/text/decode.ts';
import { typedKind } from '../lib/formats/typed/kind.ts';
import { writeCircuit } from '../lib/formats/write-circuit.ts';
import type { BitOrder } from '../lib/math/bits.ts';
import { nearestUnitary } from '../lib/math/nearest-unitary.ts';
import { normalizeState } from '../lib/math/normalized.ts';
import { Statevector } from '../lib/math/statevector.ts';
import { requireSquare } from '../lib/math/unitary.ts';
import { MAX_STATE_QUBITS } from '../lib/synthesis/state.ts';
import { MAX_UNITARY_QUBITS } from '../lib/synthesis/unitary.ts';
import {
	CIRCUIT_HELP,
	CIRCUIT_OPTIONS,
	FORMAT_HELP,
	readFormat,
	readInputCircuit
} from './circuits.ts';
import { readChoice, readNumber, type FileCommand } from './file-command.ts';

const options = {
	...CIRCUIT_OPTIONS,
	to: { type: 'string' },
	order: { type: 'string' },
	nearest: { type: 'boolean' },
	basis: { type: 'string' },
	coupling: { type: 'string' },
	effort: { type: 'string' },
	tolerance: { type: 'string' },
	seed: { type: 'string' }
} as const;

export const command: FileCommand<typeof options> = {
	help: `Usage: gatewright synthesize [file] [options]
Writes a circuit for a matrix or a state, or compiles a circuit that convert can read.

  --order ORDER       How the entries are listed: q0-last (as in Qiskit, the default) or q0-first.
  --nearest           Take the nearest unitary, or scale the state, as rounded entries need.
  --basis GATES       The gates to use, such as rz,sx,cx. By default u,cx.
  --coupling LINKS    The control-target pairs allowed, such as 0-1,1-0,1-2.
  --effort EFFORT     fast (the default), or best, which searches for fewer two-qubit gates.
  --tolerance N       The largest error in an entry. By default 1e-10.
  --seed N            For the search.
${FORMAT_HELP}
${CIRCUIT_HELP}`,
	options,
	prepare(given) {
		const to = readFormat(given);
		const order = readChoice('order', given.order ?? 'q0-last', ['q0-last', 'q0-first'] as const);
		const settings: CompileOptions = {
			basisGates: given.basis?.trim().split(/[\s,]+/),
			couplingMap: given.coupling?.split(',').map(readLink),
			effort: readChoice('effort', given.effort ?? 'fast', ['fast', 'best'] as const),
			tolerance: readNumber('tolerance', given.tolerance),
			seed: readNumber('seed', given.seed)
		};
		return (input) => {
			const notices: Notice[] = [];
			const kind = kindOf(input);
			let circuit: Circuit;
			if (kind === 'circuit') {
				const read = readInputCircuit(input, given);
				notices.push(...read.notices);
				circuit = compile(read.circuit, settings);
			} else {
				const onNotice = (notice: Notice): number => notices.push(notice);
				const typed = { kind, order, nearest: given.nearest, onNotice };
				circuit = fromEntries(decodeText(input), typed, settings);
			}
			const text = writeCircuit(circuit, to);
			const size = { numQubits: circuit.numQubits, depth: circuit.depth() };
			return { text, data: { kind, to, ...size, gates: circuit.countOps(), text }, notices };
		};
	}
};

function readLink(text: string): number[] {
	if (/^\s*\d+-\d+\s*$/.test(text)) return text.split('-').map(Number);
	throw new Error(`--coupling takes links such as 0-1,1-2, and “${text}” is not one.`);
}

function kindOf(input: Uint8Array): 'circuit' | 'matrix' | 'state' {
	try {
		importCircuit(input);
		return 'circuit';
	} catch (error) {
		if (!(error instanceof QuantumError) || error.code === 'too-large') throw error;
		const kind = typedKind(decodeText(input));
		if (kind) return kind;
		if (error.code !== 'unknown-format') throw error;
		throw new QuantumError(
			error.code,
			`This is no matrix or state, and no circuit. ${error.message}`,
			error
		);
	}
}

function fromEntries(
	text: string,
	{
		kind,
		order,
		nearest,
		onNotice
	}: ReadOptions & { kind: 'matrix' | 'state'; order: BitOrder; nearest?: boolean },
	settings: CompileOptions
): Circuit {
	const entries = readWritten(kind, text, { onNotice });
	if (kind === 'matrix') {
		requireSquare(entries, MAX_UNITARY_QUBITS);
		return synthesize(reordered(nearest ? nearestUnitary(entries) : entries, order), settings);
	}
	const state = new Statevector(reordered(entries, order).data);
	return synthesizeState(nearest ? normalizeState(state, MAX_STATE_QUBITS) : state, settings);
}
