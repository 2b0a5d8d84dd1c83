import { defineLevel } from '../../model/define-level.ts';
import { makeChances } from '../../model/goal-builders.ts';
import { h } from '../../model/moves.ts';

export default defineLevel({
	id: 'two-coins',
	title: 'Four at once',
	tile: {
		title: 'Two coins',
		symbol: '¼',
		gate: 'h',
		teaser: 'Every result, each as likely as the others.'
	},
	task: 'Give all four results of two qubits the same chance.',
	formula: '|00⟩, |01⟩, |10⟩, |11⟩: 25% each',
	intro:
		'Two qubits have four possible results, and a state holds an [[amplitude]] for each. An amplitude of 1/2 means a chance of 1/4.',
	goal: makeChances('++'),
	toolbox: ['x', 'h', 'cx'],
	solution: [h(0), h(1)],
	par: { proof: 'search' },
	hints: [
		'One H gives two results. What would double that?',
		'Toss each coin by itself. The wires need not be joined.'
	],
	takeaway:
		'Each new qubit doubles the number of amplitudes. Fifty qubits have over a million billion, which is why ordinary computers struggle to imitate them.'
});
