import { defineLevel } from '../../model/define-level.ts';
import { matchGate } from '../../model/goal-builders.ts';
import { cx, cs, csdg } from '../../model/moves.ts';

export default defineLevel({
	id: 'ccz-from-pairs',
	title: 'Three wires, two at a time',
	tile: {
		title: 'Two at a time',
		symbol: '√CZ',
		gate: 'cs',
		teaser: 'No gate may touch all three wires.'
	},
	task: 'Build CCZ from gates on two wires.',
	formula: '|111⟩ → −|111⟩',
	intro:
		'Most machines join only two qubits at a time. A CS from each of q0 and q1 onto q2 gives |111⟩ two quarter turns, which is the minus sign. It also gives a stray quarter turn when q2 and just one of the others are 1.',
	maths:
		'(a + b − (a ⊕ b)) · c = 2abc. Multiply by π/2, and each term on the left is a CS or a CS†.',
	goal: matchGate('ccz'),
	toolbox: ['cx', 'cz', 'cs', 'csdg'],
	solution: [cs(0, 2), cs(1, 2), cx(0, 1), csdg(1, 2), cx(0, 1)],
	par: { proof: 'search' },
	hints: [
		'Start with CS on q0 and q2, and CS on q1 and q2. The wrong rows are those in which q2 is 1, and q0 and q1 differ.',
		'Put the parity of q0 and q1 on q1 with a CNOT, use CS† on q1 and q2, and undo the CNOT.'
	],
	takeaway:
		'This is the circuit that built CS from T, with one more control on each phase. With ordinary bits, no reversible two-wire gates can make a Toffoli; with qubits they can.'
});
