import { defineLevel } from '../../model/define-level.ts';
import { matchGate } from '../../model/goal-builders.ts';
import { rz, sx, sxdg } from '../../model/moves.ts';

export default defineLevel({
	id: 'ry',
	title: 'Any turn about y',
	tile: {
		title: 'Any y turn',
		symbol: 'Ry',
		gate: 'ry',
		teaser: 'A sandwich with two different slices.'
	},
	task: 'Build Ry(θ) for every angle θ.',
	formula: '|0⟩ → cos(θ/2)|0⟩ + sin(θ/2)|1⟩',
	intro:
		'A quarter turn about x carries the y axis up to where z was. Unlike H, a quarter turn is not its own inverse, so the way back out needs a different gate.',
	maths: 'Ry(θ) = √X† · Rz(θ) · √X, where the gate on the right acts first.',
	goal: matchGate('ry', 'θ'),
	toolbox: ['rz', 'rx', 'sx', 'sxdg', 'h', 's', 'sdg'],
	unlocks: 'ry',
	solution: [sx(0), rz('θ', 0), sxdg(0)],
	par: { proof: 'search' },
	hints: [
		'Put Rz(θ) between a quarter turn about x and its inverse.',
		'If only the signs are wrong, you are turning the wrong way. √X comes first and √X† last.'
	],
	takeaway:
		'[[ry|Ry]] keeps amplitudes real, with no i in sight. That makes it the gate to reach for when you want to set a chance.'
});
