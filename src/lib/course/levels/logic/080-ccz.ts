import { defineLevel } from '../../model/define-level.ts';
import { matchGate } from '../../model/goal-builders.ts';
import { ccx, h } from '../../model/moves.ts';

export default defineLevel({
	id: 'ccz',
	title: 'A sign for all three',
	tile: { title: 'Triple sign', symbol: 'CCZ', gate: 'ccz', teaser: 'Mark one row out of eight.' },
	task: 'Give |111⟩ a minus sign, and leave the other rows alone.',
	formula: '|111⟩ → −|111⟩',
	intro:
		'A Toffoli writes the answer to “are they both 1?” as a flip. Quantum algorithms more often want an answer written as a sign, which needs no wire of its own.',
	goal: matchGate('ccz'),
	toolbox: ['x', 'z', 'h', 'cx', 'cz', 'ccx'],
	solution: [h(2), ccx(0, 1, 2), h(2)],
	par: { proof: 'search' },
	hints: ['How did you turn CNOT into CZ?', 'Put the Toffoli’s target between two H gates.'],
	takeaway:
		'[[ccz|CCZ]] treats its three wires alike, so an H sandwich on any one of them turns it into a Toffoli with that target.'
});
