import { defineLevel } from '../../model/define-level.ts';
import { computeBits } from '../../model/goal-builders.ts';
import { ccx, cx } from '../../model/moves.ts';

export default defineLevel({
	id: 'or',
	title: 'Either or both',
	tile: { title: 'Either', symbol: 'OR', gate: 'ccx', teaser: 'Two flips cancel. Use that.' },
	task: 'q2 starts at 0. Make it end as 1 when q0 or q1 is 1, or both. Leave q0 and q1 as they were.',
	intro:
		'Several gates can share one target, and two flips cancel. So you can get most rows right first, then add a gate that corrects only the row left over. Fewer gates earn the star for [[par]].',
	maths: 'a OR b = a ⊕ b ⊕ ab, where ⊕ is addition in which 1 + 1 = 0. Each term is one gate.',
	goal: computeBits(2, (a, b) => [a, b, a | b]),
	toolbox: ['x', 'cx', 'ccx'],
	wireNames: ['a', 'b', 'answer'],
	solution: [cx(0, 2), cx(1, 2), ccx(0, 1, 2)],
	par: { proof: 'search' },
	hints: [
		'Start with a CNOT from each input onto q2. Which row is still wrong?',
		'When both inputs are 1, q2 is flipped twice. Which gate flips it a third time, in that row only?'
	],
	takeaway:
		'Any rule from bits to a bit can be built like this, as a pile of controlled flips on one answer wire.'
});
