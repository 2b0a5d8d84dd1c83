import { defineLevel } from '../../model/define-level.ts';
import { computeBits } from '../../model/goal-builders.ts';
import { ccx, cx } from '../../model/moves.ts';

export default defineLevel({
	id: 'half-adder',
	title: 'Add two bits',
	tile: { title: 'Half adder', symbol: '1+1', gate: 'ccx', teaser: 'A sum and a carry.' },
	task: 'Add q0 and q1. Leave the sum digit on q1 and the carry on q2, with q0 as it was.',
	formula: '|a b 0⟩ → |a sum carry⟩',
	intro:
		'In binary, 1 + 1 is 10: a sum digit of 0 and a carry of 1. Writing the sum over one of the inputs saves a wire, but anything that needs that input must be done first.',
	goal: computeBits(2, (a, b) => [a, a ^ b, a & b]),
	toolbox: ['x', 'cx', 'ccx'],
	wireNames: ['a', 'b, sum', 'carry'],
	solution: [ccx(0, 1, 2), cx(0, 1)],
	par: { proof: 'search' },
	hints: [
		'The carry is a AND b. The sum is 1 when a and b differ.',
		'Work out the carry while q1 still holds b.'
	],
	takeaway:
		'A Toffoli and a CNOT do arithmetic. Nothing is lost, since b can be worked out again from a and the sum.'
});
