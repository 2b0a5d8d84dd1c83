import { msg } from '../../../language/translate.ts';
import { defineLevel } from '../../model/define-level.ts';
import { blackBox } from '../../model/goal-builders.ts';
import { measure, move, x } from '../../model/moves.ts';
import { oneBitFunctions } from './oracles.ts';

export default defineLevel({
	id: 'ask-twice',
	title: 'Ask twice',
	tile: {
		title: 'Ask twice',
		symbol: 'f f',
		gate: 'x',
		teaser: 'How an ordinary computer would do it.'
	},
	task: 'Find out whether f(0) and f(1) differ, and read the answer from q1. To place the oracle, tap q0 and then q1.',
	intro:
		'The [[oracle]] hides one of the four functions of a bit. It reads x from its first wire, and flips its second wire if f(x) is 1. With plain bits, there is nothing for it but to ask about both inputs.',
	goal: { kind: 'black-box', bits: [1], cases: oneBitFunctions },
	customGates: { oracle: blackBox(msg('Oracle'), 2) },
	toolbox: ['x', 'oracle', 'measure'],
	wireNames: ['x', 'answer'],
	solution: [move('oracle', 0, 1), x(0), move('oracle', 0, 1), measure(1)],
	par: { proof: 'search' },
	hints: [
		'Ask about 0, flip q0, and ask again.',
		'Both answers land on q1, where two flips cancel. Measure it at the end.'
	],
	takeaway:
		'q1 ends as f(0) ⊕ f(1). You wanted one bit of information, and with plain bits it takes two questions.'
});
