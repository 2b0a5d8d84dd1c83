import { defineLevel } from '../../model/define-level.ts';
import { predict } from '../../model/goal-builders.ts';
import { h, t, x } from '../../model/moves.ts';

export default defineLevel({
	id: 'follow-the-phase',
	title: 'Follow the phase',
	tile: {
		title: 'Follow the phase',
		symbol: '?',
		gate: 't',
		teaser: 'Keep track of a hand as well as a bit.'
	},
	task: 'Choose the parts of the output, and the phase of each.',
	intro:
		'A phase belongs to its amplitude and travels with it. When X trades |0⟩ and |1⟩, each takes its phase along.',
	goal: predict('0'),
	toolbox: [],
	solution: [h(0), t(0), t(0), x(0)],
	hints: [
		'After H you have |0⟩ + |1⟩. Two T gates make an S, which multiplies the |1⟩ part by i.',
		'X then turns |0⟩ + i|1⟩ into |1⟩ + i|0⟩.'
	],
	takeaway:
		'The output is (i|0⟩ + |1⟩)/√2. Up to a [[global phase]] that is (|0⟩ − i|1⟩)/√2, so either answer is right.'
});
