import { defineLevel } from '../../model/define-level.ts';
import { computeBits } from '../../model/goal-builders.ts';
import { ccx } from '../../model/moves.ts';

export default defineLevel({
	id: 'majority',
	title: 'Take a vote',
	tile: { title: 'Majority', symbol: '2/3', gate: 'ccx', teaser: 'Two out of three wins.' },
	task: 'Make q3 end as 1 when at least two of the other three wires are 1. Leave those three as they were.',
	intro:
		'A majority exists when some *pair* of voters both say 1. There are three pairs. Check what happens when all of them fire at once.',
	maths: 'majority(a, b, c) = ab ⊕ ac ⊕ bc.',
	goal: computeBits(3, (a, b, c) => [a, b, c, Number(a + b + c >= 2)]),
	toolbox: ['x', 'cx', 'ccx'],
	wireNames: ['a', 'b', 'c', 'answer'],
	solution: [ccx(0, 1, 3), ccx(0, 2, 3), ccx(1, 2, 3)],
	par: { proof: 'search' },
	hints: [
		'One Toffoli checks one pair.',
		'With three ones, three Toffolis fire, and three flips are as good as one.'
	],
	takeaway: 'A vote survives one wrong voter. You will use that to protect a qubit from noise.'
});
