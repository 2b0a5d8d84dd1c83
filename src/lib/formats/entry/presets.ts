// The examples of the Synthesize screen. Each is written as a textbook writes it, with q0 first.
import type { InputKind } from '../../compiler/workbench/types.ts';

export interface Preset {
	kind: InputKind;
	name: string;
	numQubits: number;
	about: string;
	text: string;
}

function tabulate(size: number, entry: (row: number, column: number) => string | number): string {
	const list = (item: (at: number) => string | number): string =>
		`[${Array.from({ length: size }, (_, at) => item(at))}]`;
	return list((row) => list((column) => entry(row, column)));
}

/** Takes basis state k to `images[k]`. */
const shuffle = (...images: number[]): string =>
	tabulate(images.length, (row, column) => +(images[column] === row));

const fourier = (size: number): string =>
	tabulate(size, (row, column) => `exp(2*pi*i*${(row * column) % size}/${size})/sqrt(${size})`);

function matrix(name: string, numQubits: number, about: string, text: string): Preset {
	return { kind: 'matrix', name, numQubits, about, text };
}

function state(name: string, numQubits: number, about: string, text: string): Preset {
	return { kind: 'state', name, numQubits, about, text };
}

export const PRESETS: readonly Preset[] = [
	matrix(
		'Hadamard',
		1,
		'See how each device spells the most familiar gate.',
		'[[1, 1], [1, -1]]/sqrt(2)'
	),
	matrix(
		'Sixteenth of a turn',
		1,
		'Half of a T gate. H, S and T can only come close to it.',
		'[[1, 0], [0, exp(i*pi/8)]]'
	),
	matrix('SWAP', 2, 'Two qubits trade states. It needs all three CNOTs.', shuffle(0, 2, 1, 3)),
	matrix(
		'iSWAP',
		2,
		'A SWAP with a phase, which makes it cheaper.',
		'[[1, 0, 0, 0], [0, 0, i, 0], [0, i, 0, 0], [0, 0, 0, 1]]'
	),
	matrix(
		'Controlled-H',
		2,
		'One CNOT in disguise.',
		'[[1, 0, 0, 0], [0, 1, 0, 0], [0, 0, 1/sqrt(2), 1/sqrt(2)], [0, 0, 1/sqrt(2), -1/sqrt(2)]]'
	),
	matrix(
		'Grover’s mirror',
		2,
		'Reflects every amplitude about their average.',
		tabulate(4, (row, column) => (row === column ? -0.5 : 0.5))
	),
	matrix(
		'Toffoli',
		3,
		'Flips q2 if q0 and q1 are both 1. Try it on a line.',
		shuffle(0, 1, 2, 3, 4, 5, 7, 6)
	),
	matrix('Fredkin', 3, 'Swaps q1 and q2 if q0 is 1.', shuffle(0, 1, 2, 3, 4, 6, 5, 7)),
	matrix('Add one', 3, 'Counts up by one, and from 7 back to 0.', shuffle(1, 2, 3, 4, 5, 6, 7, 0)),
	matrix('Fourier transform', 3, 'The heart of Shor’s algorithm.', fourier(8)),
	state('Bell pair', 2, 'The simplest entangled state.', '(|00> + |11>)/sqrt(2)'),
	state('Singlet', 2, 'Opposite results along every axis.', '(|01> - |10>)/sqrt(2)'),
	state('GHZ state', 3, 'All 0 or all 1.', '(|000> + |111>)/sqrt(2)'),
	state(
		'W state',
		3,
		'Exactly one qubit is 1, and nothing says which.',
		'(|001> + |010> + |100>)/sqrt(3)'
	),
	state('Primes', 3, 'An equal share of 2, 3, 5 and 7.', '(|010> + |011> + |101> + |111>)/2'),
	state(
		'Dicke state',
		4,
		'Every way for two of four qubits to be 1.',
		'(|0011> + |0101> + |0110> + |1001> + |1010> + |1100>)/sqrt(6)'
	)
];
