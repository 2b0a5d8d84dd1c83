import { defineLevel } from '../../model/define-level.ts';
import { computeBits } from '../../model/goal-builders.ts';
import { ccx, x } from '../../model/moves.ts';

export default defineLevel({
	id: 'nand',
	title: 'Not both',
	tile: {
		title: 'Not both',
		symbol: 'NAND',
		gate: 'ccx',
		teaser: 'One gate that a whole computer can be made from.'
	},
	task: 'q2 starts at 0. Make it end as 1, unless q0 and q1 are both 1. Leave q0 and q1 as they were.',
	intro:
		'Gates in a row make new logic. This table lists only the inputs that matter, those in which the answer wire starts at 0.',
	goal: computeBits(2, (a, b) => [a, b, 1 - (a & b)]),
	toolbox: ['x', 'cx', 'ccx'],
	wireNames: ['a', 'b', 'answer'],
	solution: [ccx(0, 1, 2), x(2)],
	par: { proof: 'search' },
	hints: [
		'Compare the target with AND. In which rows does the answer differ?',
		'Work out AND on q2, then flip it.'
	],
	takeaway:
		'This is NAND, and any ordinary computer can be built from NAND alone. So a quantum computer can do all that an ordinary one can.'
});
