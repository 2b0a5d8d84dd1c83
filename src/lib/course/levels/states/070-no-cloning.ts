import { defineLevel } from '../../model/define-level.ts';
import { predict } from '../../model/goal-builders.ts';
import { cx } from '../../model/moves.ts';

export default defineLevel({
	id: 'no-cloning',
	title: 'Try to copy a qubit',
	tile: {
		title: 'Copy it?',
		symbol: '?',
		gate: 'cx',
		teaser: 'CNOT copies bits. Does it copy qubits?'
	},
	task: 'A CNOT copies |0⟩ and |1⟩ onto an empty wire. Predict what it does with |1⟩ and with |−⟩.',
	intro:
		'Two true copies of |−⟩ would be |−−⟩, which has four parts. Take the input one part at a time, and count how many you really get.',
	goal: predict('10', '-0'),
	toolbox: [],
	solution: [cx(0, 1)],
	hints: [
		'The second input has only two parts, |00⟩ and −|10⟩.',
		'A CNOT moves each part to a new place, with its sign. It never splits one.'
	],
	takeaway:
		'You get (|00⟩ − |11⟩)/√2: an entangled pair, not two copies. No circuit can copy an unknown state. This is the [[no cloning]] theorem.'
});
