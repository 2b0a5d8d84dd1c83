import { defineLevel } from '../../model/define-level.ts';
import { matchCircuit } from '../../model/goal-builders.ts';
import { x, z } from '../../model/moves.ts';

export default defineLevel({
	id: 'global-phase',
	title: 'A sign that nobody can see',
	tile: {
		title: 'Global phase',
		symbol: '−1',
		gate: 'z',
		teaser: 'Three gates look necessary. One is enough.'
	},
	task: 'This time, put the minus sign on |0⟩ and leave |1⟩ alone. Can you do it with one gate?',
	formula: '|0⟩ → −|0⟩',
	intro:
		'Turning *every* amplitude by the same angle is a [[global phase]]. No experiment can detect it, so two circuits that differ only by one are the same gate.',
	maths: 'The target multiplies |0⟩ by −1 and |1⟩ by 1. That is Z times −1.',
	goal: matchCircuit(1, [x(0), z(0), x(0)]),
	toolbox: ['sx', 'x', 'z'],
	solution: [z(0)],
	par: { proof: 'search' },
	hints: [
		'X, Z, X does it exactly. Now multiply both rows of the target by −1. Which gate is that?',
		'Try Z alone, and read the note by the table.'
	],
	takeaway:
		'“Minus on |0⟩” and “minus on |1⟩” are the same gate. The table sets one phase aside for all its rows together, never one for each row.'
});
