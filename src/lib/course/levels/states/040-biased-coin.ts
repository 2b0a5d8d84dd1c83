import { defineLevel } from '../../model/define-level.ts';
import { makeChances } from '../../model/goal-builders.ts';
import { ry } from '../../model/moves.ts';

export default defineLevel({
	id: 'biased-coin',
	title: 'Load the coin',
	tile: { title: 'Biased coin', symbol: '25%', gate: 'ry', teaser: 'Any chance that you like.' },
	task: 'Make a coin that gives 1 a quarter of the time.',
	formula: '|0⟩ 75%, |1⟩ 25%',
	intro:
		'The further the arrow tips from the top, the likelier a 1 becomes. But the chance is not in proportion to the angle: Ry(θ) gives |1⟩ an [[amplitude]] of sin(θ/2), and the chance is that squared.',
	maths:
		'For a chance p of getting 1, use θ = 2 asin(√p). You can type a formula like that as an angle.',
	goal: makeChances({ '0': Math.sqrt(3), '1': 1 }),
	toolbox: ['x', 'h', 'ry'],
	solution: [ry(Math.PI / 3, 0)],
	par: { proof: 'search' },
	hints: [
		'A chance of 1/4 needs an amplitude of 1/2.',
		'sin 30° is 1/2, and Ry uses half of its angle.'
	],
	takeaway:
		'Ry(π/3) tips the arrow by 60°. Angles on the sphere are always twice the angles inside the amplitudes, which is why |0⟩ and |1⟩ are 180° apart.'
});
