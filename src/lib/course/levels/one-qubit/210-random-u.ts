import { tr } from '../../../language/translate.ts';
import { formatAngle } from '../../../math/notation.ts';
import { defineLevel } from '../../model/define-level.ts';
import { matchGate } from '../../model/goal-builders.ts';
import { ry, rz } from '../../model/moves.ts';
import { randomEulerAngles } from '../random-angles.ts';

export default defineLevel((random) => {
	const { theta, phi, lambda } = randomEulerAngles(random);
	return {
		id: 'random-u',
		title: 'A gate out of a hat',
		tile: {
			title: 'Mystery gate',
			symbol: 'U?',
			gate: 'u',
			teaser: 'Read three angles off a table.'
		},
		task: 'This gate was drawn at random. Find its three angles from the table, and build it.',
		intro:
			'Take the angles one at a time. The turn about y alone decides the sizes of the amplitudes. The turn after it sets the phase within the row for |0⟩, and the turn before it then moves only the other row.',
		maths:
			'In the row for |0⟩, the amplitude of |0⟩ is cos(θ/2) and the phase of |1⟩ is φ. In the row for |1⟩, the phase of |1⟩ is φ + λ.',
		goal: matchGate('u', theta, phi, lambda),
		toolbox: ['rz', 'ry'],
		solution: [rz(lambda, 0), ry(theta, 0), rz(phi, 0)],
		hints: [
			'Place Ry and turn its dial until no row says “differs”. All three angles are multiples of π/4 or π/3.',
			'Add Rz after it, and turn that until the row for |0⟩ matches. Then add Rz at the very start for the other row.',
			tr('The turn about y is {theta}, and the turn after it is {phi}.', {
				theta: formatAngle(theta),
				phi: formatAngle(phi)
			})
		],
		takeaway:
			'You have just done by hand what a compiler does for every one-qubit gate. And since Ry is made of Rz and √X, those two really are enough for everything.'
	};
});
