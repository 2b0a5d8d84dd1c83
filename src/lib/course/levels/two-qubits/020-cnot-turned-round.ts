import { defineLevel } from '../../model/define-level.ts';
import { matchCircuit } from '../../model/goal-builders.ts';
import { cx, h } from '../../model/moves.ts';

export default defineLevel({
	id: 'cnot-turned-round',
	title: 'Turn a CNOT round',
	tile: {
		title: 'Turn it round',
		symbol: 'CNOT',
		gate: 'cx',
		teaser: 'Make the target control the control.'
	},
	task: 'Build a CNOT from q1 to q0, on a machine whose CNOT runs only from q0 to q1.',
	formula: '|01⟩ ↔ |11⟩',
	intro:
		'On some chips a CNOT works in one direction only. But a CNOT is a CZ with its target in an H sandwich, and a CZ has no direction.',
	goal: matchCircuit(2, [cx(1, 0)]),
	toolbox: ['x', 'z', 'h', 'cx'],
	rules: { links: [[0, 1]] },
	solution: [h(0), h(1), cx(0, 1), h(0), h(1)],
	par: { proof: 'search' },
	hints: [
		'First turn the CNOT into a CZ, with an H on each side on q1.',
		'Now turn that CZ into a CNOT whose target is q0, with another pair of H gates.'
	],
	takeaway:
		'With H on both wires, before and after, control and target trade places. Which qubit acts on which depends on the [[basis]] that you look in.'
});
