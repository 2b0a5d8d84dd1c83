import { defineLevel } from '../../model/define-level.ts';
import { makeState } from '../../model/goal-builders.ts';
import { locked, z } from '../../model/moves.ts';
import { bellPair } from '../families.ts';

export default defineLevel({
	id: 'bell-phi-minus',
	title: 'Whose sign is it?',
	tile: { title: 'Shared minus', symbol: 'Φ−', gate: 'z', teaser: 'Change a pair from one end.' },
	task: 'The locked gates make Φ+. Turn it into Φ−, with gates on q1 only.',
	formula: '(|00⟩ − |11⟩)/√2',
	intro:
		'In a Bell pair, “q0 is 1” and “q1 is 1” pick out the very same part of the state. So a sign does not belong to either qubit.',
	goal: makeState({ '00': 1, '11': -1 }),
	toolbox: ['x', 'z', 'h', 's'],
	rules: { wires: [1] },
	solution: [...locked(...bellPair(0, 1)), z(1)],
	par: { proof: 'search' },
	hints: [
		'The part that needs a minus is the one in which q1 is 1.',
		'One phase gate after the locked gates is enough.'
	],
	takeaway:
		'Z on either qubit gives the same state, and neither arrow moves. The coins still always agree. To see the change, you must put both qubits through more gates before you compare them.'
});
