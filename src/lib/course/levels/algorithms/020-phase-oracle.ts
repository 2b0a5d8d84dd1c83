import { defineLevel } from '../../model/define-level.ts';
import { matchCircuit } from '../../model/goal-builders.ts';
import { cz, z } from '../../model/moves.ts';
import { signFlips } from './oracles.ts';

export default defineLevel({
	id: 'phase-oracle',
	title: 'Mark it with a sign',
	tile: {
		title: 'Phase oracle',
		symbol: '−f',
		gate: 'cz',
		teaser: 'The same question, with no answer wire.'
	},
	task: 'Give |10⟩ a minus sign, and leave the other rows alone.',
	formula: '|10⟩ → −|10⟩',
	intro:
		'Put a bit oracle’s answer wire in |−⟩, and [[phase kickback]] turns each flip into a minus sign on the input. The answer wire never changes, so it can be left out. What remains is a phase [[oracle]].',
	goal: matchCircuit(2, signFlips('10')),
	toolbox: ['x', 'z', 'h', 'cx', 'cz'],
	solution: [z(0), cz(0, 1)],
	par: { proof: 'search' },
	hints: [
		'CZ marks |11⟩. With an X on each side of q1, it marks |10⟩.',
		'For par: mark both rows in which q0 is 1, then unmark one of them.'
	],
	takeaway:
		'The mark changes no chance, so measuring now would show nothing. The art of an algorithm is to make such signs [[interference|interfere]].'
});
