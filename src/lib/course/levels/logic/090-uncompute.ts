import { defineLevel } from '../../model/define-level.ts';
import { computeBits } from '../../model/goal-builders.ts';
import { ccx } from '../../model/moves.ts';

export default defineLevel({
	id: 'uncompute',
	title: 'Tidy up the helper',
	tile: {
		title: 'Uncompute',
		symbol: '↺',
		gate: 'ccx',
		teaser: 'The answer is right, but the job is not done.'
	},
	task: 'This circuit puts “all three are 1” on q4. Make its helper, q3, end at 0 as well.',
	intro:
		'A [[helper]] wire holds a result along the way. If that result stays there, it remains tied to the inputs and spoils any [[interference]] later. You cannot erase a qubit with a gate, but you can undo what wrote it.',
	goal: computeBits(3, (a, b, c) => [a, b, c, 0, a & b & c]),
	toolbox: ['x', 'cx', 'ccx'],
	wireNames: ['a', 'b', 'c', 'helper', 'answer'],
	start: [ccx(0, 1, 3), ccx(2, 3, 4)],
	solution: [ccx(0, 1, 3), ccx(2, 3, 4), ccx(0, 1, 3)],
	par: { proof: 'search' },
	hints: [
		'The helper is left at 1 in the rows where q0 and q1 are both 1.',
		'A Toffoli is its own inverse. Repeat the first gate at the end.'
	],
	takeaway:
		'Compute, use, [[uncomputing|uncompute]]. The helper is back at 0, knows nothing about the inputs, and can be used again.'
});
