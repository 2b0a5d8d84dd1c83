import { defineLevel } from '../../model/define-level.ts';
import { mapStates } from '../../model/goal-builders.ts';
import { cx, h, locked, x } from '../../model/moves.ts';

export default defineLevel({
	id: 'borrow-a-sign',
	title: 'Kick a sign back',
	tile: {
		title: 'Kick it back',
		symbol: '↩',
		gate: 'cz',
		teaser: 'Change a qubit without touching it.'
	},
	task: 'Give q0 a minus sign when it is 1, with gates on q1 only. q1 starts at 0 and must end at 0.',
	formula: '|10⟩ → −|10⟩',
	intro:
		'Now put [[phase kickback]] to work. If the target is in a state that X only multiplies by −1, then that −1 appears exactly when the control is 1.',
	goal: mapStates(['00', '00'], ['10', { '10': -1 }], ['+0', '-0']),
	toolbox: ['x', 'z', 'h'],
	rules: { wires: [1] },
	wireNames: ['data', 'helper'],
	solution: [x(1), h(1), ...locked(cx(0, 1)), h(1), x(1)],
	par: { proof: 'search' },
	hints: [
		'Put q1 into |−⟩ before the CNOT. X and then H will do it.',
		'After the CNOT, q1 is still |−⟩. Undo your two gates, last one first.'
	],
	takeaway:
		'A flip of a [[helper]] in |−⟩ becomes a sign on whatever controls it. Many quantum algorithms rely on this trick.'
});
