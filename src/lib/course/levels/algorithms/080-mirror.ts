import { defineLevel } from '../../model/define-level.ts';
import { predict } from '../../model/goal-builders.ts';
import { cz, each, h, z } from '../../model/moves.ts';

export default defineLevel({
	id: 'mirror',
	title: 'Look in the mirror',
	tile: {
		title: 'The mirror',
		symbol: '?',
		gate: 'h',
		teaser: 'What diffusion does to one odd sign.'
	},
	task: 'An oracle has marked one of four equal parts. Predict what your diffusion circuit makes of it.',
	intro:
		'Do not follow all seven gates. [[Diffusion]] reflects each amplitude about the average, so work out the average, and then where each amplitude lands.',
	goal: predict({ '00': 1, '01': 1, '10': -1, '11': 1 }),
	toolbox: [],
	solution: [...each(h, 0, 1), ...each(z, 0, 1), cz(0, 1), ...each(h, 0, 1)],
	hints: [
		'The amplitudes are 1/2 three times and −1/2 once, so their average is 1/4.',
		'1/2 is 1/4 above the average, so it lands 1/4 below it. Where does −1/2 land?'
	],
	takeaway:
		'The three unmarked amplitudes drop to 0, and the marked one rises to 1. An invisible sign has become a certain answer.'
});
