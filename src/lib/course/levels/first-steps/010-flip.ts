import { defineLevel } from '../../model/define-level.ts';
import { matchGate } from '../../model/goal-builders.ts';
import { x } from '../../model/moves.ts';

export default defineLevel({
	id: 'flip',
	title: 'Flip a bit',
	tile: { title: 'Flip', symbol: 'X', gate: 'x', teaser: 'Your first gate is two taps away.' },
	task: 'Tap *X* in the toolbox, then tap an empty spot on the wire. Dragging it there works too.',
	formula: '|0⟩ ↔ |1⟩',
	intro:
		'The wire carries a [[qubit]] from left to right. It goes in as 0 or as 1, written |0⟩ and |1⟩, and your job is to make it come out as the other one.',
	goal: matchGate('x'),
	toolbox: ['x'],
	introduces: 'x',
	solution: [x(0)],
	par: { proof: 'search' },
	hints: [
		'The toolbox is the row of buttons above the wire. Tap X so that it lights up, then tap the wire.',
		'One X is enough: a second one flips the qubit back. Undo takes a gate away again.'
	],
	takeaway:
		'[[x|X]] is the quantum NOT: it turns |0⟩ into |1⟩ and |1⟩ into |0⟩. The table checks every input as you build, so there is never anything to submit.'
});
