import { defineLevel } from '../../model/define-level.ts';
import { matchGate } from '../../model/goal-builders.ts';
import { rz } from '../../model/moves.ts';

export default defineLevel({
	id: 's',
	title: 'Half of a sign',
	tile: {
		title: 'Quarter turn',
		symbol: 'S',
		gate: 's',
		teaser: 'What, done twice, makes a minus?'
	},
	task: 'Build S, which multiplies |1⟩ by i.',
	formula: '|1⟩ → i|1⟩',
	intro:
		'A [[phase]] can be any angle, not only plus or minus. A quarter turn of the hand is written i. Two quarter turns make a half turn, which is why i × i = −1.',
	maths: 'A phase of θ is the number e^(iθ) = cos θ + i sin θ. At θ = π/2 it is i.',
	goal: matchGate('s'),
	toolbox: ['rz', 'sx', 'x', 'z'],
	unlocks: 's',
	solution: [rz(Math.PI / 2, 0)],
	par: { proof: 'search' },
	hints: [
		'Z was Rz with an angle of π. Two of the new gate make one Z.',
		'Set Rz to π/2, which is 90°.'
	],
	takeaway: '[[s|S]] is the square root of Z: a quarter turn about the upright axis.'
});
