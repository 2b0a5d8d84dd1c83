import { defineLevel } from '../../model/define-level.ts';
import { matchGate } from '../../model/goal-builders.ts';
import { cx, rz } from '../../model/moves.ts';

export default defineLevel({
	id: 'controlled-rz',
	title: 'Control any turn',
	tile: {
		title: 'Maybe turn',
		symbol: 'CRz',
		gate: 'crz',
		teaser: 'Two halves that add up or cancel.'
	},
	task: 'Apply Rz(θ) to q1 when q0 is 1, and do nothing when it is 0.',
	intro:
		'Between two X gates, a turn about z runs backwards. Between two CNOTs, it runs backwards only when the control is 1. An angle can be a formula, such as θ/2 or −θ/2.',
	goal: matchGate('crz', 'θ'),
	toolbox: ['rz', 'x', 'h', 'cx'],
	unlocks: 'crz',
	solution: [rz('θ/2', 1), cx(0, 1), rz('-θ/2', 1), cx(0, 1)],
	par: { proof: 'search' },
	hints: [
		'Split the turn into two halves that cancel when q0 is 0, and add up when it is 1.',
		'Use Rz(θ/2), and then Rz(−θ/2) between two CNOTs.'
	],
	takeaway:
		'θ/2 − θ/2 is nothing, and θ/2 + θ/2 is θ. The same four gates with Ry in place of Rz make a controlled Ry.'
});
