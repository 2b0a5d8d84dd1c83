import { defineLevel } from '../../model/define-level.ts';
import { makeState } from '../../model/goal-builders.ts';
import { cx, h } from '../../model/moves.ts';
import { line } from '../families.ts';

export default defineLevel({
	id: 'shallow-ghz',
	title: 'Race against noise',
	tile: { title: 'Shallow GHZ', symbol: '⏱', gate: 'cx', teaser: 'The same gates, in less time.' },
	task: 'Make this GHZ state on a line of four qubits in three rounds. Gates on different wires can share a round.',
	formula: '(|0000⟩ + |1111⟩)/√2',
	intro:
		'Qubits fade even while they wait, so what counts is often [[depth]], not the number of gates. This ladder takes four rounds, because only one qubit is ever passing the news on.',
	goal: makeState({ '0000': 1, '1111': 1 }),
	toolbox: ['h', 'cx'],
	rules: { links: line(4), maxDepth: 3 },
	start: [h(0), cx(0, 1), cx(1, 2), cx(2, 3)],
	solution: [h(1), cx(1, 2), cx(1, 0), cx(2, 3)],
	par: { counts: 'depth', proof: 'search' },
	hints: [
		'Start in the middle of the line.',
		'Make a Bell pair on q1 and q2. Then each of them can bring in its outer neighbour at the same time.'
	],
	takeaway:
		'It is still four gates, but two of them run together. With links between all pairs, the group could double in every round.'
});
