import { msg } from '../../../language/translate.ts';
import { range } from '../../../math/bits.ts';
import { defineLevel } from '../../model/define-level.ts';
import { blackBox } from '../../model/goal-builders.ts';
import { bitStrings } from '../../model/kets.ts';
import { each, h, measure, move, z } from '../../model/moves.ts';
import { reading } from '../families.ts';

export default defineLevel({
	id: 'bernstein-vazirani',
	title: 'Find the secret bits',
	tile: {
		title: 'Secret bits',
		symbol: 'BV',
		gate: 'z',
		teaser: 'Three hidden bits, and one question.'
	},
	task: 'The oracle applies Z to a secret set of wires. With one question, read a 1 on each of those wires and a 0 on the others.',
	intro:
		'Put another way, the [[oracle]] marks an input when the [[parity]] of its secret wires is odd. An ordinary question gets one bit back, so three secret bits would take three questions.',
	maths:
		'The oracle multiplies |x⟩ by (−1)^(s·x), where s·x counts the wires that are 1 in both x and the secret s. An H on every wire turns that pattern of signs into |s⟩.',
	goal: {
		kind: 'black-box',
		bits: [0, 1, 2],
		cases: bitStrings(3).map((secret) => ({
			label: 'The secret is {ket}',
			values: { ket: `|${secret}⟩` },
			boxes: { oracle: each(z, ...range(3).filter((wire) => secret[wire] === '1')) },
			answers: [reading(secret)]
		}))
	},
	customGates: { oracle: blackBox(msg('Oracle'), 3) },
	toolbox: ['x', 'h', 'oracle', 'measure'],
	rules: { maxUses: { oracle: 1 } },
	solution: [
		...each(h, 0, 1, 2),
		move('oracle', 0, 1, 2),
		...each(h, 0, 1, 2),
		...each(measure, 0, 1, 2)
	],
	hints: [
		'Think of one wire by itself. How would you find out whether a Z was applied to it?',
		'Between two H gates, a Z becomes an X. Do that on all three wires, and measure them.'
	],
	takeaway:
		'This is the Bernstein–Vazirani algorithm. It is the H sandwich again: in the right [[basis]], the oracle simply writes out its secret.'
});
