import { defineLevel } from '../../model/define-level.ts';
import { matchGate } from '../../model/goal-builders.ts';
import { s, sx } from '../../model/moves.ts';

export default defineLevel({
	id: 'h',
	title: 'Build the coin toss',
	tile: {
		title: 'Superpose',
		symbol: 'H',
		gate: 'h',
		teaser: 'Two axes are enough to go anywhere.'
	},
	task: 'Build H.',
	formula: '|0⟩ → |+⟩, |1⟩ → |−⟩',
	intro:
		'So far you have used one axis at a time. H needs both: √X tips the arrow down to the equator, and phase gates, such as S, steer it round. A row marked “phase” has the right chances but a hand that points the wrong way.',
	maths:
		'H = S · √X · S, up to a global phase. It is a half turn about the axis midway between x and z.',
	goal: matchGate('h'),
	toolbox: ['rz', 'sx', 'x', 'z', 's', 'sdg'],
	unlocks: 'h',
	solution: [s(0), sx(0), s(0)],
	par: { proof: 'search' },
	hints: [
		'Start with √X, which gets the chances right. Then add a phase gate after it, until the row for |0⟩ matches.',
		'A phase gate *before* √X turns the whole row for |1⟩ and leaves the row for |0⟩ alone.',
		'Put an S on each side of √X.'
	],
	takeaway:
		'A turn about z, a turn about x and a turn about z again: the first sets the phase between the rows, the second the chances, and the third the phase within each row.'
});
