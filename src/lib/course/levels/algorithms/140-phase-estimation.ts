import { msg } from '../../../language/translate.ts';
import { defineLevel } from '../../model/define-level.ts';
import { blackBox } from '../../model/goal-builders.ts';
import { ket } from '../../model/kets.ts';
import { cp, h, measure, move, csdg } from '../../model/moves.ts';

const TURNS = ['0', 'π/2', 'π', '3π/2'];

export default defineLevel({
	id: 'phase-estimation',
	title: 'Estimate a phase',
	tile: {
		title: 'Hidden phase',
		symbol: 'φ?',
		gate: 'cp',
		teaser: 'Measure the phase that a gate gives.'
	},
	task: 'The box turns the phase by k quarter turns when both its wires are 1. Read k, with its ones in c0 and its twos in c1. q2 starts at |1⟩.',
	intro:
		'The box is a controlled gate, and q2 is in an [[eigenstate]] of it, so its phase is kicked back onto the control. Use it twice from q0 and once from q1, and those two wires hold just the states that you read in the last level.',
	goal: {
		kind: 'black-box',
		bits: [0, 1],
		cases: TURNS.map((turn, k) => ({
			label: 'A phase of {angle}: k = {k}',
			values: { angle: turn, k },
			input: ket('001'),
			boxes: { box: [cp((k * Math.PI) / 2, 0, 1)] },
			answers: [k]
		}))
	},
	customGates: { box: blackBox(msg('Box'), 2) },
	toolbox: ['h', 'csdg', 'box', 'measure'],
	rules: { maxUses: { box: 3 } },
	wireNames: ['ones', 'twos', 'eigenstate'],
	solution: [
		h(0),
		h(1),
		move('box', 0, 2),
		move('box', 0, 2),
		move('box', 1, 2),
		h(0),
		csdg(0, 1),
		h(1),
		measure(0),
		measure(1)
	],
	hints: [
		'Put q0 and q1 into |+⟩. Then place the box twice on q0 and q2, and once on q1 and q2.',
		'Finish as in the last level: H on q0, CS†, H on q1, and measure both.'
	],
	takeaway:
		'This is phase estimation. Each extra wire uses the box twice as often and gives one more binary digit. It is how a quantum computer could find the energy of a molecule, or the period in Shor’s algorithm.'
});
