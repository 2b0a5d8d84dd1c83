import { defineLevel } from '../../model/define-level.ts';
import { mapStates } from '../../model/goal-builders.ts';
import { cx } from '../../model/moves.ts';

export default defineLevel({
	id: 'move-a-qubit',
	title: 'Move into an empty seat',
	tile: { title: 'Move', symbol: '↓', gate: 'swap', teaser: 'Cheaper than a swap.' },
	task: 'Move the state of q0 onto q1, which starts at 0, and leave q0 at 0. Use at most two gates.',
	formula: '|a 0⟩ → |0 a⟩',
	intro:
		'Distant qubits have to be brought together before a gate can join them, and each swap costs three CNOTs. When the wire ahead is known to be empty, one of the three has nothing to do.',
	goal: mapStates(['00', '00'], ['10', '01'], ['r0', '0r']),
	toolbox: ['x', 'h', 'cx'],
	rules: { maxGates: 2 },
	start: [cx(1, 0), cx(0, 1), cx(1, 0)],
	solution: [cx(0, 1), cx(1, 0)],
	par: { proof: 'search' },
	hints: ['Follow each row. Which CNOT never fires?', 'The first CNOT’s control is always 0.'],
	takeaway:
		'One CNOT shares the bit, and the other clears the original. A third of the cost is gone, just from knowing one input.'
});
