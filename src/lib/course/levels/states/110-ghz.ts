import { defineLevel } from '../../model/define-level.ts';
import { makeState } from '../../model/goal-builders.ts';
import { cx, h } from '../../model/moves.ts';

export default defineLevel({
	id: 'ghz',
	title: 'All or nothing',
	tile: {
		title: 'All or none',
		symbol: 'GHZ',
		gate: 'cx',
		teaser: 'Three coins that fall as one.'
	},
	task: 'Make this state: three fair coins that always agree.',
	formula: '(|000⟩ + |111⟩)/√2',
	intro:
		'[[Entanglement]] can be passed on. Any qubit that is already part of the group can bring in a new one.',
	goal: makeState({ '000': 1, '111': 1 }),
	toolbox: ['x', 'z', 'h', 'cx', 'cz'],
	solution: [h(0), cx(0, 1), cx(1, 2)],
	par: { proof: 'search' },
	hints: ['Start with a Bell pair on q0 and q1.', 'One more CNOT brings in q2.'],
	takeaway:
		'This is the GHZ state, a small Schrödinger’s cat. It is fragile: lose any one qubit, and no entanglement is left between the other two.'
});
