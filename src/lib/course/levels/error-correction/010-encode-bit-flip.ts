import { defineLevel } from '../../model/define-level.ts';
import { mapStates } from '../../model/goal-builders.ts';
import { encodeBits } from './codes.ts';

export default defineLevel({
	id: 'encode-bit-flip',
	title: 'Spread a qubit over three',
	tile: {
		title: 'Encode',
		symbol: '×3',
		gate: 'cx',
		teaser: 'Safety in numbers, without copying.'
	},
	task: 'Encode the state of q0 in all three wires.',
	formula: 'a|0⟩ + b|1⟩ → a|000⟩ + b|111⟩',
	intro:
		'Noise can flip a qubit. An ordinary computer would keep three copies and take a vote, but [[no cloning]] forbids copies. You can still repeat the *bit* inside each part of a superposition.',
	goal: mapStates(['000', '000'], ['100', '111'], ['-00', { '000': 1, '111': -1 }]),
	toolbox: ['x', 'h', 'cx', 'ccx'],
	solution: encodeBits,
	par: { proof: 'search' },
	hints: [
		'Get the rows for |000⟩ and |100⟩ right, and the superposition will follow.',
		'Use a CNOT from q0 to each other wire.'
	],
	takeaway:
		'The amplitudes a and b appear only once, shared among three qubits. No single qubit holds the state, so one flip cannot destroy it.'
});
