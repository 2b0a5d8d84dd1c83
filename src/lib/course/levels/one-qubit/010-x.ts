import { defineLevel } from '../../model/define-level.ts';
import { matchGate } from '../../model/goal-builders.ts';
import { sx } from '../../model/moves.ts';

export default defineLevel({
	id: 'x',
	title: 'X from two halves',
	tile: { title: 'Flip', symbol: 'X', gate: 'x', teaser: 'Start again, with only two gates.' },
	task: 'Build X from the gates in the toolbox.',
	formula: '|0⟩ ↔ |1⟩',
	intro:
		'Picture a qubit as an arrow in a ball, the [[Bloch sphere]], with |0⟩ at the top and |1⟩ at the bottom. Every gate turns the ball. Some real machines offer just two turns, [[sx|√X]] and [[rz|Rz]], and in this chapter you build all the others from them.',
	maths:
		'√X is a quarter turn about the x axis. Its amplitudes contain i, the number whose square is −1. You can follow the arrow without it.',
	goal: matchGate('x'),
	toolbox: ['rz', 'sx'],
	unlocks: 'x',
	solution: [sx(0), sx(0)],
	par: { proof: 'search' },
	hints: [
		'Place one √X and watch the arrow at the end of the wire. How far did it get?',
		'√X takes the arrow from the top to the equator: half of the way.'
	],
	takeaway:
		'X is a half turn of the sphere, so it can be cut into two quarter turns. An ordinary bit has no “half of a NOT”.'
});
