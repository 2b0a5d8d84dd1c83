import { defineLevel } from '../../model/define-level.ts';
import { matchMatrix } from '../../model/goal-builders.ts';
import { cp, h, swap } from '../../model/moves.ts';
import { fourier } from './oracles.ts';

export default defineLevel({
	id: 'qft-3',
	title: 'A bigger Fourier transform',
	tile: {
		title: 'Fourier on 3',
		symbol: 'QFT₃',
		gate: 'cp',
		teaser: 'Find the pattern, and extend it.'
	},
	task: 'Build the Fourier transform on three qubits. q0 is worth 4, q1 is worth 2 and q2 is worth 1.',
	intro:
		'The pattern goes on. Each wire in turn gets an H, and then a controlled phase with every wire below it. The phase halves with each wire of distance: π/2, then π/4.',
	maths: '|k⟩ becomes the sum over j of e^(2πi jk/8) |j⟩, divided by √8.',
	goal: matchMatrix(fourier(3).toArray()),
	toolbox: ['h', 'cp', 'swap'],
	wireNames: ['fours', 'twos', 'ones'],
	solution: [
		h(0),
		cp(Math.PI / 2, 1, 0),
		cp(Math.PI / 4, 2, 0),
		h(1),
		cp(Math.PI / 2, 2, 1),
		h(2),
		swap(0, 2)
	],
	hints: [
		'Begin with H on q0, a phase of π/2 between q1 and q0, and one of π/4 between q2 and q0.',
		'Then do the two-qubit pattern on q1 and q2, without its swap.',
		'Reverse the wires by swapping q0 and q2.'
	],
	takeaway:
		'n qubits need about n²/2 gates to transform 2ⁿ amplitudes. That enormous saving is what drives Shor’s algorithm for factoring.'
});
