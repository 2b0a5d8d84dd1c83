import { defineLevel } from '../../model/define-level.ts';
import { makeState } from '../../model/goal-builders.ts';
import { locked, y } from '../../model/moves.ts';
import { bellPair } from '../families.ts';

export default defineLevel({
	id: 'bell-psi-minus',
	title: 'The singlet',
	tile: { title: 'Singlet', symbol: 'Ψ−', gate: 'y', teaser: 'Opposite, whichever way you look.' },
	task: 'Turn Φ+ into Ψ− with gates on q0 only. One gate can do it.',
	formula: '(|01⟩ − |10⟩)/√2',
	intro:
		'From one end of a pair, a flip makes the coins disagree and a sign makes the minus. Ψ− needs both.',
	maths: 'Do the same one-qubit gate to both halves of Ψ−, and it changes only by a global phase.',
	goal: makeState({ '01': 1, '10': -1 }),
	toolbox: ['x', 'y', 'z', 'h'],
	rules: { wires: [0] },
	solution: [...locked(...bellPair(0, 1)), y(0)],
	par: { proof: 'search' },
	hints: ['X and Z on q0 will do it in two.', 'Which gate is a flip and a sign together?'],
	takeaway:
		'Whoever holds one half of a pair can choose any of the four [[Bell state|Bell states]], with nothing, X, Z or Y. In Ψ−, the qubits give opposite results along every axis.'
});
