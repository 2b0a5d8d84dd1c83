import { defineLevel } from '../../model/define-level.ts';
import { predict } from '../../model/goal-builders.ts';
import { cswap, h } from '../../model/moves.ts';

export default defineLevel({
	id: 'both-tracks',
	title: 'Both tracks at once',
	tile: {
		title: 'Both tracks',
		symbol: '?',
		gate: 'cswap',
		teaser: 'A railway switch in superposition.'
	},
	task: 'Predict the output when the control of a Fredkin gate is a tossed coin.',
	intro:
		'A logic gate never has to choose between the parts of a [[superposition]]. It acts on each part as if that were the only one.',
	goal: predict('010'),
	toolbox: [],
	solution: [h(0), cswap(0, 1, 2)],
	hints: [
		'After H, the state is |010⟩ + |110⟩.',
		'The swap happens only in the part where q0 is 1.'
	],
	takeaway:
		'The result is (|010⟩ + |101⟩)/√2. Plain logic on a superposition makes [[entanglement]]: where the 1 went is now tied to the coin.'
});
