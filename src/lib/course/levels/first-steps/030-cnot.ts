import { defineLevel } from '../../model/define-level.ts';
import { matchGate } from '../../model/goal-builders.ts';
import { cx } from '../../model/moves.ts';

export default defineLevel({
	id: 'cnot',
	title: 'Flip, but only if',
	tile: {
		title: 'Flip if',
		symbol: 'CNOT',
		gate: 'cx',
		teaser: 'One wire decides what happens to another.'
	},
	task: 'Flip q1 when q0 is 1. Tap *CNOT*, then a spot on q0, then the spot below it on q1.',
	formula: '|10⟩ ↔ |11⟩',
	intro:
		'[[cx|CNOT]] joins two wires. The dot is the [[control]] and ⊕ is the target: the target flips when the control is 1, and nothing happens when it is 0.',
	maths:
		'The target becomes a ⊕ b, “a XOR b”, which is 1 when exactly one of the two is 1. So CNOT takes |a b⟩ to |a a⊕b⟩.',
	goal: matchGate('cx'),
	toolbox: ['x', 'cx'],
	introduces: 'cx',
	solution: [cx(0, 1)],
	par: { proof: 'search' },
	hints: [
		'X would flip q1 in every row. You need it flipped in only two of them.',
		'The first spot that you tap gets the dot. The dot belongs on q0.'
	],
	takeaway:
		'CNOT is an “if” made of wire. Tap any row of the table to follow that input through your circuit.'
});
