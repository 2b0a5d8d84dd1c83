import { documentToCircuit } from '../circuit/document/to-circuit.ts';
import type { CircuitDocument } from '../circuit/document/types.ts';
import type { Circuit } from '../circuit/model.ts';
import { isMeasurement } from '../circuit/operations/kinds.ts';
import { QuantumError } from '../errors.ts';
import { indexAt, range } from '../math/bits.ts';
import type { BitOrder } from '../math/bits.ts';
import type { ComplexPair } from '../math/complex.ts';
import { formatKet, orderLabel } from '../math/notation.ts';
import { runCircuit, truthTable } from '../simulator/exact.ts';
import { outcomeProbabilities } from '../simulator/run.ts';

/** 65,536 entries, which any spreadsheet opens at once. */
const MAX_STATE_QUBITS = 16;
const MAX_MATRIX_QUBITS = 8;
/** Past this many decimals there is only rounding noise. */
const DECIMALS = 14;

type Row = readonly (string | number)[];

/** One table of a circuit's results. Bits are written as kets, which keep their leading zeros. */
interface Table {
	readonly title: string;
	readonly purpose: string;
	rows(document: CircuitDocument, order: BitOrder): Row[];
}

export const TABLES = {
	state: {
		title: 'State',
		purpose: 'The amplitude and probability of each basis state, before the final measurements.',
		rows(document, order) {
			const { numQubits } = document;
			const state = runCircuit(bound(document, MAX_STATE_QUBITS)).toArray();
			return [
				[`State ${orderLabel(numQubits, order)}`, ...AMPLITUDE_HEADINGS],
				...basis(numQubits, order).map(({ index, ket }) => [ket, ...amplitudeCells(state[index])])
			];
		}
	},
	outcomes: {
		title: 'Outcomes',
		purpose: 'The exact probability of each reading of the classical bits.',
		rows(document, order) {
			if (!document.placements.some(isMeasurement)) {
				throw new QuantumError(
					'unsupported',
					'This circuit measures nothing. The State table has the probabilities of its qubits.'
				);
			}
			const chances = outcomeProbabilities(documentToCircuit(document, { bind: true }));
			const rows = Object.entries(chances).map(([bits, chance]): [string, number] => [
				`|${order === 'q0-first' ? [...bits].reverse().join('') : bits}⟩`,
				rounded(chance)
			]);
			return [
				[`Bits ${orderLabel(document.numClbits, order).replaceAll('q', 'c')}`, 'Probability'],
				...rows.sort(([a], [b]) => (a < b ? -1 : 1))
			];
		}
	},
	truth: {
		title: 'Truth table',
		purpose: 'The output for each input, with a row for each term of the output.',
		rows(document, order) {
			const outputs = outputsOf(document);
			const states = basis(document.numQubits, order);
			const label = orderLabel(document.numQubits, order);
			const rows = states.flatMap((input) =>
				states.map(({ index, ket }) => [
					input.ket,
					ket,
					...amplitudeCells(outputs[input.index][index])
				])
			);
			return [
				[`Input ${label}`, `Output ${label}`, ...AMPLITUDE_HEADINGS],
				...rows.filter(([, , re, im]) => re !== 0 || im !== 0)
			];
		}
	},
	matrix: {
		title: 'Matrix',
		purpose: 'The circuit’s matrix. Each column is the output for one input.',
		rows(document, order) {
			const outputs = outputsOf(document);
			const states = basis(document.numQubits, order);
			return [
				[`# Matrix in the order ${orderLabel(document.numQubits, order)}`],
				...states.map((row) => states.map(({ index }) => complexCell(outputs[index][row.index])))
			];
		}
	}
} satisfies Record<string, Table>;

export type TableName = keyof typeof TABLES;

const AMPLITUDE_HEADINGS = ['Real', 'Imaginary', 'Probability'];

function bound(document: CircuitDocument, maxQubits: number): Circuit {
	if (document.numQubits <= maxQubits) return documentToCircuit(document, { bind: true });
	throw new QuantumError(
		'too-large',
		`This table is written for up to ${maxQubits} wires, and the circuit has ${document.numQubits}.`
	);
}

/** Inputs take the place of the start states. */
function outputsOf(document: CircuitDocument): ComplexPair[][] {
	const circuit = bound({ ...document, startStates: undefined }, MAX_MATRIX_QUBITS);
	return truthTable(circuit).map((state) => state.toArray());
}

/** The basis states, counting up as they are written. */
function basis(numQubits: number, order: BitOrder): { index: number; ket: string }[] {
	return range(2 ** numQubits).map((position) => {
		const index = indexAt(position, numQubits, order);
		return { index, ket: formatKet(index, numQubits, order) };
	});
}

function rounded(value: number): number {
	return Number(value.toFixed(DECIMALS)) + 0;
}

function amplitudeCells([re, im]: ComplexPair): number[] {
	return [re, im, re * re + im * im].map(rounded);
}

/** As NumPy writes it. The bracket also keeps a spreadsheet from taking it for a formula. */
function complexCell(entry: ComplexPair): string | number {
	const [re, im] = entry.map(rounded);
	return im === 0 ? re : `(${re}${im > 0 ? '+' : ''}${im}j)`;
}
