import { msg } from '../../../language/translate.ts';
import { defineLevel } from '../../model/define-level.ts';
import { h, measure } from '../../model/moves.ts';
import { identify } from '../families.ts';

export default defineLevel({
	id: 'x-basis',
	title: 'Plus or minus?',
	tile: {
		title: 'Plus or minus',
		symbol: '±?',
		gate: 'h',
		teaser: 'Measuring straight away tells you nothing.'
	},
	task: 'The qubit is |+⟩ or |−⟩. Read 0 for |+⟩ and 1 for |−⟩, every time.',
	intro:
		'A measurement only asks “up or down?”, and both of these states lie on the equator. To ask a different question, turn the sphere before you measure.',
	goal: {
		kind: 'black-box',
		bits: [0],
		cases: [identify(msg('It is |+⟩'), '+', '0'), identify(msg('It is |−⟩'), '-', '1')]
	},
	toolbox: ['x', 'z', 'h', 'measure'],
	start: [measure(0)],
	solution: [h(0), measure(0)],
	par: { proof: 'search' },
	hints: [
		'Which gate turns |+⟩ into |0⟩ and |−⟩ into |1⟩?',
		'It must come before the measurement. Afterwards, the sign is gone for good.'
	],
	takeaway:
		'H and then a measurement is measuring in the x [[basis]]. It turns a [[relative phase]] into a bit that you can read.'
});
