import { defineLevel } from '../../model/define-level.ts';
import { matchGate } from '../../model/goal-builders.ts';
import { rz } from '../../model/moves.ts';

export default defineLevel({
	id: 't',
	title: 'An eighth of a turn',
	tile: {
		title: 'Eighth turn',
		symbol: 'T',
		gate: 't',
		teaser: 'Small, and surprisingly precious.'
	},
	task: 'Build T. Two of them make an S.',
	formula: '|1⟩ → e^(iπ/4)|1⟩',
	intro:
		'Most phases have no short name like −1 or i, so they are written with their angle. Read e^(iπ/4) as “a hand of length 1, turned by π/4”.',
	maths: 'e^(iπ/4) = (1 + i)/√2. Multiplying two phases adds their angles.',
	goal: matchGate('t'),
	toolbox: ['rz', 'sx', 'x', 'z', 's', 'sdg'],
	unlocks: 't',
	solution: [rz(Math.PI / 4, 0)],
	par: { proof: 'search' },
	hints: [
		'No number of quarter turns makes an eighth. You need the gate with an angle.',
		'Halve the angle of S.'
	],
	takeaway:
		'Circuits of only H, S and CNOT are easy for an ordinary computer to imitate. Add [[t|T]] and the set is [[universal]]: it can come as close as you like to any gate.'
});
