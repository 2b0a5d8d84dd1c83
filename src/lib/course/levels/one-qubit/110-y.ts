import { defineLevel } from '../../model/define-level.ts';
import { matchGate } from '../../model/goal-builders.ts';
import { x, z } from '../../model/moves.ts';

export default defineLevel({
	id: 'y',
	title: 'Flip and sign',
	tile: { title: 'Flip and sign', symbol: 'Y', gate: 'y', teaser: 'Two half turns make a third.' },
	task: 'Build Y, the half turn about the y axis.',
	formula: '|0⟩ → i|1⟩, |1⟩ → −i|0⟩',
	intro:
		'X and Z are half turns about two axes of the sphere, and [[y|Y]] is the half turn about the third. Do not let the i scare you: a factor shared by both rows is only a [[global phase]].',
	maths: 'Y = iXZ.',
	goal: matchGate('y'),
	toolbox: ['rz', 'sx', 'x', 'z', 's', 'h'],
	unlocks: 'y',
	solution: [z(0), x(0)],
	par: { proof: 'search' },
	hints: [
		'Divide both rows by i. What is left is |0⟩ → |1⟩ and |1⟩ → −|0⟩.',
		'You need one flip and one sign.'
	],
	takeaway:
		'X, Y and Z are the [[Pauli gates]]. Any two different ones make the third, up to a global phase.'
});
