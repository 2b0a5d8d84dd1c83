import { defineLevel } from '../../model/define-level.ts';
import { mapStates } from '../../model/goal-builders.ts';
import { ccx, t } from '../../model/moves.ts';

export default defineLevel({
	id: 'phase-by-helper',
	title: 'A phase on any condition',
	tile: {
		title: 'Phase if',
		symbol: 'T if',
		gate: 't',
		teaser: 'Let a helper carry the question.'
	},
	task: 'Give a phase of π/4 to the row in which q0 and q1 are both 1. The helper must end at 0.',
	formula: '|110⟩ → e^(iπ/4)|110⟩',
	intro:
		'A phase does not belong to one wire, but to a whole part of the state. So a phase given to a [[helper]] stays behind after the helper has been cleared.',
	goal: mapStates(['000', '000'], ['010', '010'], ['100', '100'], ['110', { '110': [1, 1] }]),
	toolbox: ['x', 'h', 't', 'cx', 'ccx'],
	wireNames: ['a', 'b', 'helper'],
	solution: [ccx(0, 1, 2), t(2), ccx(0, 1, 2)],
	par: { proof: 'search' },
	hints: [
		'Make the helper 1 in exactly the row that needs the phase.',
		'Apply T to the helper, then uncompute it.'
	],
	takeaway:
		'Whatever condition you can compute, you can turn into a phase. The helper ends as it began, and the phase is the only trace.'
});
