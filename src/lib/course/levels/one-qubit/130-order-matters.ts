import { defineLevel } from '../../model/define-level.ts';
import { matchCircuit } from '../../model/goal-builders.ts';
import { h, t } from '../../model/moves.ts';

export default defineLevel({
	id: 'order-matters',
	title: 'Order matters',
	tile: { title: 'Order', symbol: '⇄', gate: 'h', teaser: 'The right gates are not enough.' },
	task: 'These are the right two gates. Drag one past the other to make the table match.',
	intro:
		'Tip a book forwards and then spin it; now start again and spin it first. It ends up differently. Turns of the sphere about different axes are just the same.',
	maths:
		'As a product of [[matrix|matrices]], “H, then T” is written TH: the gate that acts first stands on the *right*. Copying a formula from left to right builds the circuit backwards.',
	goal: matchCircuit(1, [h(0), t(0)]),
	toolbox: ['h', 's', 't'],
	start: [t(0), h(0)],
	solution: [h(0), t(0)],
	par: { proof: 'search' },
	hints: [
		'Follow the row for |0⟩. T does nothing to it while the arrow points straight up.',
		'Make the superposition first, so that T has a |1⟩ part to turn.'
	],
	takeaway:
		'Gates about different axes usually cannot trade places. Those that can are said to [[commute]].'
});
