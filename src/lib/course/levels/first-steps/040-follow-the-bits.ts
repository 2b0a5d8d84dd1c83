import { defineLevel } from '../../model/define-level.ts';
import { predict } from '../../model/goal-builders.ts';
import { cx, x } from '../../model/moves.ts';

export default defineLevel({
	id: 'follow-the-bits',
	title: 'Be the computer',
	tile: {
		title: 'Be the computer',
		symbol: '?',
		gate: 'cx',
		teaser: 'Say what comes out before you see it.'
	},
	task: 'This circuit is finished. For each input, choose the output that it gives.',
	intro:
		'A [[circuit]] runs from left to right, one gate at a time. Each gate sees the bits as the gate before it left them, not as they first went in.',
	goal: predict('00', '10'),
	toolbox: [],
	solution: [x(0), cx(0, 1), cx(1, 0)],
	hints: [
		'Write down both bits after every gate. From |00⟩, the X gives |10⟩.',
		'The first CNOT has its dot on q0, and the second has its dot on q1. Each flips its ⊕ only if its dot is 1 at that moment.'
	],
	takeaway:
		'|00⟩ becomes |10⟩, then |11⟩, then |01⟩. Following one input gate by gate is the surest way to understand a circuit, or to find what is wrong with one.'
});
