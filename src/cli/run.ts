import type { Circuit } from '../lib/circuit/model.ts';
import { isMeasurement } from '../lib/circuit/operations/kinds.ts';
import { decimalText } from '../lib/formats/entry/written.ts';
import { bitString } from '../lib/math/bits.ts';
import type { ComplexPair } from '../lib/math/complex.ts';
import { outcomeProbabilities, sample, simulate } from '../lib/simulator/run.ts';
import { CIRCUIT_HELP, CIRCUIT_OPTIONS, readInputCircuit } from './circuits.ts';
import { readNumber, type FileCommand, type Result } from './file-command.ts';

const options = {
	...CIRCUIT_OPTIONS,
	shots: { type: 'string' },
	seed: { type: 'string' },
	state: { type: 'boolean' }
} as const;

/** An amplitude below this is what rounding leaves of zero. */
const NEGLIGIBLE = 1e-12;
const DIGITS = 10;

export const command: FileCommand<typeof options> = {
	help: `Usage: gatewright run [file] [options]
Prints the exact probability of each reading of the classical bits, with bit 0 last. A circuit
that measures nothing has every qubit read at the end. It reads what convert reads.

  --shots N           Print the counts of N runs instead.
  --state             Print the amplitudes before the final measurements instead.
  --seed N            The same seed gives the same counts or state.
${CIRCUIT_HELP}`,
	options,
	prepare(given) {
		const [shots, seed] = [readNumber('shots', given.shots), readNumber('seed', given.seed)];
		if (given.state && shots !== undefined) throw new Error('Give --state or --shots, not both.');
		return (input) => {
			const { circuit, notices } = readInputCircuit(input, given, true);
			const result = given.state ? stateOf(circuit, seed) : outcomesOf(circuit, shots, seed);
			return {
				text: result.text,
				data: { numQubits: circuit.numQubits, ...result.data },
				notices: [...notices, ...result.notices]
			};
		};
	}
};

function outcomesOf(circuit: Circuit, shots?: number, seed?: number): Result {
	const measures = circuit.instructions.some(({ operation }) => isMeasurement(operation));
	const measured = measures ? circuit : circuit.copy().measureAll();
	const found =
		shots === undefined ? outcomeProbabilities(measured) : sample(measured, { shots, seed });
	// The bits that a circuit declares and never measures into are no part of the qubits' reading.
	const width = measures ? undefined : circuit.numQubits;
	const rows = Object.entries(found)
		.map(([bits, value]) => [bits.slice(0, width), value] as const)
		.sort(([a], [b]) => (a < b ? -1 : 1));
	return {
		text: rows.map(([bits, value]) => `${bits} ${Number(value.toPrecision(DIGITS))}`).join('\n'),
		data: { [shots === undefined ? 'probabilities' : 'counts']: Object.fromEntries(rows) },
		notices: measures ? [] : [{ message: 'Nothing is measured, so every qubit is read, q0 last.' }]
	};
}

function stateOf(circuit: Circuit, seed?: number): Result {
	const { data, size, numQubits } = simulate(circuit, { seed });
	const rows: [string, ComplexPair][] = [];
	for (let index = 0; index < size; index++) {
		const [re, im] = [data[2 * index], data[2 * index + 1]];
		if (Math.hypot(re, im) > NEGLIGIBLE)
			rows.push([bitString(index, numQubits, 'q0-last'), [re, im]]);
	}
	const written = ([re, im]: ComplexPair): string =>
		decimalText({ re, im }, DIGITS).replaceAll('−', '-');
	return {
		text: rows.map(([bits, amplitude]) => `${bits} ${written(amplitude)}`).join('\n'),
		data: { amplitudes: Object.fromEntries(rows) },
		notices: []
	};
}
