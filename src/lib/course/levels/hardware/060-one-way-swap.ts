import { defineLevel } from '../../model/define-level.ts';
import { matchGate } from '../../model/goal-builders.ts';
import { cx, h } from '../../model/moves.ts';

export default defineLevel({
	id: 'one-way-swap',
	title: 'Swap on a one-way street',
	tile: { title: 'One way', symbol: '⇉', gate: 'swap', teaser: 'Put two old tricks together.' },
	task: 'Swap the qubits, on a machine whose CNOT runs only from q0 to q1.',
	intro:
		'A swap alternates the direction of its CNOTs, but this [[link]] has only one. There are two ways to write a swap, and one of them needs less turning round than the other.',
	goal: matchGate('swap'),
	toolbox: ['h', 'cx'],
	rules: { links: [[0, 1]] },
	solution: [cx(0, 1), h(0), h(1), cx(0, 1), h(0), h(1), cx(0, 1)],
	par: { proof: 'search' },
	hints: [
		'Choose the swap in which only the middle CNOT runs the wrong way.',
		'Turn that one round with H on both wires, before and after.'
	],
	takeaway:
		'Direction costs only one-qubit gates, which are cheap. Distance costs CNOTs, as the next level shows.'
});
