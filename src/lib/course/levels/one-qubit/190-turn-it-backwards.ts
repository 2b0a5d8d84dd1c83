import { defineLevel } from '../../model/define-level.ts';
import { matchGate } from '../../model/goal-builders.ts';
import { locked, rz, x } from '../../model/moves.ts';

export default defineLevel({
	id: 'turn-it-backwards',
	title: 'Run a turn backwards',
	tile: {
		title: 'Backwards',
		symbol: '−θ',
		gate: 'rz',
		teaser: 'Reverse a gate that you cannot touch.'
	},
	task: 'The locked gate turns by θ. Add gates around it so that the circuit turns by −θ.',
	intro:
		'Seen from below, a wheel that spins anticlockwise spins clockwise. You do not need to know its speed: you only need to turn it upside down.',
	maths: 'X · Rz(θ) · X = Rz(−θ).',
	goal: matchGate('rz', '-θ'),
	toolbox: ['x', 'z', 'h', 's'],
	solution: [x(0), ...locked(rz('θ', 0)), x(0)],
	par: { proof: 'search' },
	hints: [
		'Which gate exchanges the top and the bottom of the sphere?',
		'Flip before the locked gate, and flip back after it.'
	],
	takeaway:
		'Between two X gates, a turn about z runs backwards. In the next chapter, CNOTs will do that flipping only when a control says so.'
});
