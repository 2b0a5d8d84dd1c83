import { msg } from '../../../language/translate.ts';
import { defineLevel } from '../../model/define-level.ts';
import { blackBox } from '../../model/goal-builders.ts';
import { ket } from '../../model/kets.ts';
import { cx, h, locked, measure, move } from '../../model/moves.ts';
import { reading } from '../families.ts';
import { errorCases } from './codes.ts';

const SYNDROMES = ['00', '11', '10', '01'];

export default defineLevel({
	id: 'find-phase-flip',
	title: 'Find the sign error',
	tile: { title: 'Find the sign', symbol: 'Z?', gate: 'z', teaser: 'Kickback carries the news.' },
	task: 'Noise puts a Z on at most one wire. Read into c1 whether the signs of q0 and q1 differ, and into c2 the same for q0 and q2. Measure nothing else, or the encoded state could be lost.',
	intro:
		'You could change every wire back to the z [[basis]] and compare bits. Or remember that between |+⟩ and |−⟩ states, a CNOT works backwards: the target’s sign is kicked onto the control.',
	goal: {
		kind: 'black-box',
		bits: [1, 2],
		cases: errorCases('z').map((error, at) => ({
			...error,
			input: ket({ '+++': 3, '---': 4 }),
			answers: [reading(SYNDROMES[at])]
		}))
	},
	customGates: { noise: blackBox(msg('Noise'), 3) },
	toolbox: ['z', 'h', 'cx', 'measure'],
	// Two readings that are both certain cannot disturb the encoded state, in whatever basis it ends.
	rules: { maxUses: { measure: 2 } },
	solution: [
		...locked(move('noise', 0, 1, 2)),
		cx(1, 0),
		cx(2, 0),
		h(1),
		h(2),
		measure(1),
		measure(2)
	],
	par: { proof: 'search' },
	hints: [
		'H on all three wires, CNOTs from q0 to the others, and two measurements will do it in seven.',
		'For par, start with CNOTs from q1 and q2 *onto* q0. Then only the two wires that you measure need an H.'
	],
	takeaway:
		'Bit flips travel through a CNOT from control to target, and sign errors travel from target to control. Either way, they can be gathered into a [[syndrome]].'
});
