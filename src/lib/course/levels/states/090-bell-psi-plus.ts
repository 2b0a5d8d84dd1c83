import { defineLevel } from '../../model/define-level.ts';
import { makeState } from '../../model/goal-builders.ts';
import { locked, x } from '../../model/moves.ts';
import { bellPair } from '../families.ts';

export default defineLevel({
	id: 'bell-psi-plus',
	title: 'Always disagree',
	tile: {
		title: 'Disagree',
		symbol: 'Ψ+',
		gate: 'x',
		teaser: 'The same two gates, fed differently.'
	},
	task: 'Add gates *before* the locked ones to make this state, in which the two coins always disagree. One gate can do it.',
	formula: '(|01⟩ + |10⟩)/√2',
	intro:
		'H and CNOT turn each of the four plain inputs into a different [[Bell state]]. One input bit chooses the sign, and the other chooses whether the coins agree.',
	goal: makeState({ '01': 1, '10': 1 }),
	toolbox: ['x', 'z', 'h'],
	solution: [x(1), ...locked(...bellPair(0, 1))],
	par: { proof: 'search' },
	hints: ['The CNOT keeps any difference that its target began with.', 'Start q1 at 1.'],
	takeaway:
		'|00⟩, |10⟩, |01⟩ and |11⟩ become Φ+, Φ−, Ψ+ and Ψ−. Run backwards, the same two gates tell the four Bell states apart.'
});
