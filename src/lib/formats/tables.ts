import { documentToCircuit } from '../circuit/document/to-circuit.ts';
import type { CircuitDocument } from '../circuit/document/types.ts';
import type { Circuit } from '../circuit/model.ts';
import { isMeasurement } from '../circuit/operations/kinds.ts';
import { QuantumError } from '../errors.ts';
import { msg, tr } from '../language/translate.ts';
import { indexAt, range } from '../math/bits.ts';
import type { BitOrder } from '../math/bits.ts';
import type { ComplexPair } from '../math/complex.ts';
import { formatKet, orderLabel } from '../math/notation.ts';
import { runCircuit, truthTable } from '../simulator/exact.ts';
import { outcomeProbabilities } from '../simulator/run.ts';
import { writeCsv } from './text/csv.ts';

/** 65,536 entries, which any spreadsheet opens at once. */
const MAX_STATE_QUBITS = 16;
const MAX_MATRIX_QUBITS = 8;
/** Past this many decimals there is only rounding noise. */
const DECIMALS = 14;

/* eslint-disable language/no-bare-text -- programs, and our own reader, go by these headings */
const HEADINGS = {
	state: 'State',
	bits: 'Bits',
	input: 'Input',
	output: 'Output',
	probability: 'Probability',
	matrix: 'Matrix in the order'
};
const AMPLITUDE_HEADINGS = ['Real', 'Imaginary', HEADINGS.probability];
/* eslint-enable language/no-bare-text */

type Row = readonly (string | number)[];

/** One table of a circuit's results. Bits are written as kets, which keep their leading zeros. */
interface Table {
	readonly title: string;
	readonly purpose: string;
	rows(document: CircuitDocument, order: BitOrder): Row[];
}

export const TABLES = {
	state: {
		title: msg('State'),
		purpose: msg(
			'The amplitude and probability of each basis state, before the final measurements.'
		),
		rows(document, order) {
			const { numQubits } = document;
			const state = runCircuit(bound(document, MAX_STATE_QUBITS)).toArray();
			return [
				[`${HEADINGS.state} ${orderLabel(numQubits, order)}`, ...AMPLITUDE_HEADINGS],
				...basis(numQubits, order).map(({ index, ket }) => [ket, ...amplitudeCells(state[index])])
			];
		}
	},
	outcomes: {
		title: msg('Outcomes'),
		purpose: msg('The exact probability of each reading of the classical bits.'),
		rows(document, order) {
			if (!document.placements.some(isMeasurement)) {
				throw new QuantumError(
					'unsupported',
					tr('This circuit measures nothing. The State table has the probabilities of its qubits.')
				);
			}
			const chances = outcomeProbabilities(documentToCircuit(document, { bind: true }));
			const rows = Object.entries(chances).map(([bits, chance]): [string, number] => [
				`|${order === 'q0-first' ? [...bits].reverse().join('') : bits}⟩`,
				rounded(chance)
			]);
			return [
				[
					`${HEADINGS.bits} ${orderLabel(document.numClbits, order).replaceAll('q', 'c')}`,
					HEADINGS.probability
				],
				...rows.sort(([a], [b]) => (a < b ? -1 : 1))
			];
		}
	},
	truth: {
		title: msg('Truth table'),
		purpose: msg('The output for each input, with a row for each term of the output.'),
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
				[`${HEADINGS.input} ${label}`, `${HEADINGS.output} ${label}`, ...AMPLITUDE_HEADINGS],
				...rows.filter(([, , re, im]) => re !== 0 || im !== 0)
			];
		}
	},
	matrix: {
		title: msg('Matrix'),
		purpose: msg('The circuit’s matrix. Each column is the output for one input.'),
		rows(document, order) {
			const outputs = outputsOf(document);
			const states = basis(document.numQubits, order);
			return [
				[`# ${HEADINGS.matrix} ${orderLabel(document.numQubits, order).replace('⟩', '>')}`],
				...states.map((row) => states.map(({ index }) => complexCell(outputs[index][row.index])))
			];
		}
	}
} satisfies Record<string, Table>;

export type TableName = keyof typeof TABLES;

/** The matrix is for programs, so it is plain ASCII with commas everywhere, as `np.loadtxt` wants. */
export function writeTable(
	name: TableName,
	document: CircuitDocument,
	order: BitOrder,
	locale?: string
): string {
	const rows = TABLES[name].rows(document, order);
	return name === 'matrix'
		? rows.map((row) => `${row.join(',')}\r\n`).join('')
		: writeCsv(rows, locale);
}

function bound(document: CircuitDocument, maxQubits: number): Circuit {
	if (document.numQubits <= maxQubits) return documentToCircuit(document, { bind: true });
	throw new QuantumError(
		'too-large',
		tr('This table is written for up to {maxQubits} wires, and the circuit has {numQubits}.', {
			maxQubits,
			numQubits: document.numQubits
		})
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
