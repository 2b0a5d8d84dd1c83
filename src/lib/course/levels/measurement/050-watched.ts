import { defineLevel } from '../../model/define-level.ts';
import { predict } from '../../model/goal-builders.ts';
import { cx, h } from '../../model/moves.ts';

export default defineLevel({
	id: 'watched',
	title: 'Toss twice, with a witness',
	tile: {
		title: 'A witness',
		symbol: '?',
		gate: 'cx',
		teaser: 'H and H cancel, unless someone is watching.'
	},
	task: 'Two H gates bring |0⟩ back to |0⟩. Predict the output when a CNOT takes a note in between.',
	intro:
		'Two parts of a state can cancel only if they end up alike on *every* wire. Here q1 keeps a record of which way q0 went.',
	goal: predict('00'),
	toolbox: [],
	solution: [h(0), cx(0, 1), h(0)],
	hints: [
		'After the CNOT, the state is |00⟩ + |11⟩.',
		'H on q0 turns |00⟩ into |00⟩ + |10⟩, and |11⟩ into |01⟩ − |11⟩. Does anything cancel?'
	],
	takeaway:
		'Nothing cancels, and q0 is a fair coin again. A record destroys [[interference]], even if nobody reads it. That is what a measurement does, and what noise does too.'
});
