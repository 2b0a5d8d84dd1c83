import { defineLevel } from '../../model/define-level.ts';
import { computeBits } from '../../model/goal-builders.ts';
import { cx } from '../../model/moves.ts';

export default defineLevel({
	id: 'mend-the-chain',
	title: 'Mend the chain',
	tile: { title: 'Mend it', symbol: '⇅', gate: 'cx', teaser: 'One gate is upside down.' },
	task: 'This circuit should pass q0’s bit on to both other wires. Tap the faulty gate, then press *Flip* to turn it over.',
	formula: '|100⟩ → |111⟩',
	intro:
		'A CNOT onto a wire that holds 0 copies the control’s bit there. Tap a gate that is already on the wires, and you can turn it over, move it or delete it.',
	goal: computeBits(1, (a) => [a, a, a]),
	toolbox: ['x', 'cx'],
	start: [cx(0, 1), cx(2, 1)],
	solution: [cx(0, 1), cx(1, 2)],
	par: { proof: 'search' },
	hints: [
		'Tap the row that differs, and watch where the 1 stops spreading.',
		'The second CNOT has its dot on q2, which is always 0, so it never does anything.'
	],
	takeaway:
		'Control and target are different jobs, and mixing them up is the easiest slip to make. The dot reads; the ⊕ changes.'
});
