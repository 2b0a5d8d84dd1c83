import { defineLevel } from '../../model/define-level.ts';
import { makeState } from '../../model/goal-builders.ts';
import { cx, rz, sx } from '../../model/moves.ts';

export default defineLevel({
	id: 'native-bell',
	title: 'Speak the machine’s language',
	tile: { title: 'Native pair', symbol: 'Φ+', gate: 'sx', teaser: 'A Bell pair with no H.' },
	task: 'Make this Bell pair from Rz, √X and CNOT alone.',
	formula: '(|00⟩ + |11⟩)/√2',
	intro:
		'A chip performs only its [[native gates]], and a compiler rewrites all the others. Replacing H by its usual three gates works. But a wire that starts at |0⟩ does not need all three.',
	goal: makeState({ '00': 1, '11': 1 }),
	toolbox: ['rz', 'sx', 'cx'],
	solution: [sx(0), rz(Math.PI / 2, 0), cx(0, 1)],
	par: { proof: 'search' },
	hints: [
		'H is Rz(π/2), √X, Rz(π/2).',
		'A turn about z does nothing to an arrow that points straight up, so drop the first one.'
	],
	takeaway:
		'Knowing the input lets you drop gates. On many chips, √X is a short microwave pulse and Rz is free: it only shifts the phase of the pulses that follow.'
});
