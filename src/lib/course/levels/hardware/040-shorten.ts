import { defineLevel } from '../../model/define-level.ts';
import { matchCircuit } from '../../model/goal-builders.ts';
import { cx, h, s, t, x } from '../../model/moves.ts';

export default defineLevel({
	id: 'shorten',
	title: 'Slide and cancel',
	tile: {
		title: 'Shorten',
		symbol: '✂',
		gate: 'cx',
		teaser: 'Some gates pass straight through a CNOT.'
	},
	task: 'Do the same job with at most three gates.',
	intro:
		'No two equal gates are neighbours here, yet the circuit is twice as long as it need be. A phase gate slides through a CNOT’s control, and an X slides through its target.',
	goal: matchCircuit(2, [t(0), cx(0, 1), x(1), t(0), cx(0, 1), h(1)]),
	toolbox: ['x', 'h', 's', 't', 'cx'],
	rules: { maxGates: 3 },
	start: [t(0), cx(0, 1), x(1), t(0), cx(0, 1), h(1)],
	solution: [s(0), x(1), h(1)],
	par: { proof: 'search' },
	hints: [
		'Slide the X and the second T out from between the CNOTs. What happens to the CNOTs?',
		'The two T gates now meet, and make one S.'
	],
	takeaway:
		'The wires never needed to be joined at all. On real chips, a CNOT goes wrong roughly ten times as often as a one-qubit gate, so these are the gates most worth removing.'
});
