import { msg } from '../../../language/translate.ts';
import { defineLevel } from '../../model/define-level.ts';
import { blackBox } from '../../model/goal-builders.ts';
import { each, h, measure, move } from '../../model/moves.ts';
import { markedItems } from './oracles.ts';

const round = [move('oracle', 0, 1, 2), move('diffuse', 0, 1, 2)];

export default defineLevel({
	id: 'grover-3',
	title: 'Find one in eight',
	tile: { title: 'Search again', symbol: 'G²', gate: 'h', teaser: 'Know when to stop.' },
	task: 'The oracle marks one of eight items. Find it at least 90% of the time.',
	intro:
		'With more items, one round is not enough. Each round of oracle and [[diffusion]] turns the state by the same angle towards the answer. Keep going for too long, and it turns right past.',
	maths: 'After k rounds the chance is sin²((2k + 1)α), where sin α = 1/√8.',
	goal: {
		kind: 'black-box',
		bits: [0, 1, 2],
		cases: markedItems(3).map((item) => ({ ...item, confidence: 0.9 }))
	},
	customGates: { oracle: blackBox(msg('Oracle'), 3), diffuse: blackBox(msg('Diffuse'), 3) },
	toolbox: ['x', 'h', 'oracle', 'diffuse', 'measure'],
	rules: { maxUses: { oracle: 3 } },
	solution: [...each(h, 0, 1, 2), ...round, ...round, ...each(measure, 0, 1, 2)],
	hints: [
		'Build one round as before, and look at the chance of the right answer.',
		'One round gives 78%. Put a second oracle and Diffuse before the measurements.'
	],
	takeaway:
		'Two rounds give about 95%, and a third would drop that to 33%. Searching N items takes about 0.8 √N rounds: some 800 for a million.'
});
