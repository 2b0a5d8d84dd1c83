import { defineLevel } from '../../model/define-level.ts';
import { matchGate } from '../../model/goal-builders.ts';
import { cx } from '../../model/moves.ts';

export default defineLevel({
	id: 'swap',
	title: 'Swap two qubits',
	tile: {
		title: 'Swap',
		symbol: 'SWAP',
		gate: 'swap',
		teaser: 'Three gates of one kind are enough.'
	},
	task: 'Make the two qubits trade states, whatever those states are.',
	formula: '|a b⟩ → |b a⟩',
	intro:
		'There is no spare wire to park a qubit on. But a CNOT mixes one bit into the other without losing either, and another CNOT can take a bit back out.',
	maths: '|a b⟩ → |a a⊕b⟩ → |b a⊕b⟩ → |b a⟩, because a bit added to itself is 0.',
	goal: matchGate('swap'),
	toolbox: ['x', 'y', 'sx', 'h', 'z', 's', 't', 'rz', 'ry', 'cx', 'cz'],
	unlocks: 'swap',
	solution: [cx(0, 1), cx(1, 0), cx(0, 1)],
	par: { proof: 'search' },
	hints: [
		'A swap only moves bits, so CNOTs are all that you need.',
		'Two CNOTs in the same direction cancel. Alternate them.',
		'Follow |10⟩: it should become |11⟩, and then |01⟩. One more CNOT mends the other rows.'
	],
	takeaway:
		'Each CNOT adds one bit to the other; three of them trade the bits. Because every row is right with no stray phase, superpositions are traded too.'
});
