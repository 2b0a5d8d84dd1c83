import { defineLevel } from '../../model/define-level.ts';
import { makeState } from '../../model/goal-builders.ts';
import { cx, h } from '../../model/moves.ts';

export default defineLevel({
	id: 'bell',
	title: 'Entangle two qubits',
	tile: { title: 'Bell pair', symbol: 'Φ+', gate: 'cx', teaser: 'Two coins that always agree.' },
	task: 'Make this state: two coins that are each fair, and always agree.',
	formula: '(|00⟩ + |11⟩)/√2',
	intro:
		'No state of q0 times a state of q1 gives |00⟩ and |11⟩ without also giving |01⟩ and |10⟩. The pair has a state, and neither qubit has one alone. This is [[entanglement]].',
	goal: makeState({ '00': 1, '11': 1 }),
	toolbox: ['x', 'z', 'h', 'cx'],
	solution: [h(0), cx(0, 1)],
	par: { proof: 'search' },
	hints: ['Toss one coin only.', 'Then flip q1 in just the part where q0 is 1.'],
	takeaway:
		'This is Φ+, the first of the four [[Bell state|Bell states]]. Both arrows have shrunk to nothing: all that there is to know lies in how the two qubits are related.'
});
