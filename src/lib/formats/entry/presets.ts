// The examples of the Synthesize screen. Each is written as a textbook writes it, with q0 first.
import { msg } from '../../language/translate.ts';
import type { InputKind } from '../../compiler/workbench/types.ts';

export interface Preset {
	kind: InputKind;
	/** Stored with the form. */
	id: string;
	/** Show this and `about` with `trStored`. */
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

function matrix(id: string, name: string, numQubits: number, about: string, text: string): Preset {
	return { kind: 'matrix', id, name, numQubits, about, text };
}

function state(id: string, name: string, numQubits: number, about: string, text: string): Preset {
	return { kind: 'state', id, name, numQubits, about, text };
}

export const PRESETS: readonly Preset[] = [
	matrix(
		'hadamard',
		msg('Hadamard'),
		1,
		msg('See how each device spells the most familiar gate.'),
		'[[1, 1], [1, -1]]/sqrt(2)'
	),
	matrix(
		'half-t',
		msg('Sixteenth of a turn'),
		1,
		msg('Half of a T gate. H, S and T can only come close to it.'),
		'[[1, 0], [0, exp(i*pi/8)]]'
	),
	matrix(
		'swap',
		msg('SWAP'),
		2,
		msg('Two qubits trade states. It needs all three CNOTs.'),
		shuffle(0, 2, 1, 3)
	),
	matrix(
		'iswap',
		msg('iSWAP'),
		2,
		msg('A SWAP with a phase, which makes it cheaper.'),
		'[[1, 0, 0, 0], [0, 0, i, 0], [0, i, 0, 0], [0, 0, 0, 1]]'
	),
	matrix(
		'controlled-h',
		msg('Controlled-H'),
		2,
		msg('One CNOT in disguise.'),
		'[[1, 0, 0, 0], [0, 1, 0, 0], [0, 0, 1/sqrt(2), 1/sqrt(2)], [0, 0, 1/sqrt(2), -1/sqrt(2)]]'
	),
	matrix(
		'grover-mirror',
		msg('Grover’s mirror'),
		2,
		msg('Reflects every amplitude about their average.'),
		tabulate(4, (row, column) => (row === column ? -0.5 : 0.5))
	),
	matrix(
		'toffoli',
		msg('Toffoli'),
		3,
		msg('Flips q2 if q0 and q1 are both 1. Try it on a line.'),
		shuffle(0, 1, 2, 3, 4, 5, 7, 6)
	),
	matrix(
		'fredkin',
		msg('Fredkin'),
		3,
		msg('Swaps q1 and q2 if q0 is 1.'),
		shuffle(0, 1, 2, 3, 4, 6, 5, 7)
	),
	matrix(
		'add-one',
		msg('Add one'),
		3,
		msg('Counts up by one, and from 7 back to 0.'),
		shuffle(1, 2, 3, 4, 5, 6, 7, 0)
	),
	matrix('fourier', msg('Fourier transform'), 3, msg('The heart of Shor’s algorithm.'), fourier(8)),
	state('bell', msg('Bell pair'), 2, msg('The simplest entangled state.'), '(|00> + |11>)/sqrt(2)'),
	state(
		'singlet',
		msg('Singlet'),
		2,
		msg('Opposite results along every axis.'),
		'(|01> - |10>)/sqrt(2)'
	),
	state('ghz', msg('GHZ state'), 3, msg('All 0 or all 1.'), '(|000> + |111>)/sqrt(2)'),
	state(
		'w',
		msg('W state'),
		3,
		msg('Exactly one qubit is 1, and nothing says which.'),
		'(|001> + |010> + |100>)/sqrt(3)'
	),
	state(
		'primes',
		msg('Primes'),
		3,
		msg('An equal share of 2, 3, 5 and 7.'),
		'(|010> + |011> + |101> + |111>)/2'
	),
	state(
		'dicke',
		msg('Dicke state'),
		4,
		msg('Every way for two of four qubits to be 1.'),
		'(|0011> + |0101> + |0110> + |1001> + |1010> + |1100>)/sqrt(6)'
	)
];
