import { defineLevel } from '../../model/define-level.ts';
import { matchGate } from '../../model/goal-builders.ts';
import { rz, sx } from '../../model/moves.ts';

export default defineLevel({
	id: 'native-ry',
	title: 'Any tilt from fixed pulses',
	tile: {
		title: 'Native tilt',
		symbol: 'Ry',
		gate: 'ry',
		teaser: 'There is no √X† on this machine.'
	},
	task: 'Build Ry(θ) for every θ, from Rz and √X alone.',
	intro:
		'You built Ry as √X, Rz(θ), √X†. This machine has no √X†, but a half turn about z on each side of √X reverses it. And two Rz gates that meet can be merged into one.',
	maths: '√X† = Z · √X · Z, up to a global phase.',
	goal: matchGate('ry', 'θ'),
	toolbox: ['rz', 'sx'],
	solution: [sx(0), rz('θ + π', 0), sx(0), rz(Math.PI, 0)],
	par: { proof: 'search' },
	hints: ['Write √X† as Rz(π), √X, Rz(π).', 'Merge Rz(θ) and Rz(π): an angle can be θ + π.'],
	takeaway:
		'Two √X pulses, with turns about z before, between and after them, make any one-qubit gate. So one well-tuned pulse is enough for each qubit.'
});
