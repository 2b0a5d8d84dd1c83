import { defineLevel } from '../../model/define-level.ts';
import { matchCircuit } from '../../model/goal-builders.ts';
import { h, locked, s, sdg, t, tdg } from '../../model/moves.ts';

export default defineLevel({
	id: 'undo',
	title: 'Socks and shoes',
	tile: {
		title: 'Undo',
		symbol: 'U†',
		gate: 'tdg',
		teaser: 'Take it all back, in the right order.'
	},
	task: 'Add gates after the locked ones, so that the whole circuit does nothing.',
	intro:
		'You put on socks and then shoes, but you take off the shoes first. A circuit is undone in the same way: last gate first, each by its [[inverse]].',
	maths: '(ABC)† = C†B†A†.',
	goal: matchCircuit(1, []),
	toolbox: ['h', 's', 'sdg', 't', 'tdg'],
	solution: [...locked(s(0), h(0), t(0)), tdg(0), h(0), sdg(0)],
	par: { proof: 'search' },
	hints: [
		'The last locked gate is T. What cancels it?',
		'After T†, the H is the next to go, and H is its own inverse.'
	],
	takeaway: 'Any circuit of gates can be run backwards: reverse the order and put a dagger on each.'
});
