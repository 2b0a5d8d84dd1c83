import { defineLevel } from '../../model/define-level.ts';
import { makeState } from '../../model/goal-builders.ts';
import { ch, ry, x } from '../../model/moves.ts';

export default defineLevel({
	id: 'three-ways',
	title: 'A three-sided coin',
	tile: {
		title: 'Three ways',
		symbol: '⅓',
		gate: 'ch',
		teaser: 'Halving will never make a third.'
	},
	task: 'Give |00⟩, |01⟩ and |10⟩ the same amplitude, and |11⟩ none.',
	formula: '(|00⟩ + |01⟩ + |10⟩)/√3',
	intro:
		'H can only halve a chance. For thirds, first split off one third with Ry, then halve the other two thirds with a controlled H. An angle can be typed as a formula.',
	maths:
		'Ry(θ) leaves |0⟩ an amplitude of cos(θ/2). For a chance of 1/3, θ = 2 acos(1/√3), or about 1.911.',
	goal: makeState({ '00': 1, '01': 1, '10': 1 }),
	toolbox: ['x', 'h', 'ry', 'cx', 'ch'],
	solution: [ry(2 * Math.acos(1 / Math.sqrt(3)), 0), ch(0, 1), x(0)],
	par: { proof: 'search' },
	hints: [
		'Ry(1.911) on q0 makes it 1 with a chance of 2/3.',
		'A CH from q0 to q1 splits that part in two. Now there are three equal parts, with the wrong labels.',
		'One X puts the labels right.'
	],
	takeaway:
		'Any list of chances can be made like a tree diagram: split, then split each branch under a control.'
});
