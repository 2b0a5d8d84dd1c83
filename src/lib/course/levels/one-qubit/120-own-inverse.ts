import { defineLevel } from '../../model/define-level.ts';
import { matchCircuit } from '../../model/goal-builders.ts';
import { h, s, x, y, z } from '../../model/moves.ts';

export default defineLevel({
	id: 'own-inverse',
	title: 'Gates that undo themselves',
	tile: {
		title: 'Own inverse',
		symbol: 'XX',
		gate: 'x',
		teaser: 'Eight gates, and six do nothing.'
	},
	task: 'Delete gates until two are left, without changing what the circuit does.',
	intro:
		'X, Y, Z and H are all half turns, so each is its own [[inverse]]: two of the same, side by side, do nothing. When such a pair goes, its neighbours meet.',
	maths: 'X† = X, Y† = Y, Z† = Z and H† = H. But S† is not S: two S gates make a Z.',
	goal: matchCircuit(1, [h(0), s(0)]),
	toolbox: ['x', 'y', 'z', 'h', 's'],
	rules: { maxGates: 2 },
	start: [h(0), x(0), y(0), z(0), z(0), y(0), x(0), s(0)],
	solution: [h(0), s(0)],
	par: { proof: 'search' },
	hints: [
		'Find two equal gates that are next to each other, and delete both.',
		'Work outwards from the two Z gates.'
	],
	takeaway:
		'A compiler, the program that fits a circuit to a real machine, cancels such pairs too. Gates on a real machine add small errors, called noise, so the best gate is one that is not there.'
});
