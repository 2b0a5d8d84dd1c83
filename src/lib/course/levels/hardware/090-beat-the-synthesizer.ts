import { defineLevel } from '../../model/define-level.ts';
import { computeBits } from '../../model/goal-builders.ts';
import { cx, ry } from '../../model/moves.ts';
import { textbookToffoli } from '../textbook-toffoli.ts';

export default defineLevel({
	id: 'beat-the-synthesizer',
	title: 'Beat the synthesizer',
	tile: {
		title: 'Beat the machine',
		symbol: '★',
		gate: 'ccx',
		teaser: 'Use what a compiler cannot know.'
	},
	task: 'This Toffoli works out AND with six CNOTs. Do it with fewer, and leave no stray phase on any row. Par is three.',
	formula: '|a b 0⟩ → |a b ab⟩',
	intro:
		'A synthesizer is a program that designs circuits. Asked for a Toffoli, it must match all eight rows, which takes six CNOTs. But you know that q2 starts at 0, so the other four rows may do whatever suits you.',
	maths:
		'Between X gates, Ry runs backwards. With the turns π/4, π/4, −π/4 and −π/4, the only flaw is a minus sign on |101⟩, which is never an input here.',
	goal: computeBits(2, (a, b) => [a, b, a & b]),
	toolbox: ['h', 't', 'tdg', 'ry', 'cx'],
	rules: { maxUses: { cx: 5 } },
	wireNames: ['a', 'b', 'answer'],
	start: textbookToffoli,
	solution: [
		ry(Math.PI / 4, 2),
		cx(1, 2),
		ry(Math.PI / 4, 2),
		cx(0, 2),
		ry(-Math.PI / 4, 2),
		cx(1, 2),
		ry(-Math.PI / 4, 2)
	],
	par: { counts: 'cnots' },
	hints: [
		'Clear the circuit. You need only Ry gates on q2, and CNOTs onto it.',
		'Use CNOTs from q1, q0 and q1, with an Ry before, between and after them: four in all.',
		'The angles are π/4, π/4, −π/4 and −π/4.'
	],
	takeaway:
		'This is the Margolus gate, at half the cost of a Toffoli. The best savings come from knowing what a circuit is *for*, and that is still your job.'
});
