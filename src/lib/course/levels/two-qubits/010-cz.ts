import { defineLevel } from '../../model/define-level.ts';
import { matchGate } from '../../model/goal-builders.ts';
import { cx, h } from '../../model/moves.ts';

export default defineLevel({
	id: 'cz',
	title: 'A shared sign',
	tile: {
		title: 'Shared sign',
		symbol: 'CZ',
		gate: 'cz',
		teaser: 'Which wire is the control? Neither.'
	},
	task: 'Give |11⟩ a minus sign, and leave the other rows alone.',
	formula: '|11⟩ → −|11⟩',
	intro:
		'CNOT does X to its target when its [[control]] is 1. [[cz|CZ]] does Z instead. You already know how to turn an X into a Z.',
	maths: 'HXH = Z when the control is 1, and HH does nothing when it is 0.',
	goal: matchGate('cz'),
	toolbox: ['x', 'z', 'h', 's', 'cx'],
	unlocks: 'cz',
	solution: [h(1), cx(0, 1), h(1)],
	par: { proof: 'search' },
	hints: ['Which sandwich turns X into Z?', 'Put an H on each side of the CNOT’s target.'],
	takeaway:
		'CZ only asks whether both wires are 1, so it makes no difference which you call the control. That is why it is drawn as two dots.'
});
