import { defineLevel } from '../../model/define-level.ts';
import { computeBits } from '../../model/goal-builders.ts';
import { x } from '../../model/moves.ts';

export default defineLevel({
	id: 'read-the-table',
	title: 'Read the table',
	tile: {
		title: 'Read the table',
		symbol: '0→1',
		gate: 'x',
		teaser: 'Two wires. Which of them must flip?'
	},
	task: 'Work out from the table which wire must flip, and flip it.',
	intro:
		'The [[truth table]] has a row for each input, with what your circuit gives and what it should give. A [[ket]] such as |10⟩ has one digit for each wire: here q0 is 1 and q1 is 0.',
	goal: computeBits(2, (a, b) => [a, 1 - b]),
	toolbox: ['x'],
	solution: [x(1)],
	par: { proof: 'search' },
	hints: [
		'Look at the row for |00⟩. Which digit of its target is 1?',
		'The heading of the table says which digit belongs to which wire. q0 must stay as it is.'
	],
	takeaway:
		'X flips only the wire that it is on. The table’s heading always tells you the [[bit order]], which is worth a glance: books and programs disagree about it.'
});
