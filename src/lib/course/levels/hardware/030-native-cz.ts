import { defineLevel } from '../../model/define-level.ts';
import { matchGate } from '../../model/goal-builders.ts';
import { cx, rz, sx } from '../../model/moves.ts';

export default defineLevel({
	id: 'native-cz',
	title: 'Translate, then tidy',
	tile: {
		title: 'Native CZ',
		symbol: 'CZ',
		gate: 'cz',
		teaser: 'Word for word is never the shortest.'
	},
	task: 'This is CZ, translated gate by gate. Do the same job with at most six gates, only one of them a CNOT.',
	intro:
		'Each H of the sandwich has become three [[native gates]]. A turn about z can slide through a CZ unchanged, so whatever you take from one end of this circuit you can add to the other.',
	goal: matchGate('cz'),
	toolbox: ['rz', 'sx', 'cx'],
	rules: { maxGates: 6, maxUses: { cx: 1 } },
	start: [
		rz(Math.PI / 2, 1),
		sx(1),
		rz(Math.PI / 2, 1),
		cx(0, 1),
		rz(Math.PI / 2, 1),
		sx(1),
		rz(Math.PI / 2, 1)
	],
	solution: [sx(1), rz(Math.PI / 2, 1), cx(0, 1), rz(Math.PI / 2, 1), sx(1), rz(Math.PI, 1)],
	hints: [
		'Delete the first Rz. The table then shows only a wrong phase on q1.',
		'Add its angle to the last Rz, which makes that one π.'
	],
	takeaway:
		'A compiler translates first and tidies afterwards, merging gates that [[commute]] with what lies between them.'
});
