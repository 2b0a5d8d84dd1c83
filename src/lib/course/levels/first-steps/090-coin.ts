import { defineLevel } from '../../model/define-level.ts';
import { makeChances } from '../../model/goal-builders.ts';
import { h } from '../../model/moves.ts';

export default defineLevel({
	id: 'coin',
	title: 'Toss a quantum coin',
	tile: {
		title: 'Coin toss',
		symbol: 'H',
		gate: 'h',
		teaser: 'The first gate that no ordinary bit can follow.'
	},
	task: 'Turn |0⟩ into equal parts of |0⟩ and |1⟩.',
	formula: '|0⟩ 50%, |1⟩ 50%',
	intro:
		'A qubit can be in a [[superposition]]: some |0⟩ and some |1⟩. The number in front of each is its [[amplitude]]. If you measure the qubit you get just one of them, with a chance equal to its amplitude squared.',
	maths:
		'(1/√2)² = 1/2, so each result has a chance of one half. The chances of all the results always add up to 1.',
	goal: makeChances('+'),
	toolbox: ['x', 'h'],
	introduces: 'h',
	solution: [h(0)],
	par: { proof: 'search' },
	hints: [
		'X only trades |0⟩ for |1⟩. It can never give you some of each.',
		'Try the new gate, H, on its own.'
	],
	takeaway:
		'[[h|H]] makes a fair coin: 50% for 0 and 50% for 1. The state that it makes from |0⟩, (|0⟩ + |1⟩)/√2, is so useful that it has a short name, |+⟩.'
});
