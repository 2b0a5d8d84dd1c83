import { msg } from '../../../language/translate.ts';
import { defineLevel } from '../../model/define-level.ts';
import { blackBox } from '../../model/goal-builders.ts';
import { ket } from '../../model/kets.ts';
import { cx, locked, measure, move } from '../../model/moves.ts';
import { reading } from '../families.ts';
import { errorCases } from './codes.ts';

const SYNDROMES = ['00', '10', '11', '01'];

/** What each error makes of |000⟩ and of |111⟩. */
const FLIPPED = [
	['000', '111'],
	['100', '011'],
	['010', '101'],
	['001', '110']
];

/** Unequal, so that a circuit that trades the two parts is caught. */
const [ZERO, ONE] = [3, 4];

export default defineLevel({
	id: 'find-bit-flip',
	title: 'Find the flip',
	tile: {
		title: 'Find the flip',
		symbol: '⊕?',
		gate: 'cx',
		teaser: 'Ask who disagrees, never who is 1.'
	},
	task: 'Noise flips at most one wire. Read into c3 whether q0 and q1 differ, and into c4 whether q1 and q2 differ. Leave the three data wires as the noise left them.',
	intro:
		'Measuring the three qubits would destroy the superposition that they guard. But the [[parity]] of two of them is the same in both of its parts, so that is safe to measure. Collect each parity on a [[helper]].',
	goal: {
		kind: 'black-box',
		bits: [3, 4],
		keptWires: [0, 1, 2],
		cases: errorCases('x').map((error, at) => ({
			...error,
			input: ket({ '00000': ZERO, '11100': ONE }),
			kept: ket({ [FLIPPED[at][0]]: ZERO, [FLIPPED[at][1]]: ONE }),
			answers: [reading(SYNDROMES[at])]
		}))
	},
	customGates: { noise: blackBox(msg('Noise'), 3) },
	toolbox: ['x', 'cx', 'measure'],
	wireNames: ['data', 'data', 'data', 'helper', 'helper'],
	solution: [
		...locked(move('noise', 0, 1, 2)),
		cx(0, 3),
		cx(1, 3),
		cx(1, 4),
		cx(2, 4),
		measure(3),
		measure(4)
	],
	hints: [
		'Two CNOTs onto a helper leave the parity of their controls there.',
		'Join q0 and q1 to q3, and q1 and q2 to q4. Then measure the two helpers.'
	],
	takeaway:
		'The two bits are the [[syndrome]]. Their four values point to the four things that can have happened, and the encoded state is still a superposition.'
});
