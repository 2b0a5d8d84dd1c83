import { defineLevel } from '../../model/define-level.ts';
import { matchGate } from '../../model/goal-builders.ts';
import { cx, ry } from '../../model/moves.ts';

export default defineLevel({
	id: 'controlled-h',
	title: 'Maybe a coin toss',
	tile: { title: 'Maybe mix', symbol: 'CH', gate: 'ch', teaser: 'Tilt a CNOT’s axis.' },
	task: 'Apply H to q1 when q0 is 1, and do nothing when it is 0.',
	intro:
		'X is a half turn about the x axis. H is a half turn too, about an axis tilted π/4 from x towards z. So tilt the sphere, let the CNOT do its half turn, and tilt back.',
	maths: 'H = Ry(−π/4) · X · Ry(π/4). When the control is 0, the two tilts cancel.',
	goal: matchGate('ch'),
	toolbox: ['ry', 'rz', 'x', 'h', 'cx', 'cz'],
	unlocks: 'ch',
	solution: [ry(Math.PI / 4, 1), cx(0, 1), ry(-Math.PI / 4, 1)],
	par: { proof: 'search' },
	hints: [
		'Put an Ry on each side of the CNOT’s target, with opposite angles.',
		'The angles are π/4 and −π/4. If only signs are wrong, exchange them.'
	],
	takeaway:
		'Only the filling of a sandwich needs a control. One CNOT is enough to control any half turn.'
});
