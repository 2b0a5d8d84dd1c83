// A program has no words for a start state, a matrix gate, a label or an empty step. When the code of
// a drawn circuit is edited, these are taken over from the drawing wherever the code still means them.
import { customWidth, wiresOf } from '../circuit/document/edit-geometry.ts';
import { circuitToDocument } from '../circuit/document/from-circuit.ts';
import { layOutSteps } from '../circuit/document/layout.ts';
import { documentToCircuit } from '../circuit/document/to-circuit.ts';
import type {
	CircuitDocument,
	CustomGate,
	Placement,
	StartState
} from '../circuit/document/types.ts';
import { LETTER_GATES } from '../circuit/gates/standard.ts';
import { QuantumError } from '../errors.ts';
import { range } from '../math/bits.ts';
import type { Imported } from './reader.ts';
import type { CircuitWriter } from './writer.ts';

export type CodeLanguage = 'qasm' | 'qiskit';

/** Both ways between a circuit and the text of one language. */
export interface Notation extends Pick<CircuitWriter, 'write'> {
	read(text: string): Imported;
}

/** Writing and reading a longer circuit again would double the wait after each pause in typing. */
const MAX_ECHOED_GATES = 20_000;

export function codeFor(document: CircuitDocument, notation: Notation): string {
	return notation.write({ document, circuit: documentToCircuit(document) });
}

/** The circuit that was `read` from edited code, in the terms of the one that was `drawn` before. */
export function redraw(
	read: CircuitDocument,
	drawn: CircuitDocument,
	notation: Notation
): CircuitDocument {
	const echo = drawn.placements.length > MAX_ECHOED_GATES ? undefined : echoOf(drawn, notation);
	if (echo && JSON.stringify(echo) === JSON.stringify(read)) return drawn;
	return withStartStates(echo ? withOwnGates(read, drawn, echo, notation) : read, drawn);
}

/** What the code of a circuit reads as. Undefined for a circuit that has none. */
function echoOf(document: CircuitDocument, notation: Notation): CircuitDocument | undefined {
	try {
		return circuitToDocument(notation.read(codeFor(document, notation)).circuit);
	} catch (error) {
		if (error instanceof QuantumError) return undefined;
		throw error;
	}
}

/** What a gate does, whatever it and the gates inside it are called. */
function meaningOf(gate: CustomGate): string {
	if (gate.kind !== 'circuit') return JSON.stringify({ ...gate, label: undefined });
	const { numQubits, globalPhase, placements, customGates = {} } = gate.body;
	const inner = Object.values(customGates).map(meaningOf);
	const keys = Object.keys(customGates);
	const parts = placements.map((part) => ({
		...part,
		gate: keys.includes(part.gate) ? keys.indexOf(part.gate) : part.gate
	}));
	return JSON.stringify([numQubits, globalPhase, parts]) + inner.join();
}

/** A definition that keeps the name and the body that we wrote is still the user's own gate. */
function withOwnGates(
	read: CircuitDocument,
	{ customGates: own = {} }: CircuitDocument,
	{ customGates: written = {} }: CircuitDocument,
	notation: Notation
): CircuitDocument {
	if (!read.customGates) return read;
	const candidates = Object.entries(own).flatMap(([key, gate]) => {
		const numQubits = customWidth(gate);
		const placements = [{ step: 0, gate: key, qubits: range(numQubits) }];
		const alone = echoOf(
			{ numQubits, numClbits: 0, placements, customGates: { [key]: gate } },
			notation
		);
		const [echo] = Object.values(alone?.customGates ?? {});
		return echo ? [{ gate, name: echo.label, meaning: meaningOf(echo) }] : [];
	});
	const gates = Object.entries(read.customGates).map(([name, gate]) => {
		const meaning = meaningOf(gate);
		const matches = Object.hasOwn(written, name)
			? candidates.filter((one) => one.meaning === meaning)
			: [];
		return [name, (matches.find((one) => one.name === name) ?? matches.at(0))?.gate ?? gate];
	});
	return { ...read, customGates: Object.fromEntries(gates) };
}

/** A wire that still opens with the gates of its start state has that start state. */
function withStartStates(
	read: CircuitDocument,
	{ startStates: letters }: CircuitDocument
): CircuitDocument {
	if (!letters) return read;
	const absorbed = new Set<Placement>();
	const startStates = range(read.numQubits).map((wire): StartState => {
		const names = LETTER_GATES.get(letters[wire]) ?? [];
		if (names.length === 0) return '0';
		const opening = read.placements
			.filter((one) => wiresOf(one).includes(wire))
			.slice(0, names.length);
		if (!names.every((name, at) => isPlain(opening.at(at), name))) return '0';
		for (const placement of opening) absorbed.add(placement);
		return letters[wire];
	});
	if (absorbed.size === 0) return read;
	const rest = read.placements.filter((placement) => !absorbed.has(placement));
	return { ...read, startStates, placements: layOutSteps(rest, read.numQubits) };
}

function isPlain(placement: Placement | undefined, name: string): boolean {
	if (placement?.gate !== name) return false;
	const { controls, inverse, power, repeat, condition } = placement;
	return !controls && !inverse && power === undefined && repeat === undefined && !condition;
}
