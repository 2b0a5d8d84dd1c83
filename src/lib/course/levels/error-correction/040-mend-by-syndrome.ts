import { msg } from '../../../language/translate.ts';
import { defineLevel } from '../../model/define-level.ts';
import { blackBox } from '../../model/goal-builders.ts';
import { ket } from '../../model/kets.ts';
import { cx, locked, measure, move, rx, when, x } from '../../model/moves.ts';
import { errorCases } from './codes.ts';

const encoded = { '000': 3, '111': [0, 4] };
const partFlip = { label: 'Part of a flip on q1', boxes: { noise: [rx(Math.PI / 3, 1)] } };

export default defineLevel({
	id: 'mend-by-syndrome',
	title: 'Mend the flip',
	tile: {
		title: 'Mend the flip',
		symbol: 'X!',
		gate: 'x',
		teaser: 'Act on what the syndrome says.'
	},
	task: 'The locked gates measure the syndrome. Add gates with conditions, so that the three data wires are as they were before the noise.',
	intro:
		'c3 says that q0 and q1 differ, and c4 that q1 and q2 differ. Each [[syndrome]] blames one wire, so each repair needs a [[condition]] on both bits. In the last row, the noise turns a qubit only part of the way.',
	goal: {
		kind: 'protocol',
		wires: [0, 1, 2],
		cases: [...errorCases('x'), partFlip].map((error) => ({
			...error,
			input: ket({ '00000': encoded['000'], '11100': encoded['111'] }),
			output: ket(encoded)
		}))
	},
	customGates: { noise: blackBox(msg('Noise'), 3) },
	toolbox: ['x', 'z'],
	rules: { conditions: true },
	wireNames: ['data', 'data', 'data', 'helper', 'helper'],
	solution: [
		...locked(
			move('noise', 0, 1, 2),
			cx(0, 3),
			cx(1, 3),
			cx(1, 4),
			cx(2, 4),
			measure(3),
			measure(4)
		),
		when([3, 4], 1, x(0)),
		when([3, 4], 3, x(1)),
		when([3, 4], 2, x(2))
	],
	par: { proof: 'search' },
	hints: [
		'If both checks fail, the wire that they share is to blame.',
		'Flip q0 if only c3 is 1, q1 if both are 1, and q2 if only c4 is 1.'
	],
	takeaway:
		'The part-flip needed no extra gate. Measuring the syndrome forces a small error to become either a whole flip or none, so three repairs cover a part-flip of any size.'
});
