import { defineLevel } from '../../model/define-level.ts';
import { matchGate } from '../../model/goal-builders.ts';
import { rz } from '../../model/moves.ts';

export default defineLevel({
	id: 's-dagger',
	title: 'The other way round',
	tile: { title: 'Quarter back', symbol: 'S†', gate: 'sdg', teaser: 'Angles have a direction.' },
	task: 'Build S†, which undoes S.',
	formula: '|1⟩ → −i|1⟩',
	intro:
		'A positive angle turns the hand anticlockwise, and a negative angle turns it clockwise. The chances are the same either way, so watch the hands.',
	goal: matchGate('sdg'),
	toolbox: ['rz', 'sx', 'x', 'z', 's'],
	unlocks: 'sdg',
	solution: [rz(-Math.PI / 2, 0)],
	par: { proof: 'search' },
	hints: [
		'S followed by Z works: three quarters forward. One gate can do it too.',
		'Give Rz a negative angle.'
	],
	takeaway: 'To undo any turn, change the sign of its angle: the [[inverse]] of Rz(θ) is Rz(−θ).'
});
