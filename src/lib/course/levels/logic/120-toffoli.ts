import { defineLevel } from '../../model/define-level.ts';
import { matchGate } from '../../model/goal-builders.ts';
import { textbookToffoli } from '../textbook-toffoli.ts';

export default defineLevel({
	id: 'toffoli',
	title: 'Toffoli from scratch',
	tile: {
		title: 'Toffoli',
		symbol: 'CCX',
		gate: 'ccx',
		teaser: 'The hardest build in the course: six CNOTs.'
	},
	task: 'Build the Toffoli gate from H, T, T† and CNOT. Only CNOTs count towards par.',
	formula: '|110⟩ ↔ |111⟩',
	intro:
		'Toffoli is CCZ in an H sandwich, and CCZ is seven eighth turns: T on each of the bits a, b and c, T† on the [[parity]] of each pair, and T on the parity of all three. Use CNOTs to make each parity appear on a wire for a moment.',
	maths:
		'a + b + c − (a ⊕ b) − (a ⊕ c) − (b ⊕ c) + (a ⊕ b ⊕ c) = 4abc. Multiplied by π/4, that is a phase of π on |111⟩ alone.',
	goal: matchGate('ccx'),
	toolbox: ['h', 't', 'tdg', 'cx'],
	unlocks: 'ccx',
	wireNames: ['a', 'b', 'c'],
	solution: textbookToffoli,
	par: { counts: 'cnots', proof: 'Shende and Markov, “On the CNOT-cost of TOFFOLI gates” (2009)' },
	hints: [
		'Begin and end with H on q2. Between them, CNOTs onto q2 from q1, q0, q1 and q0 make it hold b⊕c, a⊕b⊕c, a⊕c and c in turn.',
		'Put one gate on q2 after each of those CNOTs: T†, T, T† and T. Now only phases are wrong.',
		'What is left is CS on q0 and q1: a T on each, and T† between two CNOTs.'
	],
	takeaway:
		'One innocent AND costs six CNOTs and seven T gates, and it is proven that five CNOTs cannot do it. That is why quantum programmers count their Toffolis.'
});
