import { defineLevel } from '../../model/define-level.ts';
import { mapStates } from '../../model/goal-builders.ts';
import { h, sdg } from '../../model/moves.ts';

export default defineLevel({
	id: 'six-states',
	title: 'A tour of six states',
	tile: { title: 'Six states', symbol: 'xyz', gate: 's', teaser: 'Move every axis on by one.' },
	task: 'With one circuit, take |0⟩ to |+⟩, |+⟩ to |+i⟩, and |+i⟩ back to |0⟩. Their opposites must follow, with the phases in the table.',
	formula: 'z → x → y → z',
	intro:
		'H, S and S† only shuffle the six Pauli states, so you can think in axes and forget the amplitudes. H exchanges z and x, and reverses y. S takes x to y, S† takes y to x, and both leave z alone.',
	goal: mapStates(
		['0', '+'],
		['1', { '-': [0, -1] }],
		['+', { r: [1, -1] }],
		['-', { l: [1, 1] }],
		['r', '0'],
		['l', '1']
	),
	toolbox: ['x', 'z', 'h', 's', 'sdg'],
	solution: [sdg(0), h(0)],
	par: { proof: 'search' },
	hints: [
		'End with H, which takes z to x and x to z. What must come before it, so that y ends up at z?',
		'First take y to x with S†.'
	],
	takeaway:
		'This is a third of a turn about a slanted axis. Gates that only shuffle these six states are called Clifford gates, and on one qubit there are just 24 of them.'
});
