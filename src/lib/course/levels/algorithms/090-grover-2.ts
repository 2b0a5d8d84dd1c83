import { msg } from '../../../language/translate.ts';
import { defineLevel } from '../../model/define-level.ts';
import { blackBox } from '../../model/goal-builders.ts';
import { each, h, measure, move } from '../../model/moves.ts';
import { markedItems } from './oracles.ts';

export default defineLevel({
	id: 'grover-2',
	title: 'Find one in four',
	tile: { title: 'Search', symbol: 'G', gate: 'h', teaser: 'Four hiding places, and one look.' },
	task: 'The oracle marks one of four items. Find it, asking only once.',
	intro:
		'Trying items one by one, you might need three questions. Grover’s search asks about all of them at once, and then uses [[diffusion]] to turn the mark into a chance. Your diffusion circuit is in the toolbox as one gate.',
	goal: { kind: 'black-box', bits: [0, 1], cases: markedItems(2) },
	customGates: { oracle: blackBox(msg('Oracle'), 2), diffuse: blackBox(msg('Diffuse'), 2) },
	toolbox: ['x', 'h', 'oracle', 'diffuse', 'measure'],
	rules: { maxUses: { oracle: 1 } },
	solution: [...each(h, 0, 1), move('oracle', 0, 1), move('diffuse', 0, 1), ...each(measure, 0, 1)],
	par: { proof: 'search' },
	hints: [
		'Start with an even superposition of all four items.',
		'Then the oracle, then Diffuse, then measure both wires.'
	],
	takeaway:
		'Spread out, mark, reflect. With four items, one round of Grover’s search lands exactly on the answer.'
});
