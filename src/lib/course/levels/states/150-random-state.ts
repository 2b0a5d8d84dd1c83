import { tr } from '../../../language/translate.ts';
import { formatAngle } from '../../../math/notation.ts';
import { pick } from '../../../math/random.ts';
import { defineLevel } from '../../model/define-level.ts';
import { makeState } from '../../model/goal-builders.ts';
import { ry, cry } from '../../model/moves.ts';

export default defineLevel((random) => {
	const first = pick(random, [Math.PI / 3, Math.PI / 2, (2 * Math.PI) / 3]);
	const ifZero = pick(random, [Math.PI / 6, Math.PI / 4, Math.PI / 3]);
	// Never equal to the other tilt, nor π minus it: either would allow a shorter circuit.
	const ifOne = pick(random, [Math.PI / 2, (7 * Math.PI) / 12, Math.PI / 12]);
	const [zero, one] = [Math.cos(first / 2), Math.sin(first / 2)];
	return {
		id: 'random-state',
		title: 'Any chances at all',
		tile: {
			title: 'Mystery state',
			symbol: 'ψ?',
			gate: 'ry',
			teaser: 'Four amplitudes, drawn at random.'
		},
		task: 'This state was drawn at random. Read its amplitudes from the table, and make it.',
		intro:
			'Work down the tree. One Ry sets how likely q0 is to be 1. Another splits q1 as it should be when q0 is 0, and a controlled Ry adds the extra turn that it needs when q0 is 1.',
		maths:
			'To split a branch into amplitudes a and b, turn by 2 atan(b/a). For q0, use the square roots of its two total chances.',
		goal: makeState({
			'00': zero * Math.cos(ifZero / 2),
			'01': zero * Math.sin(ifZero / 2),
			'10': one * Math.cos(ifOne / 2),
			'11': one * Math.sin(ifOne / 2)
		}),
		toolbox: ['x', 'ry', 'cry'],
		solution: [ry(first, 0), ry(ifZero, 1), cry(ifOne - ifZero, 0, 1)],
		hints: [
			'Square the amplitudes of |10⟩ and |11⟩ and add them, to get the chance that q0 is 1. All three angles are multiples of π/12.',
			tr('Ry({first}) on q0 sets that chance. Now turn q1 until |00⟩ and |01⟩ are right.', {
				first: formatAngle(first)
			}),
			tr(
				'Ry({ifZero}) on q1 does that. The controlled Ry must bring the total for q1 to {ifOne}.',
				{ ifZero: formatAngle(ifZero), ifOne: formatAngle(ifOne) }
			)
		],
		takeaway:
			'Three angles set four amplitudes, since the chances must add up to 1. Each further qubit doubles the work, so most large states are far too costly to make.'
	};
});
