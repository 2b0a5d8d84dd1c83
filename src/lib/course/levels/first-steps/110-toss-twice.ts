import { defineLevel } from '../../model/define-level.ts';
import { predict } from '../../model/goal-builders.ts';
import { h } from '../../model/moves.ts';

export default defineLevel({
	id: 'toss-twice',
	title: 'Toss it twice',
	tile: {
		title: 'Toss twice',
		symbol: 'HH',
		gate: 'h',
		teaser: 'A real coin would still be random.'
	},
	task: 'Choose what comes out when H is followed by another H.',
	intro:
		'H turns |0⟩ into (|0⟩ + |1⟩)/√2, and |1⟩ into (|0⟩ − |1⟩)/√2. Note the minus: amplitudes can be negative. A gate acts on each part of a superposition, and the results are added up.',
	maths: 'H on (|0⟩ + |1⟩)/√2 gives (|0⟩ + |1⟩)/2 + (|0⟩ − |1⟩)/2.',
	goal: predict('0', '1'),
	toolbox: [],
	solution: [h(0), h(0)],
	hints: [
		'After the first H there are two parts. Apply the second H to each part, which makes four.',
		'From |0⟩ you get |0⟩ + |1⟩ + |0⟩ − |1⟩, all over 2. What cancels?'
	],
	takeaway:
		'Two ways of reaching the same result can cancel. This is [[interference]]. Chances alone could never do it, and every quantum algorithm depends on it.'
});
