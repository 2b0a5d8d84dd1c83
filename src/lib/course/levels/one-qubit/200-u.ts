import { defineLevel } from '../../model/define-level.ts';
import { matchGate } from '../../model/goal-builders.ts';
import { ry, rz } from '../../model/moves.ts';

export default defineLevel({
	id: 'u',
	title: 'Every gate there is',
	tile: { title: 'Three angles', symbol: 'U', gate: 'u', teaser: 'Three turns can make any gate.' },
	task: 'Build U(θ, φ, λ) for all three angles. You can type them as theta, phi and lambda.',
	intro:
		'Every one-qubit gate is [[u|U]] with some three angles. λ is a phase given to |1⟩ on the way in, θ tips the arrow about y, and φ is a phase given to |1⟩ on the way out.',
	maths:
		'U takes |0⟩ to cos(θ/2)|0⟩ + e^(iφ) sin(θ/2)|1⟩, and |1⟩ to e^(iλ) (−sin(θ/2)|0⟩ + e^(iφ) cos(θ/2)|1⟩).',
	goal: matchGate('u', 'θ', 'φ', 'λ'),
	toolbox: ['rz', 'rx', 'ry'],
	solution: [rz('λ', 0), ry('θ', 0), rz('φ', 0)],
	hints: [
		'Use one gate for each angle: two turns about z, with a turn about y between them.',
		'The order on the wire is λ, θ, φ, which is not the order in the name.'
	],
	takeaway:
		'These are Euler angles, which also describe how an aircraft is turned. Three numbers fix any turn of a ball, and so any gate on one qubit.'
});
