import { layOutSteps, type Unplaced } from '$lib/circuit/document/layout.ts';
import { withoutNumber } from '$lib/circuit/document/numbered-name.ts';
import type { Angle, CircuitDocument } from '$lib/circuit/document/types.ts';
import { msg, trStored } from '$lib/language/translate.ts';
import { range } from '$lib/math/bits.ts';

export interface Example {
	readonly name: string;
	/** What to look for, in a sentence. */
	readonly about: string;
	readonly document: CircuitDocument;
}

const gate = (name: string, ...qubits: number[]): Unplaced => ({ gate: name, qubits });
const each = (name: string, ...qubits: number[]): Unplaced[] => qubits.map((at) => gate(name, at));
const turn = (name: string, angle: Angle, ...qubits: number[]): Unplaced => ({
	...gate(name, ...qubits),
	params: [angle]
});
const measure = (qubit: number, clbit: number): Unplaced => ({
	...gate('measure', qubit),
	clbits: [clbit]
});
const when = (bits: number[], value: number, what: Unplaced): Unplaced => ({
	...what,
	condition: { bits, value }
});

function example(
	name: string,
	about: string,
	gates: Unplaced[],
	rest: Pick<CircuitDocument, 'startStates' | 'parameters'> = {}
): Example {
	const numQubits = 1 + Math.max(...gates.flatMap(({ qubits }) => qubits));
	const numClbits = 1 + Math.max(-1, ...gates.flatMap(({ clbits = [] }) => clbits));
	const placements = layOutSteps(gates, numQubits);
	return { name, about, document: { numQubits, numClbits, placements, ...rest } };
}

const bellPair = (a: number, b: number): Unplaced[] => [gate('h', a), gate('cx', a, b)];
const ghz = (width: number): Unplaced[] => [
	gate('h', 0),
	...range(width - 1).map((qubit) => gate('cx', qubit, qubit + 1))
];

/** With q0 as the most significant bit, as textbooks draw it. */
function fourier(width: number, sign: 1 | -1): Unplaced[] {
	const gates = range(width).flatMap((target) => [
		gate('h', target),
		...range(width - target - 1).map((gap) =>
			turn('cp', (sign * Math.PI) / 2 ** (gap + 1), target + gap + 1, target)
		)
	]);
	gates.push(...range(width >> 1).map((qubit) => gate('swap', qubit, width - 1 - qubit)));
	return sign === 1 ? gates : gates.reverse();
}

const groverRound = [
	gate('ccz', 0, 1, 2),
	...each('h', 0, 1, 2),
	...each('x', 0, 1, 2),
	gate('ccz', 0, 1, 2),
	...each('x', 0, 1, 2),
	...each('h', 0, 1, 2)
];

export const EXAMPLES: readonly Example[] = [
	example(
		msg('Bell pair'),
		msg('Two qubits that always agree, though neither has a state of its own.'),
		bellPair(0, 1)
	),
	example(
		msg('Interference'),
		msg('Slide θ, and a phase that no measurement can see turns into a change of odds.'),
		[gate('h', 0), turn('p', 'θ', 0), gate('h', 0)],
		{ parameters: { θ: Math.PI / 3 } }
	),
	example(
		msg('Phase kickback'),
		msg('The target of this CNOT stays as it is, and the control changes.'),
		[gate('cx', 0, 1), gate('h', 0)],
		{ startStates: ['+', '-'] }
	),
	example(
		msg('Teleportation'),
		msg('Slide θ: whatever q0 is turned to arrives on q2, carried by two classical bits.'),
		[
			turn('ry', 'θ', 0),
			...bellPair(1, 2),
			...bellPair(0, 1).reverse(),
			measure(0, 0),
			measure(1, 1),
			when([1], 1, gate('x', 2)),
			when([0], 1, gate('z', 2))
		],
		{ parameters: { θ: Math.PI / 3 } }
	),
	example(
		msg('Superdense coding'),
		msg('X and Z on one qubit send two bits. Remove either to change the message.'),
		[
			...bellPair(0, 1),
			gate('x', 0),
			gate('z', 0),
			...bellPair(0, 1).reverse(),
			measure(0, 0),
			measure(1, 1)
		]
	),
	example(
		msg('Half adder'),
		msg('Adds q0 and q1 for every input at once: the sum lands on q1 and the carry on q2.'),
		[gate('ccx', 0, 1, 2), gate('cx', 0, 1)],
		{ startStates: ['+', '+', '0'] }
	),
	example(
		msg('Bernstein–Vazirani'),
		msg('The CNOTs hide the string 101, and one query reads it out.'),
		[
			...each('h', 0, 1, 2, 3),
			gate('cx', 0, 3),
			gate('cx', 2, 3),
			...each('h', 0, 1, 2),
			...range(3).map((qubit) => measure(qubit, qubit))
		],
		{ startStates: ['0', '0', '0', '1'] }
	),
	example(
		msg('Grover search'),
		msg('Scrub through two rounds and watch 111 grow from 12.5% to 94.5%.'),
		[...each('h', 0, 1, 2), ...groverRound, ...groverRound]
	),
	example(
		msg('Fourier transform'),
		msg('A number goes in, and comes out as phases. Look at the amplitudes.'),
		fourier(3, 1),
		{ startStates: ['0', '0', '1'] }
	),
	example(
		msg('Phase estimation'),
		msg('Three qubits read the angle φ in eighths of a turn. Slide it between two eighths.'),
		[
			...each('h', 0, 1, 2),
			...['4*φ', '2*φ', 'φ'].map((angle, qubit) => turn('cp', angle, qubit, 3)),
			...fourier(3, -1)
		],
		{ startStates: ['0', '0', '0', '1'], parameters: { φ: (3 * Math.PI) / 4 } }
	),
	example(
		msg('Bit-flip code'),
		msg('Slide the error ε on q1. Two parity checks undo it, and q0 ends as it began.'),
		[
			gate('cx', 0, 1),
			gate('cx', 0, 2),
			turn('rx', 'ε', 1),
			gate('cx', 0, 3),
			gate('cx', 1, 3),
			gate('cx', 1, 4),
			gate('cx', 2, 4),
			measure(3, 0),
			measure(4, 1),
			...[1, 3, 2].map((syndrome, qubit) => when([0, 1], syndrome, gate('x', qubit))),
			gate('cx', 0, 2),
			gate('cx', 0, 1)
		],
		{ startStates: ['r', '0', '0', '0', '0'], parameters: { ε: Math.PI / 2 } }
	),
	example(msg('GHZ on 20 qubits'), msg('A million amplitudes, of which two are not zero.'), ghz(20))
];

/** What to look for in an example, for as long as its gates are as they came. */
export function aboutExample(name: string, { placements }: CircuitDocument): string | undefined {
	const found = EXAMPLES.find((candidate) =>
		[candidate.name, trStored(candidate.name)].includes(withoutNumber(name))
	);
	const gatesOf = (list: CircuitDocument['placements']): string =>
		JSON.stringify(list.map(({ gate, qubits, params }) => [gate, qubits, params]));
	return found && gatesOf(found.document.placements) === gatesOf(placements)
		? trStored(found.about)
		: undefined;
}
