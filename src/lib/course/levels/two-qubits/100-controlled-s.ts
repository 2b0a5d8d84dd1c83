import { defineLevel } from '../../model/define-level.ts';
import { matchGate } from '../../model/goal-builders.ts';
import { cx, t, tdg } from '../../model/moves.ts';

export default defineLevel({
	id: 'controlled-s',
	title: 'A quarter turn for both',
	tile: {
		title: 'Shared phase',
		symbol: 'CS',
		gate: 'cs',
		teaser: 'Build “both” from “each” and “differ”.'
	},
	task: 'Multiply |11⟩ by i, and leave the other rows alone.',
	formula: '|11⟩ → i|11⟩',
	intro:
		'A T on each wire gives |11⟩ the quarter turn that it needs. Sadly it also gives an eighth of a turn to |01⟩ and |10⟩, the rows whose bits differ.',
	maths:
		'For bits, a + b − (a ⊕ b) = 2ab. Multiply by π/4, and each term on the left is a T or a T†.',
	goal: matchGate('cs'),
	toolbox: ['h', 's', 't', 'tdg', 'cx', 'cz'],
	unlocks: 'cs',
	solution: [t(0), t(1), cx(0, 1), tdg(1), cx(0, 1)],
	par: { proof: 'search' },
	hints: [
		'Start with a T on each wire, and see which rows are wrong.',
		'Take an eighth of a turn away from the rows that differ: T† between two CNOTs.'
	],
	takeaway:
		'A phase that depends on two bits can be made from phases on each bit and on their [[parity]]. The same idea will build a Toffoli.'
});
