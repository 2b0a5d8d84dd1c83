import { defineLevel } from '../../model/define-level.ts';
import { matchCircuit } from '../../model/goal-builders.ts';
import { cx } from '../../model/moves.ts';
import { line } from '../families.ts';

export default defineLevel({
	id: 'across-the-line',
	title: 'Reach past a neighbour',
	tile: { title: 'Reach across', symbol: '⌒', gate: 'cx', teaser: 'q0 and q2 are not linked.' },
	task: 'Build a CNOT from q0 to q2, with gates between neighbours only. q1 must end as it began.',
	formula: '|a b c⟩ → |a b a⊕c⟩',
	intro:
		'On a chip, a qubit has a [[link]] only to its neighbours. Swapping q0 along and back would take seven CNOTs. It is cheaper to pass its bit *through* q1, and cancel what q1 adds.',
	goal: matchCircuit(3, [cx(0, 2)]),
	toolbox: ['cx'],
	rules: { links: line(3) },
	solution: [cx(0, 1), cx(1, 2), cx(0, 1), cx(1, 2)],
	par: { counts: 'cnots', proof: 'search' },
	hints: [
		'A CNOT from q0 to q1, then one from q1 to q2, adds both a and b to q2.',
		'Put q1 back, then add b to q2 once more, so that it cancels.'
	],
	takeaway:
		'Four CNOTs make a bridge, whatever q1 holds. Choosing between bridges and swaps is called routing, and it is much of a compiler’s work.'
});
