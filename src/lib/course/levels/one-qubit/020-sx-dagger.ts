import { defineLevel } from '../../model/define-level.ts';
import { matchGate } from '../../model/goal-builders.ts';
import { sx, x } from '../../model/moves.ts';

export default defineLevel({
	id: 'sx-dagger',
	title: 'A quarter turn back',
	tile: {
		title: 'Turn back',
		symbol: '√X†',
		gate: 'sxdg',
		teaser: 'Go backwards by going forwards.'
	},
	task: 'Build √X†, the gate that undoes √X.',
	intro:
		'Every gate has an [[inverse]] that undoes it, marked with a dagger, †. √X is a quarter turn, so √X† is a quarter turn the other way. The X that you built is now in your toolbox.',
	goal: matchGate('sxdg'),
	toolbox: ['rz', 'sx', 'x'],
	unlocks: 'sxdg',
	solution: [sx(0), x(0)],
	par: { proof: 'search' },
	hints: [
		'Four quarter turns bring the sphere back to where it began.',
		'A quarter turn back is three quarter turns forward, and X is worth two of them.'
	],
	takeaway: 'Turns about one axis simply add up, and a whole turn counts for nothing.'
});
