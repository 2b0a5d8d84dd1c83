import { defineLevel } from '../../model/define-level.ts';
import { matchCircuit } from '../../model/goal-builders.ts';
import { cx, locked, x } from '../../model/moves.ts';

export default defineLevel({
	id: 'push-through',
	title: 'Push a flip through',
	tile: {
		title: 'Push through',
		symbol: 'X→',
		gate: 'cx',
		teaser: 'One flip goes in, and two come out.'
	},
	task: 'The target is “X on q0, then CNOT”. Get the same result with gates *after* the locked CNOT.',
	intro:
		'Gates that do not [[commute]] can still be moved past each other, if you let them change on the way. Think about what the CNOT does differently when its control has been flipped.',
	goal: matchCircuit(2, [x(0), cx(0, 1)]),
	toolbox: ['x', 'z', 'h'],
	solution: [...locked(cx(0, 1)), x(0), x(1)],
	par: { proof: 'search' },
	hints: [
		'Start with an X on q0. Which wire is still wrong?',
		'A flipped control makes the CNOT take the opposite decision about q1, in every row.'
	],
	takeaway:
		'An X on the control spreads to the target. Mistakes on a real machine spread through CNOTs in just this way.'
});
