import { defineLevel } from '../../model/define-level.ts';
import { matchGate } from '../../model/goal-builders.ts';
import { ccx } from '../../model/moves.ts';

export default defineLevel({
	id: 'and',
	title: 'Only if both',
	tile: { title: 'Both', symbol: 'AND', gate: 'ccx', teaser: 'A gate with two controls.' },
	task: 'Flip q2 when q0 and q1 are both 1. Tap *Toffoli*, then q0, q1 and q2 in one column.',
	formula: '|110⟩ ↔ |111⟩',
	intro:
		'The [[ccx|Toffoli]] gate is a CNOT with two controls. Its target flips only when both of them are 1.',
	goal: matchGate('ccx'),
	toolbox: ['x', 'cx', 'ccx'],
	introduces: 'ccx',
	solution: [ccx(0, 1, 2)],
	par: { proof: 'search' },
	hints: [
		'Only two of the eight rows change. What do their inputs have in common?',
		'Tap the two controls first, and the target last.'
	],
	takeaway:
		'When q2 starts at 0, it ends as q0 AND q1. The inputs are still there afterwards, so the gate can be undone: every quantum gate is [[reversible]].'
});
