import { defineLevel } from '../../model/define-level.ts';
import { computeBits } from '../../model/goal-builders.ts';
import { ccx, cx } from '../../model/moves.ts';

export default defineLevel({
	id: 'bit-oracle',
	title: 'Build a black box',
	tile: { title: 'Bit oracle', symbol: 'f', gate: 'ccx', teaser: 'Wrap a question in a gate.' },
	task: 'Flip q2 when q0 is 1 and q1 is 0, and at no other time.',
	formula: '|a b y⟩ → |a b y⊕f⟩',
	intro:
		'An algorithm is handed its problem as an [[oracle]]: a gate that works out some function f of the input wires, and flips an answer wire when f is 1. Before you question one, build one.',
	goal: computeBits(3, (a, b, answer) => [a, b, answer ^ (a & (1 - b))]),
	toolbox: ['x', 'cx', 'ccx'],
	wireNames: ['a', 'b', 'answer'],
	solution: [cx(0, 2), ccx(0, 1, 2)],
	par: { proof: 'search' },
	hints: [
		'A Toffoli with an X on each side of q1 will do it in three.',
		'For par: flip whenever q0 is 1, and flip back if q1 is 1 as well.'
	],
	takeaway:
		'Flipping the answer wire, and not overwriting it, keeps the oracle [[reversible]] whatever f is. So it can be asked about a superposition.'
});
