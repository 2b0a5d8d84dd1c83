import { msg } from '../../../language/translate.ts';
import { defineLevel } from '../../model/define-level.ts';
import { h, measure, sdg } from '../../model/moves.ts';
import { identify } from '../families.ts';

export default defineLevel({
	id: 'y-basis',
	title: 'Left or right?',
	tile: { title: 'The y basis', symbol: '±i?', gate: 's', teaser: 'Undo the recipe, then look.' },
	task: 'The qubit is |+i⟩ or |−i⟩. Read 0 for |+i⟩ and 1 for |−i⟩.',
	intro:
		'There is a rule for every [[basis]]. Find a circuit that *makes* the two states from |0⟩ and |1⟩, run it backwards, and measure.',
	goal: {
		kind: 'black-box',
		bits: [0],
		cases: [identify(msg('It is |+i⟩'), 'r', '0'), identify(msg('It is |−i⟩'), 'l', '1')]
	},
	toolbox: ['x', 'z', 'h', 's', 'sdg', 'measure'],
	solution: [sdg(0), h(0), measure(0)],
	par: { proof: 'search' },
	hints: ['You made |+i⟩ with H and then S.', 'Backwards, that is S† and then H.'],
	takeaway:
		'Any two opposite points of the sphere can be told apart with certainty. But you must choose one axis, and then you learn nothing about the other two.'
});
