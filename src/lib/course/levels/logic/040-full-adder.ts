import { defineLevel } from '../../model/define-level.ts';
import { computeBits } from '../../model/goal-builders.ts';
import { ccx, cx } from '../../model/moves.ts';

export default defineLevel({
	id: 'full-adder',
	title: 'Add three bits',
	tile: { title: 'Full adder', symbol: 'Σ', gate: 'ccx', teaser: 'One column of a long addition.' },
	task: 'Add q0, q1 and q2. Leave the sum digit on q2 and the carry on q3, with q0 and q1 as they were.',
	formula: '|a b c 0⟩ → |a b sum carry⟩',
	intro:
		'Each column of a long addition takes two digits and the carry from the column before. You can build it from two half adders that write on the same carry wire.',
	goal: computeBits(3, (a, b, c) => [a, b, (a + b + c) % 2, (a + b + c) >> 1]),
	toolbox: ['x', 'cx', 'ccx'],
	wireNames: ['a', 'b', 'c, sum', 'carry'],
	solution: [ccx(1, 2, 3), cx(1, 2), ccx(0, 2, 3), cx(0, 2)],
	par: { proof: 'search' },
	hints: [
		'Half-add q1 and q2, with the carry on q3. Now q2 holds their sum.',
		'Half-add q0 and q2, with the same carry wire. The two carries are never both 1.'
	],
	takeaway:
		'Chain these and you can add numbers of any length, even numbers in superposition. Shor’s factoring algorithm spends most of its time on such arithmetic.'
});
