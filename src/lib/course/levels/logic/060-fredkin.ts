import { defineLevel } from '../../model/define-level.ts';
import { matchGate } from '../../model/goal-builders.ts';
import { ccx, cx } from '../../model/moves.ts';

export default defineLevel({
	id: 'fredkin',
	title: 'Swap, but only if',
	tile: {
		title: 'Maybe swap',
		symbol: 'CSWAP',
		gate: 'cswap',
		teaser: 'Three gates, and only one needs the control.'
	},
	task: 'Swap q1 and q2 when q0 is 1.',
	formula: '|101⟩ ↔ |110⟩',
	intro:
		'This is the [[cswap|Fredkin]] gate. A swap is three CNOTs, and a CNOT with one more control is a Toffoli. But remember that a sandwich needs a control only on its filling.',
	goal: matchGate('cswap'),
	toolbox: ['x', 'h', 'cx', 'ccx', 'swap'],
	unlocks: 'cswap',
	solution: [cx(2, 1), ccx(0, 1, 2), cx(2, 1)],
	par: { proof: 'search' },
	hints: [
		'Build a swap of q1 and q2 from three CNOTs. What is left if the middle one is missing?',
		'Make the middle one a Toffoli, with q0 as its extra control.'
	],
	takeaway:
		'When q0 is 0, the outer CNOTs meet and cancel. Fredkin never changes how many ones there are; it only steers them.'
});
