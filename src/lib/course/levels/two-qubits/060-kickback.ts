import { defineLevel } from '../../model/define-level.ts';
import { predict } from '../../model/goal-builders.ts';
import { cx } from '../../model/moves.ts';

export default defineLevel({
	id: 'kickback',
	title: 'Who changes whom?',
	tile: {
		title: 'Kickback',
		symbol: '?',
		gate: 'cx',
		teaser: 'Does a CNOT ever change its control?'
	},
	task: 'Predict what one CNOT does to each of these superpositions.',
	intro:
		'Take the input one part at a time. CNOT trades |10⟩ and |11⟩, and each keeps the sign that it came with. Then look at what has become of q0.',
	maths: 'X|−⟩ = −|−⟩: the state |−⟩ is an [[eigenstate]] of X, which changes it only by a sign.',
	goal: predict('++', '+-'),
	toolbox: [],
	solution: [cx(0, 1)],
	hints: [
		'In the first input all four signs are plus, so trading two parts changes nothing.',
		'In the second, |10⟩ has a plus and |11⟩ has a minus. After the trade it is the other way round.'
	],
	takeaway:
		'|+−⟩ became |−−⟩. The target is as it was, and the *control* has changed. This is [[phase kickback]].'
});
