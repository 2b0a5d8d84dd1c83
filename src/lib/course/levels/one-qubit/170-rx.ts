import { defineLevel } from '../../model/define-level.ts';
import { matchGate } from '../../model/goal-builders.ts';
import { h, rz } from '../../model/moves.ts';

export default defineLevel({
	id: 'rx',
	title: 'Any turn about x',
	tile: { title: 'Any x turn', symbol: 'Rx', gate: 'rx', teaser: 'One circuit for every angle.' },
	task: 'Build Rx(θ) for every angle θ. Type *θ*, or the word theta, as an angle.',
	intro:
		'An angle can be a letter in place of a number. The table shows one value of θ, but your circuit is tested at many, so a number that happens to fit will not pass.',
	maths: 'Rx(θ) takes |0⟩ to cos(θ/2)|0⟩ − i sin(θ/2)|1⟩.',
	goal: matchGate('rx', 'θ'),
	toolbox: ['rz', 'sx', 'x', 'z', 'h', 's'],
	unlocks: 'rx',
	solution: [h(0), rz('θ', 0), h(0)],
	par: { proof: 'search' },
	hints: [
		'You have any turn about z, and a gate that exchanges z with x.',
		'Use the sandwich of the last level, with Rz(θ) as its filling.'
	],
	takeaway: 'The sandwich moves the axis and keeps the angle: H, Rz(θ), H is [[rx|Rx(θ)]].'
});
