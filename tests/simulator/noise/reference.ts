// A plain reference: whole density matrices, one for each value of the bits, and textbook Kraus sets.
import { conditionHolds } from '../../../src/lib/circuit/condition.ts';
import {
	Circuit,
	Matrix,
	amplitudeDampingError,
	depolarizingError,
	krausError,
	pauliError,
	phaseDampingError,
	thermalRelaxationError
} from '../../../src/lib/index.ts';
import { gather, range } from '../../../src/lib/math/bits.ts';
import { c } from '../../../src/lib/math/complex.ts';
import { randomUnitary } from '../../../src/lib/math/haar.ts';
import { pick, randomInteger, shuffled, type Random } from '../../../src/lib/math/random.ts';
import { addRandomGates } from '../random-circuits.ts';

const twoByTwo = (a, b, d, e) =>
	new Matrix([
		[a, b],
		[d, e]
	]);
const PAULIS = {
	I: twoByTwo(1, 0, 0, 1),
	X: twoByTwo(0, 1, 1, 0),
	Y: twoByTwo(0, [0, -1], [0, 1], 0),
	Z: twoByTwo(1, 0, 0, -1)
};
const FOUND = [twoByTwo(1, 0, 0, 0), twoByTwo(0, 0, 0, 1)];

export const pauliString = (letters: string): Matrix =>
	[...letters].map((letter) => PAULIS[letter]).reduce((high, low) => high.tensor(low));

const allStrings = (width: number): string[] =>
	width === 0
		? ['']
		: allStrings(width - 1).flatMap((rest) => [...'IXYZ'].map((one) => rest + one));

export const randomLetters = (width: number, random: Random) =>
	range(width)
		.map(() => pick(random, [...'IXYZ']))
		.join('');

const mixture = (terms) => terms.map(([letters, p]) => pauliString(letters).scale(c(Math.sqrt(p))));
const damping = (g) => [twoByTwo(1, 0, 0, Math.sqrt(1 - g)), twoByTwo(0, Math.sqrt(g), 0, 0)];
const dephasing = (l) => [twoByTwo(1, 0, 0, Math.sqrt(1 - l)), twoByTwo(0, 0, 0, Math.sqrt(l))];

/** The Kraus set of each channel that `randomChannel` made. A copy with a condition keeps its label. */
const krausSets = new Map<string, Matrix[]>();

export function randomChannel(mostQubits: number, random: Random) {
	const width = 1 + randomInteger(random, mostQubits);
	const p = pick(random, [random(), random() / 10, random(), 0, 1]);
	const [channel, kraus] = pick(random, [
		() => [amplitudeDampingError(p), damping(p)],
		() => [phaseDampingError(p), dephasing(p)],
		() => {
			const [t1, t2, time] = [50, 10 + 90 * random(), 40 * random()];
			const pure = dephasing(1 - Math.exp(time / t1 - (2 * time) / t2));
			const both = damping(1 - Math.exp(-time / t1)).flatMap((a) => pure.map((b) => a.multiply(b)));
			return [thermalRelaxationError(t1, t2, time), both];
		},
		() => {
			const terms = allStrings(width).map((one, at) => [one, p / 4 ** width + (at ? 0 : 1 - p)]);
			return [depolarizingError(p, width), mixture(terms)];
		},
		() => {
			const terms = [p / 3, (2 * p) / 3, 1 - p].map((one) => [randomLetters(width, random), one]);
			return [pauliError(terms), mixture(terms)];
		},
		() => {
			// The two halves of a unitary's first columns.
			const [size, unitary] = [2 ** width, randomUnitary(width + 1, random)];
			const half = (from) => range(size).map((row) => from + row);
			const matrices = [0, size].map((from) => unitary.select(half(from), half(0)));
			return [krausError(matrices), matrices];
		}
	])();
	const label = `noise ${krausSets.size}`;
	krausSets.set(label, kraus);
	return channel.withNotes({ label });
}

/** Gates and channels; with `isDynamic` also measurements, resets, post-selection and conditions. */
export function randomNoisyCircuit(numQubits, length, random: Random, isDynamic = true) {
	const circuit = new Circuit(numQubits, 3);
	for (const qubit of range(numQubits)) circuit.u(3 * random(), 6 * random(), 0, qubit);
	for (let added = 0; added < length; added++) {
		const [kind, wires] = [random(), shuffled(random, range(numQubits))];
		if (kind < 0.3) {
			const channel = randomChannel(Math.min(numQubits, pick(random, [1, 2, 2, 4])), random);
			circuit.append(channel, wires.slice(0, channel.numQubits));
		} else if (kind < 0.7 || !isDynamic) addRandomGates(circuit, 1, random);
		else if (kind < 0.88) circuit.measure(wires[0], randomInteger(random, 3));
		else if (kind < 0.95) circuit.reset(wires[0]);
		else circuit.ry(1, wires[0]).postselect(wires[0], randomInteger(random, 2));
		if (isDynamic && random() < 0.2)
			circuit.cIf(randomInteger(random, 3), randomInteger(random, 2));
	}
	return circuit;
}

function applied(matrices: Matrix[], qubits: number[], density: Matrix) {
	const others = range(Math.log2(density.rows)).filter((qubit) => !qubits.includes(qubit));
	return matrices
		.map((small) =>
			Matrix.build(density.rows, density.rows, (row, column) =>
				gather(row ^ column, others) ? c(0) : small.get(gather(row, qubits), gather(column, qubits))
			)
		)
		.map((whole) => whole.multiply(density).multiply(whole.adjoint()))
		.reduce((sum, term) => sum.add(term));
}

export const traceOf = (matrix: Matrix) =>
	matrix.diagonalEntries().reduce((sum, { re }) => sum + re, 0);

/** What is kept, and for the kept runs the chance of each outcome and the average state. */
export function referenceRun(
	circuit: Circuit,
	readout = PAULIS.I.toArray().map((row) => row.map(([re]) => re))
) {
	const size = 2 ** circuit.numQubits;
	let parts = new Map([[0, Matrix.build(size, size, (row, column) => c(+(row + column === 0)))]]);
	for (const { operation, qubits, clbits } of circuit.instructions) {
		const next = new Map<number, Matrix>();
		const add = (bits, density) => next.set(bits, next.get(bits)?.add(density) ?? density);
		for (const [bits, density] of parts) {
			const { condition, kind } = operation;
			if (condition && !conditionHolds(condition, (bit) => ((bits >> bit) & 1) === 1)) {
				add(bits, density);
			} else if (kind === 'measure') {
				for (const [found, read] of [
					[0, 0],
					[0, 1],
					[1, 0],
					[1, 1]
				]) {
					const after = applied([FOUND[found]], qubits, density).scale(c(readout[found][read]));
					add((bits & ~(1 << clbits[0])) | (read << clbits[0]), after);
				}
			} else {
				const matrices = {
					gate: () => [operation.withCondition(undefined).toMatrix()],
					channel: () => krausSets.get(operation.label),
					reset: () => damping(1),
					postselect: () => [FOUND[operation.value]]
				}[kind]();
				add(bits, applied(matrices, qubits, density));
			}
		}
		parts = next;
	}
	const total = [...parts.values()].reduce((sum, part) => sum.add(part));
	const kept = traceOf(total);
	const keyOf = (bits) => bits.toString(2).padStart(circuit.numClbits, '0');
	const outcomes = Object.fromEntries(
		[...parts].map(([bits, part]) => [keyOf(bits), traceOf(part) / kept])
	);
	return { kept, outcomes, density: total.scale(c(1 / kept)) };
}

export function tracedTo(qubits: number[], density: Matrix) {
	const others = range(Math.log2(density.rows)).filter((qubit) => !qubits.includes(qubit));
	const reduced = new Matrix(2 ** qubits.length, 2 ** qubits.length);
	for (const row of range(density.rows)) {
		for (const column of range(density.rows).filter((one) => !gather(row ^ one, others))) {
			const at = 2 * (gather(row, qubits) * reduced.rows + gather(column, qubits));
			reduced.data[at] += density.get(row, column).re;
			reduced.data[at + 1] += density.get(row, column).im;
		}
	}
	return reduced;
}
