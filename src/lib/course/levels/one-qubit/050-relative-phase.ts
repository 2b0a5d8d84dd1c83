import { defineLevel } from '../../model/define-level.ts';
import { mapStates } from '../../model/goal-builders.ts';
import { x, z } from '../../model/moves.ts';

export default defineLevel({
	id: 'relative-phase',
	title: 'A sign that matters',
	tile: {
		title: 'Relative phase',
		symbol: '±',
		gate: 'z',
		teaser: 'The same chances, but opposite states.'
	},
	task: 'Turn |+⟩ into |−⟩, and |−⟩ into |+⟩, with no extra sign on just one of the two.',
	formula: '|0⟩ + |1⟩ ↔ |0⟩ − |1⟩',
	intro:
		'Leaving out the 1/√2, |+⟩ is |0⟩ + |1⟩ and |−⟩ is |0⟩ − |1⟩. Both are fair coins, and differ only in the sign *between* their parts, a [[relative phase]]. Yet on the sphere they point opposite ways.',
	goal: mapStates(['+', '-'], ['-', '+']),
	toolbox: ['sx', 'sxdg', 'x', 'z'],
	start: [x(0)],
	solution: [z(0)],
	par: { proof: 'search' },
	hints: [
		'The X on the wire trades the two parts of |0⟩ + |1⟩, which changes nothing. Delete it.',
		'Which gate changes the sign of the |1⟩ part only?'
	],
	takeaway:
		'Z does to |+⟩ and |−⟩ what X does to |0⟩ and |1⟩. A phase on the whole state is invisible; a phase on one part makes a different state.'
});
