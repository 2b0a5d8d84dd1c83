import { defineLevel } from '../../model/define-level.ts';
import { matchGate } from '../../model/goal-builders.ts';
import { cx, rz } from '../../model/moves.ts';

export default defineLevel({
	id: 'rzz',
	title: 'A phase for disagreeing',
	tile: {
		title: 'Disagree',
		symbol: 'Rzz',
		gate: 'rzz',
		teaser: 'Ask a question, act, and unask it.'
	},
	task: 'Build Rzz(θ): the rows whose two bits differ get a phase of θ against the other two.',
	intro:
		'After a CNOT, the target holds the [[parity]] of the two bits: 1 if they differ and 0 if they agree. Whatever you do to that wire now depends on both qubits.',
	maths: 'Rzz(θ) multiplies |00⟩ and |11⟩ by e^(−iθ/2), and |01⟩ and |10⟩ by e^(iθ/2).',
	goal: matchGate('rzz', 'θ'),
	toolbox: ['rz', 'x', 'h', 'cx', 'cz'],
	solution: [cx(0, 1), rz('θ', 1), cx(0, 1)],
	par: { proof: 'search' },
	hints: [
		'Use a CNOT, then Rz(θ) on its target. The phases are now right, but the bits are not.',
		'A second CNOT puts the bits back and leaves the phases.'
	],
	takeaway:
		'This is a simple model of two tiny magnets acting on each other, and simulations of materials repeat these three gates thousands of times.'
});
