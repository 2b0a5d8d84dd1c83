import { msg } from '../../../language/translate.ts';
import { defineLevel } from '../../model/define-level.ts';
import { blackBox } from '../../model/goal-builders.ts';
import { ccx, cx, h, locked, move } from '../../model/moves.ts';
import { encodePhases, survives } from './codes.ts';

export default defineLevel({
	id: 'mend-phase-flip',
	title: 'Mend the sign',
	tile: {
		title: 'Mend the sign',
		symbol: 'Z!',
		gate: 'z',
		teaser: 'Turn a new problem into an old one.'
	},
	task: 'The state of q0 is encoded, and then noise puts a Z on at most one wire. Get the state back on q0.',
	intro:
		'The encoding ends with an H on every wire. Add another after the noise, and any Z is caught in a sandwich.',
	goal: survives('z'),
	customGates: { noise: blackBox(msg('Noise'), 3) },
	toolbox: ['z', 'h', 'cx', 'ccx'],
	solution: [
		...locked(...encodePhases, move('noise', 0, 1, 2)),
		cx(1, 0),
		cx(2, 0),
		h(1),
		ccx(0, 1, 2),
		h(0)
	],
	par: { proof: 'search' },
	hints: [
		'H, Z, H is X. Start with an H on each wire.',
		'Now it is a bit flip: two CNOTs from q0, and a Toffoli back onto it. That makes six gates.',
		'For par, start with CNOTs from q1 and q2 *onto* q0. If q0 was hit, both are now |−⟩. After an H on q1, a Toffoli onto q2 kicks the sign back. End with H on q0.'
	],
	takeaway:
		'Put one code inside the other and you have Shor’s nine-qubit code. It mends a flip, a sign or both, and so any error at all on one qubit.'
});
