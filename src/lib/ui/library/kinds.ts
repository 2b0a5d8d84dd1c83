import { customWidth } from '$lib/circuit/document/edit-geometry.ts';
import type { CircuitDocument, CustomGate } from '$lib/circuit/document/types.ts';
import { msg, trn, trStored } from '$lib/language/translate.ts';
import { range } from '$lib/math/bits.ts';
import type { ComplexPair } from '$lib/math/complex.ts';
import type { RecordKind } from '$lib/storage/record.ts';
import {
	MAX_CIRCUIT_NAME_LENGTH,
	MAX_GATE_NAME_LENGTH,
	renamedCircuit,
	savedCircuits,
	savedGate,
	savedGates
} from '$lib/storage/records/library.ts';
import type { SavedCircuit, SavedGate } from '$lib/storage/records/library.ts';

/** How the library treats one kind of thing that it keeps. */
export interface LibraryKind<Data> {
	readonly what: 'circuit' | 'gate';
	readonly records: RecordKind<Data>;
	readonly maxNameLength: number;
	name(data: Data): string;
	renamed(data: Data, name: string): Data;
	copied(data: Data, name: string): Data;
	picture(data: Data): CircuitDocument;
	/** Rows of numbers to show in place of the picture. */
	entries?(data: Data): readonly (readonly Readonly<ComplexPair>[])[] | undefined;
	summary(data: Data): string;
}

const wires = (count: number): string => trn(count, '{n} wire', '{n} wires');

function sizeOf({ numQubits, placements }: CircuitDocument): string {
	return `${wires(numQubits)} · ${trn(placements.length, '{n} gate', '{n} gates')}`;
}

export const CIRCUITS: LibraryKind<SavedCircuit> = {
	what: 'circuit',
	records: savedCircuits,
	maxNameLength: MAX_CIRCUIT_NAME_LENGTH,
	name: ({ name }) => name,
	renamed: renamedCircuit,
	copied: ({ document, code }, name) => ({ name, document, ...(code && { code }) }),
	picture: ({ document }) => document,
	summary: ({ document }) => sizeOf(document)
};

const KIND_NAMES = {
	matrix: msg('Matrix'),
	state: msg('State'),
	block: msg('Block'),
	opaque: msg('Black box')
};
/** A card has room for the numbers of this many wires. */
const MOST_WIRES_IN_NUMBERS = 2;

function pictureOf(gate: CustomGate): CircuitDocument {
	if (gate.kind === 'circuit') return gate.body;
	const numQubits = customWidth(gate);
	const placements = [{ step: 1, gate: 'shown', qubits: range(numQubits) }];
	return { numQubits, numClbits: 0, placements, customGates: { shown: gate } };
}

const relabelled = ({ gate }: SavedGate, label: string): SavedGate => savedGate({ ...gate, label });

export const GATES: LibraryKind<SavedGate> = {
	what: 'gate',
	records: savedGates,
	maxNameLength: MAX_GATE_NAME_LENGTH,
	name: ({ gate }) => gate.label,
	renamed: relabelled,
	copied: relabelled,
	picture: ({ gate }) => pictureOf(gate),
	entries: ({ gate }) => {
		if (customWidth(gate) > MOST_WIRES_IN_NUMBERS) return undefined;
		if (gate.kind === 'state') return gate.amplitudes.map((amplitude) => [amplitude]);
		return gate.kind === 'matrix' ? gate.matrix : undefined;
	},
	summary: ({ gate }) =>
		gate.kind === 'circuit'
			? sizeOf(gate.body)
			: `${trStored(KIND_NAMES[gate.kind])} · ${wires(customWidth(gate))}`
};
