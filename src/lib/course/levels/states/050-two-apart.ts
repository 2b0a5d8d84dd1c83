import { defineLevel } from '../../model/define-level.ts';
import { makeState } from '../../model/goal-builders.ts';
import { h, x } from '../../model/moves.ts';

export default defineLevel({
	id: 'two-apart',
	title: 'Together, or just side by side?',
	tile: { title: 'Side by side', symbol: '⊗', gate: 'h', teaser: 'It looks tangled. Is it?' },
	task: 'Make this state. You may need fewer tools than you think.',
	formula: '(|00⟩ − |01⟩ + |10⟩ − |11⟩)/2',
	intro:
		'When two qubits each have a state of their own, their amplitudes multiply, like brackets in algebra. So it is worth trying to factorize a state before you reach for a CNOT.',
	maths:
		'If q0 is a|0⟩ + b|1⟩ and q1 is c|0⟩ + d|1⟩, the pair is ac|00⟩ + ad|01⟩ + bc|10⟩ + bd|11⟩.',
	goal: makeState('+-'),
	toolbox: ['x', 'z', 'h', 'cx', 'cz'],
	solution: [x(1), h(0), h(1)],
	par: { proof: 'search' },
	hints: [
		'The sign is minus exactly when q1 is 1. Does q0 matter to it at all?',
		'Put q0 into |+⟩ and q1 into |−⟩.'
	],
	takeaway:
		'This is just |+−⟩, a product state. Each wire has a full-length arrow of its own. The next state will not factorize.'
});
