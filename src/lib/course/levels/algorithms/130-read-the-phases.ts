import { msg } from '../../../language/translate.ts';
import { defineLevel } from '../../model/define-level.ts';
import { ket } from '../../model/kets.ts';
import { h, measure, csdg } from '../../model/moves.ts';

const STEPS = [
	msg('No turn: k = 0'),
	msg('A quarter turn: k = 1'),
	msg('A half turn: k = 2'),
	msg('Three quarters of a turn: k = 3')
];

/** The Fourier transforms of 0, 1, 2 and 3, whose highest bit is q0. */
const STAIRCASES = ['++', '-r', '+-', '-l'];

export default defineLevel({
	id: 'read-the-phases',
	title: 'Phases into numbers',
	tile: {
		title: 'Read phases',
		symbol: 'QFT†',
		gate: 'cp',
		teaser: 'How fast is the hand turning?'
	},
	task: 'From each number to the next, the hidden state’s phase moves on by k quarter turns. Read k, with its ones in c0 and its twos in c1.',
	intro:
		'Run backwards, the [[Fourier transform]] turns a steady climb in phase into a number. Here q0 is |+⟩ or |−⟩, which gives the ones of k. Once you have that bit, you can take its share out of q1.',
	goal: {
		kind: 'black-box',
		bits: [0, 1],
		cases: STAIRCASES.map((state, k) => ({
			label: STEPS[k],
			input: ket(state),
			answers: [k]
		}))
	},
	toolbox: ['h', 'cz', 'cs', 'csdg', 'measure'],
	solution: [h(0), csdg(0, 1), h(1), measure(0), measure(1)],
	par: { proof: 'search' },
	hints: [
		'H on q0 and a measurement give the ones. For even k, the same works on q1.',
		'For odd k, q1 has an extra quarter turn. Take it away with a CS† after the first H.'
	],
	takeaway:
		'You read the number one bit at a time, smallest first, each bit clearing the way for the next. Since you may read the wires in any order, no swap is needed.'
});
