import { defineLevel } from '../../model/define-level.ts';
import { computeBits } from '../../model/goal-builders.ts';
import { ccx, cx, x } from '../../model/moves.ts';

export default defineLevel({
	id: 'increment',
	title: 'Count up by one',
	tile: { title: 'Plus one', symbol: '+1', gate: 'ccx', teaser: 'An odometer made of gates.' },
	task: 'Add 1 to a number in which q0 is worth 4, q1 is worth 2 and q2 is worth 1. After 7 comes 0.',
	formula: '|011⟩ → |100⟩',
	intro:
		'On an odometer, a digit rolls over when all the smaller digits are at their highest. In binary, a bit flips when all the smaller bits are 1.',
	goal: computeBits(3, (a, b, c) => [a ^ (b & c), b ^ c, 1 - c]),
	toolbox: ['x', 'cx', 'ccx'],
	wireNames: ['fours', 'twos', 'ones'],
	solution: [ccx(1, 2, 0), cx(2, 1), x(2)],
	par: { proof: 'search' },
	hints: [
		'q2 always flips. q1 flips when q2 was 1. When does q0 flip?',
		'Each gate must see the smaller bits before they change, so start with the biggest.'
	],
	takeaway:
		'Counting needs no spare wire, because it can be undone: run these gates backwards and they count down.'
});
