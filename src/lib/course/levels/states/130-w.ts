import { defineLevel } from '../../model/define-level.ts';
import { makeState } from '../../model/goal-builders.ts';
import { ch, cx, ry, x } from '../../model/moves.ts';

export default defineLevel({
	id: 'w',
	title: 'Exactly one of three',
	tile: {
		title: 'One of three',
		symbol: 'W',
		gate: 'ch',
		teaser: 'A single 1, shared by three wires.'
	},
	task: 'Make this state, in which exactly one qubit is 1, and each is as likely as the others.',
	formula: '(|100⟩ + |010⟩ + |001⟩)/√3',
	intro:
		'Split this job in two. First make the right amplitudes, on any labels at all. Then use plain logic, which never changes an amplitude, to move them to the right labels.',
	goal: makeState({ '100': 1, '010': 1, '001': 1 }),
	toolbox: ['x', 'h', 'ry', 'cx', 'ch'],
	solution: [ry(2 * Math.acos(1 / Math.sqrt(3)), 0), ch(0, 1), cx(1, 2), cx(0, 1), x(0)],
	hints: [
		'Ry(1.911) on q0 and a CH onto q1 give equal parts of |000⟩, |100⟩ and |110⟩.',
		'A CNOT from q1 to q2, then one from q0 to q1, turn those into |000⟩, |110⟩ and |101⟩.',
		'Finish with one X.'
	],
	takeaway:
		'The W state is entangled in a different way from GHZ. Lose one of its qubits, and the other two are still entangled.'
});
