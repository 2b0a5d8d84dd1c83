import { defineLevel } from '../../model/define-level.ts';
import { computeBits } from '../../model/goal-builders.ts';
import { cx } from '../../model/moves.ts';

export default defineLevel({
	id: 'parity',
	title: 'Odd or even',
	tile: {
		title: 'Odd or even',
		symbol: '⊕',
		gate: 'cx',
		teaser: 'Count the ones, and keep only the last digit.'
	},
	task: 'Make q3 end as 1 when an odd number of the other three wires are 1. Leave those three as they were.',
	intro:
		'The [[parity]] of some bits says whether the number of ones among them is odd. It is the cheapest question that you can ask about many bits at once.',
	goal: computeBits(3, (a, b, c) => [a, b, c, a ^ b ^ c]),
	toolbox: ['x', 'cx', 'ccx'],
	wireNames: ['a', 'b', 'c', 'answer'],
	solution: [cx(0, 3), cx(1, 3), cx(2, 3)],
	par: { proof: 'search' },
	hints: [
		'Think of a light switch that each 1 presses once.',
		'Run a CNOT from every input to q3.'
	],
	takeaway:
		'The answer tells you about all the bits together and nothing about any one of them. Error correction is built on such questions.'
});
