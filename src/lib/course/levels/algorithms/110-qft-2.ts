import { defineLevel } from '../../model/define-level.ts';
import { matchMatrix } from '../../model/goal-builders.ts';
import { h, swap, cs } from '../../model/moves.ts';
import { fourier } from './oracles.ts';

export default defineLevel({
	id: 'qft-2',
	title: 'Numbers into phases',
	tile: { title: 'Fourier', symbol: 'QFT', gate: 'cp', teaser: 'Count with clock hands.' },
	task: 'Build the Fourier transform on two qubits. Read each ket as a number in which q0 is worth 2 and q1 is worth 1.',
	intro:
		'The [[Fourier transform]] turns the number k into an even superposition in which the hand moves on by k quarter turns from each number to the next. H does this for one bit. With two, the smaller bit adds a quarter turn of its own.',
	maths: '|k⟩ becomes the sum over j of i^(jk) |j⟩, divided by 2.',
	goal: matchMatrix(fourier(2).toArray()),
	toolbox: ['h', 'cz', 'cs', 'swap'],
	wireNames: ['twos', 'ones'],
	solution: [h(0), cs(0, 1), h(1), swap(0, 1)],
	par: { proof: 'search' },
	hints: [
		'Start with H on q0, then a CS between the wires, then H on q1.',
		'The phases are now right, but they are on the wrong wires.'
	],
	takeaway:
		'Each output qubit is a clock hand of its own, and one turns twice as fast as the other. They come out in reverse order, which the swap puts right.'
});
