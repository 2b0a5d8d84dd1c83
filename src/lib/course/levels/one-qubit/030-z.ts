import { defineLevel } from '../../model/define-level.ts';
import { matchGate } from '../../model/goal-builders.ts';
import { rz } from '../../model/moves.ts';

export default defineLevel({
	id: 'z',
	title: 'Change the sign',
	tile: { title: 'Sign', symbol: 'Z', gate: 'z', teaser: 'A gate that changes no chance at all.' },
	task: 'Leave |0⟩ alone and give |1⟩ a minus sign. Place Rz, then type its angle or turn the dial.',
	formula: '|1⟩ → −|1⟩',
	intro:
		'An amplitude has a size and a direction, its [[phase]], which the table draws as a clock hand. Rz turns the hand of |1⟩ against the hand of |0⟩ by the angle that you choose. Angles are in [[radian|radians]]: π is 180°.',
	maths:
		'Rz(θ) multiplies |0⟩ by e^(−iθ/2) and |1⟩ by e^(iθ/2), so their phases end up θ apart. A minus sign is a phase of π.',
	goal: matchGate('z'),
	toolbox: ['rz', 'sx', 'x'],
	unlocks: 'z',
	solution: [rz(Math.PI, 0)],
	par: { proof: 'search' },
	hints: [
		'In the target, the hands of the two rows point opposite ways. What angle is that?',
		'Set the angle of Rz to π. You can type pi or 180°.'
	],
	takeaway:
		'[[z|Z]] is a half turn about the upright axis. Your two hands point differently from the target’s, but they are the same angle *apart*, and that is all that counts.'
});
