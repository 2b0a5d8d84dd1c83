import { defineLevel } from '../../model/define-level.ts';
import { makeState } from '../../model/goal-builders.ts';
import { h, x } from '../../model/moves.ts';

export default defineLevel({
	id: 'minus',
	title: 'The far side of the equator',
	tile: { title: 'Minus', symbol: '−', gate: 'h', teaser: 'Only one input matters now.' },
	task: 'Turn |0⟩ into |−⟩.',
	formula: '(|0⟩ − |1⟩)/√2',
	intro:
		'In this chapter every wire starts at |0⟩, and only the state at the end counts. That leaves you more freedom: different gates can make the same state.',
	goal: makeState('-'),
	toolbox: ['x', 'z', 'h', 's'],
	solution: [x(0), h(0)],
	par: { proof: 'search' },
	hints: [
		'H turns |0⟩ into |+⟩. What does it turn into |−⟩?',
		'Flip first and then use H, or use H and then change the sign.'
	],
	takeaway:
		'X then H, and H then Z, both make |−⟩. A state is a place on the [[Bloch sphere]], and many routes lead to it.'
});
