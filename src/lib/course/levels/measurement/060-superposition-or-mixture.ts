import { msg } from '../../../language/translate.ts';
import { defineLevel } from '../../model/define-level.ts';
import { h, measure } from '../../model/moves.ts';
import { identify } from '../families.ts';

export default defineLevel({
	id: 'superposition-or-mixture',
	title: 'Superposition, or just unknown?',
	tile: {
		title: 'Or a mixture?',
		symbol: 'ρ',
		gate: 'h',
		teaser: 'Two fair coins that are not the same.'
	},
	task: 'q0 is either |+⟩, or a plain random bit. Never read 1 for |+⟩, but read 1 half of the time for the random bit.',
	intro:
		'It is tempting to think that |+⟩ is secretly 0 or 1, and we just do not know which. A qubit that really is like that is a [[mixture]]; here it is made by leaving a record on q1, out of your reach. One experiment shows the difference.',
	goal: {
		kind: 'black-box',
		bits: [0],
		cases: [
			identify(msg('Superposition'), '+0', '0'),
			{ ...identify(msg('Mixture'), { '00': 1, '11': 1 }, '1'), chance: 0.5 }
		]
	},
	toolbox: ['x', 'z', 'h', 'measure'],
	rules: { wires: [0] },
	wireNames: ['yours', 'the world'],
	solution: [h(0), measure(0)],
	par: { proof: 'search' },
	hints: [
		'Measured at once, both are fair coins. Try another basis.',
		'H turns |+⟩ into a certain 0. What does it do to a qubit that is really |0⟩, or really |1⟩?'
	],
	takeaway:
		'A [[superposition]] gives a certain answer in some basis. An even mixture is random in every basis. So a single 1 proves that the qubit was not |+⟩.'
});
