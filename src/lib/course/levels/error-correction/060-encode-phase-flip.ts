import { defineLevel } from '../../model/define-level.ts';
import { mapStates } from '../../model/goal-builders.ts';
import { encodePhases } from './codes.ts';

export default defineLevel({
	id: 'encode-phase-flip',
	title: 'Guard against a sign',
	tile: {
		title: 'Guard a sign',
		symbol: '±±±',
		gate: 'h',
		teaser: 'An error that ordinary bits never suffer.'
	},
	task: 'Encode the state of q0 so that a stray Z can be noticed.',
	formula: 'a|0⟩ + b|1⟩ → a|+++⟩ + b|−−−⟩',
	intro:
		'Noise can also change a sign. The last code is blind to that: a Z on any wire gives a|000⟩ − b|111⟩, in which all three still agree. But to |+⟩ and |−⟩, a Z is just a flip.',
	goal: mapStates(['000', '+++'], ['100', '---']),
	toolbox: ['x', 'z', 'h', 'cx'],
	solution: encodePhases,
	par: { proof: 'search' },
	hints: ['Start with the code for bit flips.', 'Then turn every 0 into + and every 1 into −.'],
	takeaway:
		'It is the same code in the x [[basis]]. A stray Z now makes one qubit disagree with the other two.'
});
