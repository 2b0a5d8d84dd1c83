import { msg } from '../../../language/translate.ts';
import { defineLevel } from '../../model/define-level.ts';
import { blackBox } from '../../model/goal-builders.ts';
import { ccx, locked, move } from '../../model/moves.ts';
import { encodeBits, survives } from './codes.ts';

export default defineLevel({
	id: 'mend-bit-flip',
	title: 'Mend it without looking',
	tile: { title: 'Vote', symbol: '2:1', gate: 'ccx', teaser: 'No measurement and no spare wires.' },
	task: 'The state of q0 is encoded, and then noise flips at most one wire. Get the state back on q0.',
	intro:
		'Decoding leaves the [[syndrome]] on q1 and q2, and only one of its four values means that q0 is wrong. A controlled gate can act on that directly, with nobody reading it.',
	goal: survives('x'),
	customGates: { noise: blackBox(msg('Noise'), 3) },
	toolbox: ['x', 'h', 'cx', 'ccx'],
	solution: [...locked(...encodeBits, move('noise', 0, 1, 2)), ...encodeBits, ccx(1, 2, 0)],
	par: { proof: 'search' },
	hints: [
		'Decode with the same two CNOTs. Which rows are still wrong?',
		'If q0 was flipped, it disagrees with both others, so q1 and q2 both end as 1. Flip q0 in that case.'
	],
	takeaway:
		'This is a majority vote that never looks at the votes. The error has not vanished: it has been moved onto two wires that can be reset.'
});
