import { msg } from '../../../language/translate.ts';
import { defineLevel } from '../../model/define-level.ts';
import { blackBox } from '../../model/goal-builders.ts';
import { h, measure, move, x } from '../../model/moves.ts';
import { oneBitFunctions } from './oracles.ts';

export default defineLevel({
	id: 'deutsch',
	title: 'Ask once',
	tile: { title: 'Deutsch', symbol: 'D', gate: 'h', teaser: 'The first quantum algorithm.' },
	task: 'Find out whether f(0) and f(1) differ, using the oracle only once. Read the answer from q0.',
	intro:
		'Ask about |+⟩, with the answer wire in |−⟩. Then [[phase kickback]] gives each part of q0 a minus sign if f is 1 there. Equal signs leave |+⟩, and different signs make |−⟩.',
	maths: 'q0 becomes ((−1)^f(0) |0⟩ + (−1)^f(1) |1⟩)/√2.',
	goal: { kind: 'black-box', bits: [0], cases: oneBitFunctions },
	customGates: { oracle: blackBox(msg('Oracle'), 2) },
	toolbox: ['x', 'h', 'oracle', 'measure'],
	rules: { maxUses: { oracle: 1 } },
	wireNames: ['x', 'answer'],
	solution: [x(1), h(0), h(1), move('oracle', 0, 1), h(0), measure(0)],
	par: { proof: 'search' },
	hints: [
		'Before the oracle, put q0 into |+⟩ and q1 into |−⟩.',
		'After it, q0 is |+⟩ or |−⟩. You know how to tell those apart.'
	],
	takeaway:
		'This is Deutsch’s algorithm. It does not learn both values: it learns how they compare, and nothing about either one.'
});
