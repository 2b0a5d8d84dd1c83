import { defineLevel } from '../../model/define-level.ts';
import { computeBits } from '../../model/goal-builders.ts';
import { cx, x } from '../../model/moves.ts';

export default defineLevel({
	id: 'open-control',
	title: 'Flip if zero',
	tile: { title: 'Flip if 0', symbol: '○', gate: 'cx', teaser: 'A control that fires on 0.' },
	task: 'Flip q1 when q0 is 0, and not when it is 1.',
	formula: '|00⟩ ↔ |01⟩',
	intro:
		'A control that fires on 0 is called *open*, and is drawn as a hollow dot. There is a general way to make one, and for CNOT a shortcut too.',
	goal: computeBits(2, (a, b) => [a, b ^ a ^ 1]),
	toolbox: ['x', 'z', 'h', 'cx', 'cz'],
	solution: [cx(0, 1), x(1)],
	par: { proof: 'search' },
	hints: [
		'Flip the control, use a CNOT, and flip the control back. That takes three gates.',
		'For par: flip q1 always, and flip it again when q0 is 1.'
	],
	takeaway:
		'An X on each side of a [[control]] opens it, for any gate. The shortcut works here because two flips cancel.'
});
