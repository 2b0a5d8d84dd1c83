import { defineLevel } from '../../model/define-level.ts';
import { makeState } from '../../model/goal-builders.ts';
import { cz, each, h } from '../../model/moves.ts';

export default defineLevel({
	id: 'cluster',
	title: 'Entangled by signs alone',
	tile: {
		title: 'Cluster',
		symbol: '•–•',
		gate: 'cz',
		teaser: 'Eight equal chances, and a hidden pattern.'
	},
	task: 'Give all eight results the same chance, with a minus sign for each pair of neighbouring wires that are both 1.',
	intro:
		'[[Entanglement]] need not show in the chances at all. Here every qubit is a fair coin, independent of the others when measured. The links are all in the signs.',
	maths:
		'The amplitude of |a b c⟩ has the sign of (−1)^(ab + bc). In |111⟩, two minus signs cancel.',
	goal: makeState({ '+0+': 1, '-1-': 1 }),
	toolbox: ['x', 'z', 'h', 'cz'],
	solution: [...each(h, 0, 1, 2), cz(0, 1), cz(1, 2)],
	par: { proof: 'search' },
	hints: [
		'Start with H on every wire.',
		'Which gate gives a minus sign when two wires are both 1? Use it for each pair of neighbours.'
	],
	takeaway:
		'This is a cluster state: a |+⟩ for each dot of a diagram, and a CZ for each line. On a big enough grid of them, measurements alone can run any quantum program.'
});
