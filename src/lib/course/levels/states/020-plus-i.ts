import { defineLevel } from '../../model/define-level.ts';
import { makeState } from '../../model/goal-builders.ts';
import { h, s } from '../../model/moves.ts';

export default defineLevel({
	id: 'plus-i',
	title: 'A quarter of the way round',
	tile: { title: 'Plus i', symbol: '+i', gate: 's', teaser: 'A third kind of fair coin.' },
	task: 'Turn |0⟩ into |+i⟩.',
	formula: '(|0⟩ + i|1⟩)/√2',
	intro:
		'Every state on the equator is a fair coin. They differ only in their [[relative phase]], which is the angle round the equator from |+⟩.',
	goal: makeState('r'),
	toolbox: ['x', 'z', 'h', 's', 't'],
	solution: [h(0), s(0)],
	par: { proof: 'search' },
	hints: ['Get to the equator first.', 'From |+⟩, turn a quarter of the way round.'],
	takeaway:
		'|+i⟩ and its opposite, |−i⟩, are the ends of the y axis. With |0⟩, |1⟩, |+⟩ and |−⟩ they make up the six Pauli states.'
});
